/** One project may lie in a directory of another. Before they can be merged, theirs has to take the shape of ours. */

import { findInTree, joinPath, Mode, type ObjectId, type Repository, readTree } from "@gitplumb/core/internal";
import { editTree } from "./edit-tree.js";

/** A guess looks no further down than this many directories. */
const DEEPEST_GUESS = 3;

interface Fit {
	readonly likeness: number;
	readonly shifted: () => ObjectId;
}

/** `prefix` is the directory, which may be in either tree. If it is empty, the one that fits best is taken, or none. */
export function shiftTree(repo: Repository, ours: ObjectId, theirs: ObjectId, prefix: string): ObjectId {
	const places = (tree: ObjectId): [string, ObjectId][] => {
		if (prefix === "") return [...directories(repo, tree, "", DEEPEST_GUESS)];
		const entry = findInTree(repo, tree, prefix);
		return entry?.mode === Mode.directory ? [[prefix, entry.id]] : [];
	};
	const fits: Fit[] = [
		...places(ours).map(([path, id]) => ({
			likeness: likeness(repo, id, theirs),
			shifted: () => graft(repo, ours, path.split("/").filter(Boolean), theirs),
		})),
		...places(theirs).map(([, id]) => ({ likeness: likeness(repo, ours, id), shifted: () => id })),
	];
	if (prefix === "" || fits.length === 0)
		fits.unshift({ likeness: likeness(repo, ours, theirs), shifted: () => theirs });
	return fits.reduce((best, fit) => (fit.likeness > best.likeness ? fit : best)).shifted();
}

function* directories(repo: Repository, tree: ObjectId, above: string, depth: number): Iterable<[string, ObjectId]> {
	for (const { name, mode, id } of depth > 0 ? readTree(repo, tree) : []) {
		if (mode !== Mode.directory) continue;
		yield [joinPath(above, name), id];
		yield* directories(repo, id, joinPath(above, name), depth - 1);
	}
}

/** Equal entries count for it, and names that only one tree has against it. A directory says more than a file. */
function likeness(repo: Repository, a: ObjectId, b: ObjectId): number {
	const weight = (mode: number): number => (mode === Mode.directory ? 4 : 1);
	const others = new Map(readTree(repo, b).map((entry) => [entry.name, entry]));
	let sum = 0;
	for (const { name, mode, id } of readTree(repo, a)) {
		const other = others.get(name);
		sum += !other ? -weight(mode) : other.id === id ? 2 * weight(mode) : 0;
		others.delete(name);
	}
	return [...others.values()].reduce((total, { mode }) => total - weight(mode), sum);
}

/** `tree`, with `subtree` in place of the directory at that path. */
function graft(repo: Repository, tree: ObjectId, [name, ...deeper]: readonly string[], subtree: ObjectId): ObjectId {
	if (name === undefined) return subtree;
	const id = graft(repo, findInTree(repo, tree, name)?.id as ObjectId, deeper, subtree);
	return editTree(repo, tree, new Map([[name, { mode: Mode.directory, id }]])) as ObjectId;
}
