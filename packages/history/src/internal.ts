/** How commits are chosen and shown, for the commands that list them. It may change in any release. */

export { formatOptions, LogPrinter } from "./format/printer.js";
export type { ReflogPosition, ShownCommit } from "./format/style.js";
export { limitOptions, limitsOf } from "./limits.js";
export { touchesPaths } from "./paths.js";
