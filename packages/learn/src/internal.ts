/** What the dispatcher and the playground need. Nothing here is public, and all of it runs in a browser. */

export { lessonEnvironment, PROJECT } from "./course/home.js";
export type { Lesson, Step } from "./course/lesson.js";
export { remarksAsText } from "./course/remarks.js";
export { findLesson, isTutorWord, type Remark, TUTOR_WORDS, Tutor } from "./course/tutor.js";
export type { Recorded } from "./explain/events.js";
export { beginCall, runExplained } from "./explain/recorder.js";
export { type ReportFormat, reportOf } from "./explain/report.js";
export { buildGraph, type GraphOptions } from "./graph/model.js";
export type { Graph } from "./graph/nodes.js";
export { graphAsSvg } from "./graph/svg.js";
export { inspectRows } from "./inspect/inspection.js";
export type { Row } from "./inspect/rows.js";
export { LESSONS } from "./lessons/all.js";
export { painter } from "./paint.js";
export { printable } from "./printable.js";
