import type { Repository } from "@gitplumb/core";
import { badInput, finish } from "@gitplumb/core/internal";
import { type CheckoutIndexOptions, copyOut, type SkippedPath } from "./copier.js";

export type { CheckoutIndexOptions, SkippedPath };

/**
 * Writes files from the index: those named, or all in the directory that was opened. Returns the paths that
 * it did not write, and why. A file that already matches its entry is not among them.
 */
export function checkoutIndex(
	repo: Repository,
	paths: readonly string[] | "all",
	options: CheckoutIndexOptions = {},
): SkippedPath[] {
	if (typeof paths === "string" && paths !== "all") throw badInput("paths must be a list, even if there is only one");
	return finish(copyOut(repo, paths, options));
}
