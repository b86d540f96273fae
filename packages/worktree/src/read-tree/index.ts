import type { Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { type ReadTreeOptions, readTreeSteps } from "./steps.js";

export type { ReadTreeOptions };

/**
 * Fills the index from trees, or commits or tags that lead to them. No trees at all empty it. A merge that would
 * destroy something changes nothing, and fails with the code `WOULD_LOSE_WORK`.
 */
export function readTree(repo: Repository, trees: readonly string[], options: ReadTreeOptions = {}): void {
	finish(readTreeSteps(repo, trees, options));
}
