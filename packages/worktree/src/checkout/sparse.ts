/** Sparse checkout: `info/sparse-checkout` says, in the syntax of an ignore file, which paths get files. */

import {
	dirname,
	type Index,
	type IndexEntry,
	Mode,
	newEntry,
	parseIgnoreFile,
	type Repository,
	readText,
	type StagedFile,
	type TreeCache,
} from "@gitplumb/core/internal";

export type IsWanted = (file: Pick<StagedFile, "path" | "mode">) => boolean;

/** Nothing unless the checkout is sparse. A path of which no pattern speaks goes with its directory. */
export function sparsePatterns(repo: Repository): IsWanted | undefined {
	const { config } = repo;
	const text = config.boolean("core.sparseCheckout")
		? readText(repo.files, repo.gitPath("info/sparse-checkout"))
		: undefined;
	if (text === undefined) return undefined;
	const rules = parseIgnoreFile(text, "info/sparse-checkout", config.boolean("core.ignoreCase") ?? false);
	const directories = new Map([["", false]]);
	const decide = (path: string, isDirectory: boolean): boolean => {
		const rule = rules.findLast(({ matches }) => matches(path, isDirectory));
		if (rule) return rule.ignores;
		const parent = dirname(path);
		if (!directories.has(parent)) directories.set(parent, decide(parent, true));
		return directories.get(parent) as boolean;
	};
	return ({ path, mode }) => decide(path, mode === Mode.gitlink || mode === Mode.directory);
}

/** Under `index.sparse`, makes one entry of each directory that is left out whole. The index is only fit to be written then. */
export function collapseDirectories(repo: Repository, index: Index): void {
	const isOn = (key: string): boolean => repo.config.boolean(key) ?? false;
	const isWanted = isOn("index.sparse") && isOn("core.sparseCheckoutCone") ? sparsePatterns(repo) : undefined;
	if (!isWanted || index.shared || !index.treeCache || index.entries.some(({ stage }) => stage > 0)) return;
	const { entries } = index;
	const collapsed: IndexEntry[] = [];
	let next = 0;
	const visit = (base: string, cache: TreeCache): void => {
		const [start, { known }] = [collapsed.length, cache];
		const isOutside = base !== "" && !isWanted({ path: base.slice(0, -1), mode: Mode.directory });
		if (known && isOutside && entries.slice(next, next + known.entryCount).every(isLeftOut)) {
			collapsed.push({ ...newEntry({ path: base, mode: Mode.directory, id: known.id, stage: 0 }), skipWorktree: true });
			cache.children.clear();
			next += known.entryCount;
		}
		for (let entry = entries[next]; entry?.path.startsWith(base); entry = entries[next]) {
			const slash = entry.path.indexOf("/", base.length);
			const child = slash < 0 ? undefined : cache.children.get(entry.path.slice(base.length, slash));
			if (child) visit(entry.path.slice(0, slash + 1), child);
			else collapsed.push(entries[next++] as IndexEntry);
		}
		if (known) cache.known = { id: known.id, entryCount: collapsed.length - start };
	};
	visit("", index.treeCache);
	index.entries = collapsed;
}

function isLeftOut({ skipWorktree, mode }: IndexEntry): boolean {
	return skipWorktree && mode !== Mode.gitlink;
}
