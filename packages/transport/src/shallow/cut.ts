/** Where a server cuts history off for a client that asks for only the newest part. */

import {
	type CommitNode,
	CommitPool,
	type ObjectId,
	peelTo,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { INFINITE_DEPTH } from "../protocol/capabilities.js";
import { transportError } from "../protocol/pkt-line.js";
import { readShallow, type ShallowChange } from "./file.js";

export interface CutRequest {
	readonly wants: ReadonlySet<ObjectId>;
	/** The client's present edge. */
	readonly shallow: ReadonlySet<ObjectId>;
	readonly depth: number;
	/** Counts `depth` from that edge. */
	readonly isRelative: boolean;
	readonly since: number | undefined;
	readonly exclude: readonly ObjectId[];
}

export interface Cut extends ShallowChange {
	/** The parents of the commits that are no longer at the edge. */
	readonly uncovered: readonly ObjectId[];
}

/** Visits commits level by level, the first at depth 1. Returns those that were passed, and those at which it stopped. */
function* spread(
	pool: CommitPool,
	starts: readonly CommitNode[],
	stopsAt: (node: CommitNode, depth: number) => boolean,
): Steps<{ inner: Set<CommitNode>; edge: CommitNode[] }> {
	const depths = new Map(starts.map((node) => [node, 1]));
	const [inner, edge] = [new Set<CommitNode>(), [] as CommitNode[]];
	for (const [node, depth] of depths) {
		if (stopsAt(pool.load(node), depth)) edge.push(node);
		else for (const parent of node.parents) if (!depths.has(parent)) depths.set(parent, depth + 1);
		if (edge.at(-1) !== node) inner.add(node);
		yield;
	}
	return { inner, edge };
}

export function* cutHistory(repo: Repository, request: CutRequest): Steps<Cut> {
	const { shallow, depth, isRelative, since = 0 } = request;
	const pool = new CommitPool(repo);
	const nodesOf = (ids: Iterable<ObjectId>): CommitNode[] =>
		[...ids].flatMap((id) => peelTo(repo, id, "commit") ?? []).map((id) => pool.get(id));
	const ownEdge = new Set(readShallow(repo));
	if (depth >= INFINITE_DEPTH && !isRelative && ownEdge.size === 0) return opening([], nodesOf(shallow));
	let starts = nodesOf(request.wants);
	let isLast: (node: CommitNode, level: number) => boolean = (_, level) => level >= depth + Number(isRelative);
	if (depth === 0) {
		const { inner: excluded } = yield* spread(pool, nodesOf(request.exclude), () => false);
		const isChosen = (node: CommitNode): boolean => !excluded.has(node) && pool.load(node).time >= since;
		starts = starts.filter(isChosen);
		if (starts.length === 0) throw transportError("no commits selected for shallow requests");
		isLast = (node) => !node.parents.every(isChosen);
	} else if (isRelative) starts = (yield* spread(pool, starts, ({ id }) => shallow.has(id))).edge;
	const { inner, edge } = yield* spread(pool, starts, (node, level) => ownEdge.has(node.id) || isLast(node, level));
	return opening(
		edge.map(({ id }) => id).filter((id) => !shallow.has(id)),
		[...inner].filter(({ id }) => shallow.has(id)),
	);
}

function opening(shallow: readonly ObjectId[], opened: readonly CommitNode[]): Cut {
	const uncovered = opened.flatMap(({ parents }) => parents.map(({ id }) => id));
	return { shallow, unshallow: opened.map(({ id }) => id), uncovered };
}
