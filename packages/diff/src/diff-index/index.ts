import type { Repository } from "@gitplumb/core";
import { readIndex } from "@gitplumb/core/internal";
import { pathspecOf } from "../changes/trees.js";
import { type DiffOptions, type FileChange, report } from "../report.js";
import { treeNamed } from "../snapshots.js";

export type { FileChange, FileSide } from "../report.js";

export interface DiffIndexOptions extends DiffOptions {
	/** Compare with what is staged, and not with the files. */
	readonly cached?: boolean | undefined;
}

/** How the tracked files differ from a tree or commit. Unlike the command, it leaves out those that were only touched. */
export function diffIndex(repo: Repository, treeish: string, options: DiffIndexOptions = {}): FileChange[] {
	const sides = [treeNamed(repo, treeish), readIndex(repo), pathspecOf(repo, options.paths)] as const;
	return report(repo, options, (differ) =>
		options.cached ? differ.treeToIndex(...sides) : differ.treeToWorkTree(...sides),
	);
}
