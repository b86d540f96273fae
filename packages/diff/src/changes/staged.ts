/** The index against a tree, and the work tree against either. Files are judged by their looks, not read. */

import {
	checkTreeDepth,
	compareText,
	finish,
	type Index,
	type IndexEntry,
	Mode,
	type ObjectId,
	type Pathspec,
	type Repository,
	readTree,
	submoduleHead,
	WorkTree,
} from "@gitplumb/core/internal";
import { type Change, type CombinedChange, changeOf, type Dirt, type FileVersion, isUnchanged } from "./change.js";

export interface IndexComparison {
	readonly pathspec?: Pathspec | undefined;
	readonly includeUnchanged?: boolean;
	/** Whether a path from `add -N` counts as absent from the index. */
	readonly hideIntentToAdd?: boolean;
	/** Whether a file that is missing from the work tree counts as unchanged. */
	readonly ignoreMissing?: boolean;
	/** The side of a conflict with which its file is compared, or 0 for none. */
	readonly stage?: number;
	/** Is handed each conflict that has both sides, which is then not listed. */
	readonly onConflict?: ((conflict: CombinedChange) => void) | undefined;
	/** Looks inside the submodule at that path. */
	readonly dirtOf?: (path: string) => Dirt | undefined;
}

export function compareIndexToWorkTree(repo: Repository, index: Index, options: IndexComparison): Change[] {
	const look = lookerFor(repo, index, options);
	const changes: Change[] = [];
	for (const stages of stagesByPath(index.entries, options.pathspec)) {
		let entry = stages[0];
		if (entry && entry.stage > 0) {
			const { path } = entry;
			const after = look(entry);
			const sides = stages.filter(({ stage }) => stage > 1);
			if (options.onConflict && sides.length === 2) {
				const parents = sides.map((side) => ({ status: "M" as const, before: versionOf(side) }));
				options.onConflict({ path, after: after && { ...after, dirty: undefined }, parents });
				continue;
			}
			changes.push({ status: "U", path, before: undefined, after: after && { ...after, id: repo.format.zero } });
			entry = stages.find(({ stage }) => stage === (options.stage ?? 2));
		}
		if (!entry || entry.skipWorktree) continue;
		const after = look(entry);
		if (after === entry && !options.includeUnchanged) continue;
		const isNew = after && entry.intentToAdd && options.hideIntentToAdd;
		changes.push(changeOf(isNew ? undefined : versionOf(entry), after));
	}
	return changes;
}

/** With `"work tree"`, the index says which paths count and the files say what they hold. */
export function compareTreeToIndex(
	repo: Repository,
	tree: ObjectId | undefined,
	index: Index,
	target: "index" | "work tree",
	options: IndexComparison,
): Change[] {
	const look = target === "index" ? versionOf : lookerFor(repo, index, options);
	const trustsCache = target === "index" && !options.includeUnchanged;
	const { files, entries } = unsettled(repo, tree, index, options.pathspec, trustsCache);
	const changes: Change[] = [];
	let next = 0;
	for (const stages of stagesByPath(entries, options.pathspec)) {
		const entry = stages[0] as IndexEntry;
		const { path } = entry;
		while (next < files.length && compareText((files[next] as FileVersion).path, path) < 0)
			changes.push(changeOf(files[next++], undefined));
		const before = files[next]?.path === path ? files[next++] : undefined;
		if (target === "index" && entry.stage > 0) {
			changes.push({ status: "U", path, before, after: undefined });
			continue;
		}
		const isHidden = target === "index" && entry.intentToAdd && options.hideIntentToAdd;
		const after = isHidden ? undefined : look(entry);
		const change = (before || after) && changeOf(before, after);
		if (change && (options.includeUnchanged || !isUnchanged(change))) changes.push(change);
	}
	return changes.concat(files.slice(next).map((file) => changeOf(file, undefined)));
}

/** The files of a tree and the entries of the index, without the directories that the index knows to be equal. */
function unsettled(
	repo: Repository,
	tree: ObjectId | undefined,
	index: Index,
	pathspec: Pathspec | undefined,
	trustsCache: boolean,
): { files: FileVersion[]; entries: IndexEntry[] } {
	index.expand();
	const files: FileVersion[] = [];
	const settled: string[] = [];
	const walk = (id: ObjectId, prefix: string, cache: Index["treeCache"], depth: number): void => {
		checkTreeDepth(repo, depth);
		if (cache?.known?.id === id) settled.push(prefix);
		else
			for (const { name, mode, id: child } of readTree(repo, id)) {
				const path = prefix + name;
				if (mode !== Mode.directory) {
					if (!pathspec || pathspec.matches(path, mode === Mode.gitlink)) files.push({ path, mode, id: child });
				} else if (!pathspec || pathspec.mayMatchInside(path))
					walk(child, `${path}/`, cache?.children.get(name), depth + 1);
			}
	};
	if (tree !== undefined) walk(tree, "", trustsCache ? index.treeCache : undefined, 0);
	let next = 0;
	const entries = index.entries.filter(({ path }) => {
		for (; next < settled.length; next++) {
			if (path.startsWith(settled[next] as string)) return false;
			if (compareText(path, settled[next] as string) < 0) break;
		}
		return true;
	});
	return { files, entries };
}

function* stagesByPath(entries: readonly IndexEntry[], pathspec: Pathspec | undefined): Iterable<IndexEntry[]> {
	for (let start = 0, end = 1; start < entries.length; start = end++) {
		const { path, mode } = entries[start] as IndexEntry;
		while (entries[end]?.path === path) end++;
		if (!pathspec || pathspec.matches(path, mode === Mode.gitlink)) yield entries.slice(start, end);
	}
}

function versionOf({ path, mode, id }: IndexEntry): FileVersion {
	return { path, mode, id };
}

/** What the work tree has for an entry. That is the entry itself if its file looks unchanged. */
function lookerFor(
	repo: Repository,
	index: Index,
	{ ignoreMissing, dirtOf }: IndexComparison,
): (entry: IndexEntry) => FileVersion | undefined {
	const workTree = new WorkTree(repo, index);
	return (entry) => {
		const { path } = entry;
		if (entry.assumeUnchanged || entry.skipWorktree) return entry;
		const stat = workTree.stat(path);
		const isPlainDirectory = stat?.kind === "directory" && entry.mode !== Mode.gitlink && !submoduleHead(repo, path);
		if (!stat || isPlainDirectory) return ignoreMissing ? entry : undefined;
		const mode = stat.kind === "other" ? Mode.file : workTree.modeOf(stat, entry);
		const dirty = mode === Mode.gitlink && entry.mode === mode ? dirtOf?.(path) : undefined;
		const isSame =
			workTree.appearance(entry, stat) === "same" &&
			!(workTree.isRacy(entry) && finish(workTree.isModified(entry, stat)));
		if (isSame && entry.stage === 0) return dirty ? { ...versionOf(entry), dirty } : entry;
		return { path, mode, id: repo.format.zero, file: workTree.pathOf(path), dirty };
	};
}
