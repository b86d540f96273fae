import {
	type Commit,
	checkTreeDepth,
	Mode,
	type ObjectId,
	type Pathspec,
	type Repository,
	readCommit,
	readTree,
	type TreeEntry,
} from "@gitplumb/core/internal";

/** Whether a commit changes those paths. A merge does only if it differs there from every parent. */
export function touchesPaths(repo: Repository, { tree, parents }: Commit, pathspec: Pathspec): boolean {
	const earlier = parents.length > 0 ? parents.map((parent) => readCommit(repo, parent).tree) : [repo.format.emptyTree];
	return earlier.every((before) => differ(repo, before, tree, pathspec));
}

export function differ(repo: Repository, before: ObjectId, after: ObjectId, pathspec: Pathspec): boolean {
	const byName = (id: ObjectId | undefined): Map<string, TreeEntry> =>
		new Map(
			readTree(repo, id ?? repo.format.emptyTree).map((entry) => [
				entry.mode === Mode.directory ? `${entry.name}/` : entry.name,
				entry,
			]),
		);
	const waiting: { prefix: string; depth: number; ids: (ObjectId | undefined)[] }[] = [
		{ prefix: "", depth: 0, ids: [before, after] },
	];
	for (const { prefix, depth, ids } of waiting) {
		checkTreeDepth(repo, depth);
		const [old, fresh] = [byName(ids[0]), byName(ids[1])];
		for (const name of new Set([...old.keys(), ...fresh.keys()])) {
			const [a, b] = [old.get(name), fresh.get(name)];
			if (a?.id === b?.id && a?.mode === b?.mode) continue;
			if (name.endsWith("/")) waiting.push({ prefix: prefix + name, depth: depth + 1, ids: [a?.id, b?.id] });
			else if (pathspec.matches(prefix + name)) return true;
		}
	}
	return false;
}
