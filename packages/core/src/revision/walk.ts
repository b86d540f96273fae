/** Questions about ancestry. Each is answered by a walk from the newest commit towards the roots. */

import type { ObjectId } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { type CommitNode, CommitPool } from "./nodes.js";
import { PriorityQueue } from "./queue.js";

const LEFT = 1;
const RIGHT = 2;
/** Behind a common ancestor, and so of no interest as one. */
const SUPERSEDED = 4;

interface Meeting {
	readonly common: CommitNode[];
	readonly marks: ReadonlyMap<CommitNode, number>;
}

/** Spreads marks from both sides towards the roots, until only superseded commits are left to visit. */
function meet(pool: CommitPool, left: CommitNode, right: readonly CommitNode[]): Meeting {
	const queue = new PriorityQueue<CommitNode>();
	const marks = new Map<CommitNode, number>();
	const marksOf = (node: CommitNode): number => marks.get(node) ?? 0;
	const isCurrent = (node: CommitNode): boolean => !(marksOf(node) & SUPERSEDED);
	const mark = (node: CommitNode, bits: number): void => {
		if ((marksOf(node) & bits) === bits) return;
		marks.set(node, marksOf(node) | bits);
		queue.add(node, pool.load(node).time);
	};
	mark(left, LEFT);
	for (const node of right) mark(node, RIGHT);
	const common = new Set<CommitNode>();
	while (queue.some(isCurrent)) {
		const node = queue.take() as CommitNode;
		const isCommon = marksOf(node) === (LEFT | RIGHT);
		if (isCommon) common.add(node);
		for (const parent of node.parents) mark(parent, marksOf(node) | (isCommon ? SUPERSEDED : 0));
	}
	return { common: [...common].filter(isCurrent), marks };
}

/** Whether `node` is one of `tips` or an ancestor of one. */
export function isBehind(pool: CommitPool, node: CommitNode, tips: readonly CommitNode[]): boolean {
	return tips.includes(node) || ((meet(pool, node, tips).marks.get(node) ?? 0) & RIGHT) !== 0;
}

/** Those of the commits that no other one reaches, each once and in their order. */
export function independentNodes(pool: CommitPool, nodes: readonly CommitNode[]): CommitNode[] {
	const remaining = new Set(nodes);
	for (const node of remaining) {
		const others = [...remaining].filter((other) => other !== node);
		if (others.length === 0) break;
		const { marks } = meet(pool, node, others);
		if ((marks.get(node) ?? 0) & RIGHT) remaining.delete(node);
		for (const other of others) if ((marks.get(other) ?? 0) & LEFT) remaining.delete(other);
	}
	return [...remaining];
}

/**
 * The best common ancestors of one commit and a merge of the others, newest first: those that no other
 * common ancestor reaches.
 */
export function mergeBases(repo: Repository, left: ObjectId, ...right: ObjectId[]): ObjectId[] {
	const pool = new CommitPool(repo);
	const others = right.map((id) => pool.get(id));
	if (right.includes(left)) return [left];
	const newestFirst = meet(pool, pool.get(left), others).common.sort((a, b) => b.time - a.time);
	// Clocks can be wrong, so the walk may have met an ancestor of one base before that base.
	return independentNodes(pool, newestFirst).map(({ id }) => id);
}

/** A commit counts as its own ancestor. */
export function isAncestor(repo: Repository, ancestor: ObjectId, descendant: ObjectId): boolean {
	const pool = new CommitPool(repo);
	return isBehind(pool, pool.get(ancestor), [pool.get(descendant)]);
}

/** The newest commit behind `starts` whose message passes the test. */
export function searchMessages(
	repo: Repository,
	starts: Iterable<ObjectId>,
	test: (message: string) => boolean,
): ObjectId | undefined {
	const pool = new CommitPool(repo);
	pool.keepsData = true;
	const queue = new PriorityQueue<CommitNode>();
	const visit = (node: CommitNode): void => {
		if (node.marks === 0) queue.add(node, pool.load(node).time);
		node.marks = 1;
	};
	for (const id of starts) visit(pool.get(id));
	for (let node = queue.take(); node; node = queue.take()) {
		if (test(pool.commitOf(node).message ?? "")) return node.id;
		node.data = undefined;
		node.parents.forEach(visit);
	}
	return undefined;
}
