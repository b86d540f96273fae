import {
	type Index,
	type IndexEntry,
	isRegularMode,
	leadingDirectories,
	Mode,
	NO_BYTES,
	type ObjectId,
	type Pathspec,
	type Repository,
	type StalePath,
	type Steps,
	WorkTree,
} from "@gitplumb/core/internal";
import { choosePaths, isStaged, stageVersion } from "../checkout/paths.js";
import { sparsePatterns } from "../checkout/sparse.js";
import { cacheFor } from "../checkout/tree-listing.js";

/** Makes the chosen entries those of a tree. With `keepNames`, one that the tree lacks stays as an intent to add. */
export function* resetEntries(
	repo: Repository,
	index: Index,
	tree: ObjectId,
	pathspec: Pathspec,
	keepNames: boolean,
): Steps<void> {
	const { chosen, listing } = yield* choosePaths(repo, index, tree, pathspec);
	// The listing shares parts of the index's cache, and the changes below must not invalidate those.
	if (pathspec.matchesAll) index.treeCache = undefined;
	const isWanted = sparsePatterns(repo);
	for (const { path, version } of chosen.toReversed()) if (!version) index.remove(path);
	for (const { path, current, version } of chosen) {
		if (version && !isStaged(current, version)) {
			const skipWorktree = current ? current.skipWorktree : isWanted?.(version) === false;
			stageVersion(repo, index, version, { skipWorktree });
		} else if (!version && keepNames) {
			const id = repo.objects.write("blob", NO_BYTES);
			stageVersion(repo, index, { path, mode: Mode.file, id, stage: 0 }, { intentToAdd: true });
		}
		yield;
	}
	if (pathspec.matchesAll && listing) index.treeCache = cacheFor(index.entries, listing);
}

/** The letter, as in `diff --name-status`, for a path whose file does not match the index. */
export function statusLetter(repo: Repository, index: Index): (stale: StalePath) => string {
	const workTree = new WorkTree(repo, index);
	return ({ path, state }) => {
		if (state === "unmerged") return "U";
		const stat = workTree.stat(path);
		// Git does not call a path deleted if a file stands in place of its directory.
		if (!stat && ![...leadingDirectories(path)].some((above) => workTree.stat(above)?.kind === "file")) return "D";
		const entry = index.get(path) as IndexEntry;
		if (entry.intentToAdd || !stat) return entry.intentToAdd ? "A" : "M";
		const mode = workTree.modeOf(stat, entry);
		return mode === entry.mode || (isRegularMode(mode) && isRegularMode(entry.mode)) ? "M" : "T";
	};
}
