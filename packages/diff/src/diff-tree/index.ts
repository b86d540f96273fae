import type { Repository } from "@gitplumb/core";
import { pathspecOf } from "../changes/trees.js";
import { type DiffOptions, type FileChange, report } from "../report.js";
import { treeNamed } from "../snapshots.js";

export type { DiffOptions, FileChange, FileSide } from "../report.js";

/** The files that differ between two trees or commits, at any depth. With no `before`, every file is new. */
export function diffTree(
	repo: Repository,
	before: string | undefined,
	after: string,
	options: DiffOptions = {},
): FileChange[] {
	const old = before === undefined ? undefined : treeNamed(repo, before);
	return report(repo, options, (differ) => differ.trees(old, treeNamed(repo, after), pathspecOf(repo, options.paths)));
}
