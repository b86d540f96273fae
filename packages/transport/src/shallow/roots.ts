/** What history from a shallow repository would do to this one. */

import {
	type CommitNode,
	CommitPool,
	hasCode,
	type ObjectId,
	peelTo,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { checkConnected } from "@gitplumb/pack/internal";

export function* isComplete(
	repo: Repository,
	tips: readonly ObjectId[],
	shallow: readonly ObjectId[] = [],
): Steps<boolean> {
	try {
		yield* checkConnected(repo, [...tips], { shallow: [...shallow] });
		return true;
	} catch (error) {
		if (hasCode(error, "MISSING_OBJECT", "CORRUPT", "WRONG_TYPE")) return false;
		throw error;
	}
}

/** Those of the other side's shallow commits that have arrived here, and whose history is not here. */
export function* newRoots(repo: Repository, theirs: readonly ObjectId[]): Steps<ObjectId[]> {
	const roots: ObjectId[] = [];
	for (const id of new Set(theirs))
		if (!repo.grafts.has(id) && repo.objects.has(id) && !(yield* isComplete(repo, [id]))) roots.push(id);
	return roots;
}

/** For each tip that leads to some of the roots, those roots. */
export function* rootsBehind(
	repo: Repository,
	tips: readonly ObjectId[],
	roots: readonly ObjectId[],
): Steps<Map<ObjectId, ObjectId[]>> {
	const behind = new Map<ObjectId, ObjectId[]>();
	if (roots.length === 0) return behind;
	const pool = new CommitPool(repo);
	const isRoot = new Set(roots);
	const starts = tips.flatMap((tip) => {
		const id = peelTo(repo, tip, "commit");
		return id ? { tip, node: pool.get(id) } : [];
	});
	const children = new Map<CommitNode, CommitNode[]>(starts.map(({ node }) => [node, []]));
	for (const node of children.keys()) {
		if (isRoot.has(node.id) || (node.tree === "" && !repo.objects.has(node.id))) continue;
		for (const parent of pool.load(node).parents) children.set(parent, [...(children.get(parent) ?? []), node]);
		yield;
	}
	for (const root of roots) {
		const above = new Set([pool.get(root)]);
		for (const node of above) for (const child of children.get(node) ?? []) above.add(child);
		for (const { tip, node } of starts) if (above.has(node)) behind.set(tip, [...(behind.get(tip) ?? []), root]);
		yield;
	}
	return behind;
}
