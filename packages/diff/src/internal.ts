/**
 * Comparing files, for the commands that show changes. It may change in any release.
 *
 *     options: { ...diffOptions, … }, lacks: [...LACKED_DIFF_OPTIONS, …]
 *
 *     const settings = diffSettings(call, "porcelain");       or { ...defaultSettings(), … } without a command line
 *     const differ = new Differ(repo, settings);
 *     const changes = differ.trees(parent, tree, pathspecOf(repo, paths));
 *     if (changes.length > 0) new DiffPrinter(differ, stdout).print(changes);
 *
 * `settings.formats` is empty until an option names a format, so a command adds its own default there.
 * Make one `Differ` and one `DiffPrinter` for a whole run: they remember blobs and attributes.
 */

export type { Change, ChangeStatus, CombinedChange, FileVersion } from "./changes/change.js";
export { changeOf, isSameType } from "./changes/change.js";
export { findRenames } from "./changes/renames.js";
export { FULL_SCORE, Similarity } from "./changes/similarity.js";
export { compareTreeToIndex } from "./changes/staged.js";
export { compareTrees, pathspecOf } from "./changes/trees.js";
export { headingAt } from "./content/compare.js";
export { Contents } from "./content/contents.js";
export { type Driver, loadDriver } from "./content/drivers.js";
export { inspectLine, type WhitespaceRule, whitespaceRule } from "./content/whitespace.js";
export { Differ } from "./differ.js";
export { diffLines, type Edit, type LineDiff, type LineOptions } from "./lines/diff.js";
export type { LineRange } from "./lines/excerpts.js";
export { Lines, normalize, WHITESPACE_MODES } from "./lines/lines.js";
export { readOperands } from "./operands.js";
export { configuredSettings } from "./options/config.js";
export { DIFF_DEVIATIONS, diffOptions, diffSettings, LACKED_DIFF_OPTIONS, withFormat } from "./options/options.js";
export { type DiffFormat, type DiffSettings, defaultSettings, parseAlgorithm, parseScore } from "./options/settings.js";
export { patchId } from "./patch-id/index.js";
export { BASE85_DIGITS, LENGTH_LETTERS } from "./print/binary.js";
export { COMPLAINTS } from "./print/check.js";
export { DiffPrinter } from "./print/printer.js";
export { totalsLine } from "./print/stat.js";
export { treeOf, treePair } from "./snapshots.js";
