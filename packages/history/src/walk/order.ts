/** Orders in which no commit comes before its children. */

import { type CommitNode, type CommitPool, PriorityQueue } from "@gitplumb/core/internal";

/** `topo` stays on one line of history for as long as it can. The others take the newest commit that may come next. */
export type CommitOrder = "topo" | "date" | "author-date";

export function sortChildrenFirst(pool: CommitPool, commits: readonly CommitNode[], order: CommitOrder): CommitNode[] {
	const childrenLeft = new Map<CommitNode, number>();
	for (const node of commits) childrenLeft.set(node, 0);
	for (const { parents } of commits) {
		for (const parent of parents) {
			const count = childrenLeft.get(parent);
			if (count !== undefined) childrenLeft.set(parent, count + 1);
		}
	}
	const sorted: CommitNode[] = [];
	const ready = new PriorityQueue<CommitNode>();
	let releases = 0;
	const timeOf = (node: CommitNode): number =>
		order === "date" ? node.time : (pool.commitOf(node).author?.seconds ?? 0);
	for (const node of commits) if (childrenLeft.get(node) === 0) ready.add(node, order === "topo" ? 0 : timeOf(node));
	for (let node = ready.take(); node; node = ready.take()) {
		sorted.push(node);
		for (const parent of node.parents) {
			const count = childrenLeft.get(parent);
			if (count === 1) ready.add(parent, order === "topo" ? ++releases : timeOf(parent));
			else if (count !== undefined) childrenLeft.set(parent, count - 1);
		}
	}
	return sorted;
}
