/** A tree as the index would hold it: a flat list of files, and the tree cache that goes with that. */

import {
	checkTreeDepth,
	compareEntries,
	corrupt,
	emptyTreeCache,
	type Index,
	type IndexEntry,
	invalidatePath,
	Mode,
	type ObjectId,
	PlumbError,
	peelTo,
	type Repository,
	readTree,
	requireObject,
	type StagedFile,
	type Steps,
	type TreeCache,
} from "@gitplumb/core/internal";

export interface TreeListing {
	/** In the order of the index. */
	readonly files: readonly StagedFile[];
	readonly cache: TreeCache | undefined;
}

export function treeNamed(repo: Repository, name: string): ObjectId {
	const { id } = requireObject(repo, name, `Not a valid object name ${name}`);
	const tree = peelTo(repo, id, "tree");
	if (!tree) throw new PlumbError("WRONG_TYPE", `failed to unpack tree object ${name}`);
	return tree;
}

/**
 * A directory for which the index's tree cache vouches is copied from the index, and its trees are not read.
 * The index must not be sparse. `prefix` goes before every path.
 */
export function* listTree(repo: Repository, root: ObjectId, index: Index, prefix = ""): Steps<TreeListing> {
	const files: StagedFile[] = [];
	function* visit(id: ObjectId, base: string, cached: TreeCache | undefined, depth: number): Steps<TreeCache> {
		const staged =
			cached?.known?.id === id ? (base === "" ? index.entries : index.under(base.slice(0, -1))) : undefined;
		if (staged && staged.length === cached?.known?.entryCount && staged.every(isInTrees)) {
			for (const entry of staged) files.push(entry);
			return cached;
		}
		checkTreeDepth(repo, depth);
		const [start, cache, names] = [files.length, emptyTreeCache(), new Set<string>()];
		for (const { name, mode, id: child } of readTree(repo, id)) {
			// A link and a directory of one name would lead a checkout out of the work tree.
			if (names.has(name) || name.includes("/")) throw corrupt(`tree ${id} has a duplicate or invalid entry '${name}'`);
			names.add(name);
			if (mode !== Mode.directory) files.push({ path: base + name, mode, id: child, stage: 0 });
			else cache.children.set(name, yield* visit(child, `${base}${name}/`, cached?.children.get(name), depth + 1));
		}
		cache.known = { id, entryCount: files.length - start };
		yield;
		return cache;
	}
	const cache = yield* visit(root, prefix, prefix === "" ? index.treeCache : undefined, 0);
	// Some tools have written trees out of order.
	return { files: files.sort(compareEntries), cache };
}

function isInTrees({ stage, intentToAdd }: IndexEntry): boolean {
	return stage === 0 && !intentToAdd;
}

/** Two absent versions are the same too. */
export function isSameFile(a: StagedFile | undefined, b: StagedFile | undefined): boolean {
	return a?.id === b?.id && a?.mode === b?.mode;
}

/** Takes over a listing's tree cache, less the directories in which `entries` differ from its files. */
export function cacheFor(entries: readonly IndexEntry[], { files, cache }: TreeListing): TreeCache | undefined {
	for (let [i, j] = [0, 0]; i < entries.length || j < files.length; ) {
		const [entry, file] = [entries[i], files[j]];
		const order = !entry ? 1 : !file ? -1 : compareEntries(entry, file);
		if (order !== 0 || entry?.intentToAdd || !isSameFile(entry, file))
			invalidatePath(cache, ((order > 0 ? file : entry) as StagedFile).path);
		if (order <= 0) i++;
		if (order >= 0) j++;
	}
	return cache;
}
