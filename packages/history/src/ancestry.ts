/** How commits stand to one another, for commands that ask it of many refs. All ids are those of commits. */

import { type CommitNode, CommitPool, mergeBases, type ObjectId, type Repository } from "@gitplumb/core/internal";
import { Mark } from "./walk/marks.js";
import { Walk } from "./walk/walk.js";

/** How many commits only `ours` has, and how many only `theirs`. */
export function aheadBehind(repo: Repository, ours: ObjectId, theirs: ObjectId): { ahead: number; behind: number } {
	const counts = { ahead: 0, behind: 0 };
	if (ours === theirs) return counts;
	const bases = mergeBases(repo, ours, theirs).map((id) => ({ id, excluded: true }));
	for (const { node } of new Walk(repo, { tips: [...bases, { id: ours, isLeft: true }, { id: theirs }] }))
		counts[node.marks & Mark.left ? "ahead" : "behind"]++;
	return counts;
}

/** `--merged`: a test of whether one of `tips` reaches a commit. It walks only as far as it has to, and only once. */
export function mergedInto(repo: Repository, tips: readonly ObjectId[]): (id: ObjectId) => boolean {
	const pool = new CommitPool(repo);
	const reached = new Set(tips.map((id) => pool.get(id)));
	const unvisited = reached.values();
	return (id) => {
		const wanted = pool.get(id);
		while (!reached.has(wanted)) {
			const { value: node } = unvisited.next();
			if (!node) return false;
			for (const parent of pool.load(node).parents) reached.add(parent);
		}
		return true;
	};
}

/** `--contains`: a test of whether a commit reaches one of `wanted`. It remembers the answer for all that it passes. */
export function containsAny(repo: Repository, wanted: readonly ObjectId[]): (id: ObjectId) => boolean {
	const pool = new CommitPool(repo);
	const answers = new Map<CommitNode, boolean>(wanted.map((id) => [pool.get(id), true]));
	return (id) => {
		const start = pool.get(id);
		const path = answers.has(start) ? [] : [start];
		for (let node = path.at(-1); node; node = path.at(-1)) {
			const { parents } = pool.load(node);
			// Until it is answered it counts as a no, since grafts can make history run in a circle.
			answers.set(
				node,
				parents.some((parent) => answers.get(parent)),
			);
			const open = answers.get(node) ? undefined : parents.find((parent) => !answers.has(parent));
			if (open) path.push(open);
			else path.pop();
		}
		return answers.get(start) === true;
	};
}
