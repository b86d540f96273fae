/** How commits are chosen and shown, for the commands that list them. It may change in any release. */

export { aheadBehind, containsAny, mergedInto } from "./ancestry.js";
export { displayWidth } from "./format/columns.js";
export { formatOptions, LogPrinter } from "./format/printer.js";
export type { ReflogPosition, ShownCommit } from "./format/style.js";
export { formatTrailers } from "./format/trailers.js";
export { limitOptions, limitsOf } from "./limits.js";
export { touchesPaths } from "./paths.js";
export type { Tip, WalkSettings } from "./walk/settings.js";
export { Walk } from "./walk/walk.js";
