/** How commits are chosen and shown, for the commands that list them. It may change in any release. */

export { displayWidth } from "@gitplumb/core/internal";
export { aheadBehind, containsAny, mergedInto } from "./ancestry.js";
export { addTrailers } from "./format/add-trailers.js";
export { printCommitSummary } from "./format/summary.js";
export { formatTrailers, signoffLine, withTrailer } from "./format/trailers.js";
export { defineLogCommand, runLog } from "./log/run.js";
export { Describer } from "./naming/describer.js";
export type { Tip, WalkSettings } from "./walk/settings.js";
export { Walk } from "./walk/walk.js";
