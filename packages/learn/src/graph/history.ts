/** Which commits are drawn, and in what order. */

import { CommitPool, isBehind, type ObjectId, PriorityQueue } from "@gitplumb/core/internal";
import type { Drawing } from "./nodes.js";

/** The first tip, then the newest of the rest. Each comes before its parents, even where clocks were wrong. */
export function chooseCommits(
	drawing: Drawing,
	tips: readonly ObjectId[],
	excluded: readonly ObjectId[],
	limit: number,
): { commits: ObjectId[]; hasMore: boolean } {
	const pool = new CommitPool(drawing.repo);
	const bounds = excluded.map((id) => pool.get(id));
	const commitOf = (id: ObjectId): { parents: readonly ObjectId[]; time: number } =>
		drawing.contentsOf(id).commit ?? { parents: [], time: 0 };
	const queue = new PriorityQueue<ObjectId>();
	const seen = new Set<ObjectId>();
	const visit = (id: ObjectId): void => {
		if (seen.has(id)) return;
		queue.add(id, seen.size === 0 ? Number.POSITIVE_INFINITY : commitOf(id).time);
		seen.add(id);
	};
	tips.forEach(visit);
	const chosen: ObjectId[] = [];
	let next = queue.take();
	for (; next !== undefined; next = queue.take()) {
		if (bounds.length > 0 && isBehind(pool, pool.get(next), bounds)) continue;
		if (chosen.length >= limit) break;
		chosen.push(next);
		commitOf(next).parents.forEach(visit);
	}
	const children = new Map(chosen.map((id) => [id, 0]));
	const count = (id: ObjectId, change: number): void => {
		for (const parent of commitOf(id).parents)
			if (children.has(parent)) children.set(parent, (children.get(parent) ?? 0) + change);
	};
	for (const id of chosen) count(id, 1);
	const waiting = chosen.toSorted((a, b) => commitOf(b).time - commitOf(a).time);
	const commits: ObjectId[] = [];
	while (waiting.length > 0) {
		// Only grafts can leave none without children.
		const [id] = waiting.splice(
			Math.max(
				waiting.findIndex((each) => children.get(each) === 0),
				0,
			),
			1,
		) as [ObjectId];
		commits.push(id);
		count(id, -1);
	}
	return { commits, hasMore: next !== undefined };
}
