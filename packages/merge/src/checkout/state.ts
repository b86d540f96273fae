/**
 * The files by which a merge is known to be under way.
 *
 *     AUTO_MERGE, MERGE_MODE     written just before the first file of the work tree changes
 *     MERGE_HEAD, MERGE_MSG      written once the index and the work tree hold the merge
 *
 * So the first two without the others mean a merge that was killed. It cannot be committed by mistake, and the
 * tree in AUTO_MERGE tells which files it may have changed.
 */

import { applyRefUpdates, type ObjectId, type Repository, removeIfPresent, replaceFile } from "@gitplumb/core/internal";

export function recordResult(repo: Repository, tree: ObjectId | undefined): void {
	applyRefUpdates(repo, [{ name: "AUTO_MERGE", value: tree === undefined ? null : { id: tree }, noDeref: true }]);
}

export function markBegun(repo: Repository, tree: ObjectId): void {
	recordResult(repo, tree);
	removeIfPresent(repo.files, repo.gitPath("MERGE_MSG"));
	replaceFile(repo.storage, repo.gitPath("MERGE_MODE"), "");
}

/** The tree that a killed merge was checking out. */
export function interruptedMerge(repo: Repository): ObjectId | undefined {
	const has = (name: string): boolean => repo.files.stat(repo.gitPath(name)) !== undefined;
	return has("MERGE_MODE") && !has("MERGE_HEAD") && !has("MERGE_MSG") ? repo.refs.resolve("AUTO_MERGE").id : undefined;
}

/** MERGE_MODE is last, so that what is left at any moment can still be aborted. */
export function forgetMerge(repo: Repository): void {
	for (const name of ["MERGE_HEAD", "MERGE_RR", "MERGE_MSG", "MERGE_MODE"])
		removeIfPresent(repo.files, repo.gitPath(name));
	if (repo.refs.resolve("AUTO_MERGE").id) recordResult(repo, undefined);
}
