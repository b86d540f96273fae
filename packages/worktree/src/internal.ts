/** How files get into the work tree, for the kits that merge and patch. It may change in any release. */

export { Guard } from "./checkout/guard.js";
export { rewriteFiles } from "./checkout/paths.js";
export { Plan } from "./checkout/plan.js";
export { type Loss, Refusal } from "./checkout/refusal.js";
export { twoWay } from "./checkout/rules.js";
export { collapseDirectories, sparsePatterns } from "./checkout/sparse.js";
export { blobsOf, FileWriter, orReport, unreadable } from "./checkout/writer.js";
export { readTreeSteps } from "./read-tree/steps.js";
export { planRestore } from "./restore-paths/restore.js";
export { givenPathspecs, pathspecFileOptions } from "./staging/lists.js";
export { hasHooks } from "./state/hooks.js";
