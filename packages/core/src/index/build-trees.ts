/** From the flat list of the index to nested trees. Directories that the tree cache vouches for are skipped. */

import { PlumbError } from "../errors.js";
import { Mode } from "../objects/mode.js";
import type { ObjectId } from "../objects/object.js";
import { checkTreeDepth } from "../objects/read.js";
import { promisorRemote } from "../objects/substitutes.js";
import { compareTreeEntries, formatTree, type TreeEntry } from "../objects/tree.js";
import type { Repository } from "../repository/repository.js";
import type { Steps } from "../steps.js";
import type { IndexEntry } from "./entry.js";
import type { Index } from "./index.js";
import { emptyTreeCache, type TreeCache } from "./tree-cache.js";

const MAX_LISTED_PROBLEMS = 10;

/** A directory whose entries are being collected. */
interface OpenDirectory {
	/** With a final slash, or empty for the root. */
	readonly prefix: string;
	readonly name: string;
	readonly cache: TreeCache;
	/** Where its entries begin in the index. */
	readonly start: number;
	readonly entries: TreeEntry[];
	/** Whether it holds an intent-to-add entry, which no tree records, so that its tree must not be cached. */
	isIncomplete: boolean;
}

/** Stores a tree for each directory of the index, and returns the root's id. */
export function* buildTrees(repo: Repository, index: Index, missingOk: boolean): Steps<ObjectId> {
	const { entries } = index;
	const isCurrent = ({ known }: TreeCache, prefix: string, start: number): boolean => {
		const isInside = (position: number): boolean => entries[position]?.path.startsWith(prefix) ?? false;
		const end = start + (known?.entryCount ?? 0);
		return known !== undefined && (end === 0 || isInside(end - 1)) && !isInside(end) && repo.objects.has(known.id);
	};
	index.treeCache ??= emptyTreeCache();
	const root = index.treeCache;
	if (root.known && isCurrent(root, "", 0)) return root.known.id;
	checkEntries(entries);
	index.changed = true;

	const open: OpenDirectory[] = [{ prefix: "", name: "", cache: root, start: 0, entries: [], isIncomplete: false }];
	for (let position = 0; ; yield) {
		const directory = open.at(-1) as OpenDirectory;
		const entry = entries[position];
		if (!entry?.path.startsWith(directory.prefix)) {
			const id = storeTree(repo, directory, position);
			open.pop();
			const parent = open.at(-1);
			if (!parent) return id;
			parent.isIncomplete ||= directory.isIncomplete;
			if (directory.entries.length > 0) parent.entries.push({ mode: Mode.directory, name: directory.name, id });
			continue;
		}
		const slash = entry.path.indexOf("/", directory.prefix.length);
		const name = entry.path.slice(directory.prefix.length, slash < 0 ? undefined : slash);
		if (slash < 0) {
			if (entry.intentToAdd) directory.isIncomplete = true;
			else directory.entries.push({ mode: entry.mode, name, id: presentId(repo, entry, missingOk) });
			position++;
			continue;
		}
		const prefix = entry.path.slice(0, slash + 1);
		const cache = directory.cache.children.get(name) ?? emptyTreeCache();
		directory.cache.children.set(name, cache);
		// In a sparse index, one entry stands for a whole directory and names its tree.
		if (entry.path === prefix) cache.known = { id: entry.id, entryCount: 1 };
		if (cache.known && (entry.path === prefix || isCurrent(cache, prefix, position))) {
			directory.entries.push({ mode: Mode.directory, name, id: cache.known.id });
			position += cache.known.entryCount;
		} else {
			checkTreeDepth(repo, open.length);
			open.push({ prefix, name, cache, start: position, entries: [], isIncomplete: false });
		}
	}
}

function storeTree(repo: Repository, { cache, entries, start, isIncomplete }: OpenDirectory, end: number): ObjectId {
	const id = repo.objects.write("tree", formatTree(entries.sort(compareTreeEntries)));
	cache.known = isIncomplete ? undefined : { id, entryCount: end - start };
	const subtrees = new Set(entries.filter(({ mode }) => mode === Mode.directory).map(({ name }) => name));
	for (const name of cache.children.keys()) if (!subtrees.has(name)) cache.children.delete(name);
	return id;
}

function presentId(repo: Repository, { path, mode, id, skipWorktree }: IndexEntry, missingOk: boolean): ObjectId {
	const mayBeAbsent = missingOk || mode === Mode.gitlink || (skipWorktree && promisorRemote(repo) !== undefined);
	if (id !== repo.format.zero && (mayBeAbsent || repo.objects.has(id))) return id;
	throw failure("MISSING_OBJECT", [`error: invalid object ${mode.toString(8)} ${id} for '${path}'`]);
}

function checkEntries(entries: readonly IndexEntry[]): void {
	const unmerged = entries.filter(({ stage }) => stage > 0).map(({ path, id }) => `${path}: unmerged (${id})`);
	if (unmerged.length > 0) throw failure("UNMERGED", unmerged);
	const clashes: string[] = [];
	// Names such as `a.txt` sort between `a` and `a/b`, so every earlier path that begins this one is kept.
	const beginnings: string[] = [];
	for (const { path } of entries) {
		while (beginnings.length > 0 && !path.startsWith(beginnings.at(-1) as string)) beginnings.pop();
		const file = beginnings.find((start) => path[start.length] === "/");
		if (file !== undefined) clashes.push(`You have both ${file} and ${path}`);
		beginnings.push(path);
	}
	if (clashes.length > 0) throw failure("CORRUPT", clashes);
}

function failure(code: PlumbError["code"], problems: readonly string[]): PlumbError {
	const listed = problems.length > MAX_LISTED_PROBLEMS ? [...problems.slice(0, MAX_LISTED_PROBLEMS), "..."] : problems;
	return new PlumbError(code, "git-write-tree: error building trees", listed);
}
