/** Putting chosen paths back as a tree or the index has them. The user has asked for it, so nothing is spared. */

import {
	basename,
	type Index,
	type IndexEntry,
	Mode,
	newEntry,
	type ObjectId,
	type Pathspec,
	type Repository,
	type StagedFile,
	type Steps,
	WorkTree,
} from "@gitplumb/core/internal";
import { isUntouched } from "./guard.js";
import { rowsOf } from "./rows.js";
import { isSameFile, listTree, type TreeListing } from "./tree-listing.js";
import { blobsOf, checkPath, FileWriter, orReport } from "./writer.js";

/** A path that a pathspec chooses, as the index and a tree have it. */
export interface ChosenPath {
	readonly path: string;
	/** For a path in conflict, its first stage. */
	readonly current: IndexEntry | undefined;
	readonly version: StagedFile | undefined;
}

export function* choosePaths(
	repo: Repository,
	index: Index,
	tree: ObjectId | undefined,
	pathspec: Pathspec,
): Steps<{ chosen: ChosenPath[]; listing: TreeListing | undefined }> {
	index.expand();
	const listing = tree === undefined ? undefined : yield* listTree(repo, tree, index);
	const chosen: ChosenPath[] = [];
	for (const { path, current, versions } of rowsOf(index.entries, [listing?.files ?? []])) {
		const [version] = versions;
		if (pathspec.matches(path, (version ?? current)?.mode === Mode.gitlink)) chosen.push({ path, current, version });
	}
	return { chosen, listing };
}

export function isStaged(current: IndexEntry | undefined, version: StagedFile | undefined): boolean {
	return current?.stage === 0 && !current.intentToAdd && isSameFile(current, version);
}

/** Stages a version in place of all that has its path, or needs that path or one above it to be something else. */
export function stageVersion(repo: Repository, index: Index, version: StagedFile, marks?: Partial<IndexEntry>): void {
	checkPath(repo, version);
	for (const { path } of index.obstacles(version.path, 0)) index.remove(path, 0);
	index.put({ ...newEntry(version), ...marks });
}

/** Removes some files and writes others, unless they are right already. Returns how many it wrote, and failed to. */
export function* rewriteFiles(
	repo: Repository,
	index: Index,
	removals: readonly StagedFile[],
	writes: ReadonlySet<IndexEntry>,
): Steps<{ written: number; failed: number }> {
	const workTree = new WorkTree(repo, index);
	// Attributes that are being put back hold for the files that are put back with them.
	const indexFirst = [...writes].some(({ path }) => basename(path) === ".gitattributes");
	const writer = new FileWriter(repo, index, { indexFirst });
	for (const file of removals) yield writer.remove(file);
	repo.objects.expect(() => blobsOf(writes));
	const count = { written: 0, failed: 0 };
	for (const [position, entry] of index.entries.entries()) {
		if (!writes.has(entry)) continue;
		const stat = writer.look(entry.path);
		if (stat && (yield* isUntouched(workTree, entry, stat))) continue;
		const fresh = yield* orReport(repo, writer.write(entry));
		if (fresh) index.verified.add(index.amend(position, fresh));
		count[fresh ? "written" : "failed"]++;
		yield;
	}
	return count;
}
