/** Merges and patches, for plumb's own packages. It may change in any release. */

export { checkoutMerge, requireCleanIndex } from "./checkout/merge.js";
export { FileMerger } from "./text/drivers.js";
export { mergeTexts } from "./text/merge.js";
export { mergeCommits, mergeTrees, type TreeMerge } from "./tree/merge.js";
export { type MergeSettings, mergeSettings } from "./tree/settings.js";
