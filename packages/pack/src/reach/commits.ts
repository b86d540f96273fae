/** The commits that some tips reach and others do not, newest first. */

import {
	corrupt,
	type ObjectId,
	PriorityQueue,
	parseId,
	type Repository,
	readText,
	type Steps,
} from "@gitplumb/core/internal";
import type { CommitLinks } from "./links.js";

/** Clocks can be wrong, so the excluded side is followed a little further than their times call for. */
const SPARE_STEPS = 5;

export interface RangeNode extends CommitLinks {
	readonly id: ObjectId;
	isExcluded: boolean;
	isQueued: boolean;
}

export interface CommitRange {
	readonly commits: readonly RangeNode[];
	/** The excluded commits that are parents of the others. */
	readonly edge: readonly RangeNode[];
	readonly excluded: readonly RangeNode[];
}

/** Nothing for a commit at which the walk is to stop. `child` is the commit that led to it. */
export type CommitLoader = (id: ObjectId, isExcluded: boolean, child: ObjectId | undefined) => CommitLinks | undefined;

export function* commitRange(
	wants: Iterable<ObjectId>,
	haves: Iterable<ObjectId>,
	load: CommitLoader,
): Steps<CommitRange> {
	const nodes = new Map<ObjectId, RangeNode>();
	const queue = new PriorityQueue<RangeNode>();
	let wantedInQueue = 0;
	const meet = (id: ObjectId, isExcluded: boolean, child?: ObjectId): void => {
		const links = nodes.has(id) ? undefined : load(id, isExcluded, child);
		if (links) {
			const node = { id, tree: links.tree, parents: links.parents, time: links.time, isExcluded, isQueued: true };
			nodes.set(id, node);
			queue.add(node, node.time);
			if (!isExcluded) wantedInQueue++;
		} else if (isExcluded) exclude(id);
	};
	const exclude = (start: ObjectId): void => {
		for (const waiting = [start]; waiting.length > 0; ) {
			const node = nodes.get(waiting.pop() as ObjectId);
			if (!node || node.isExcluded) continue;
			node.isExcluded = true;
			if (node.isQueued) wantedInQueue--;
			else waiting.push(...node.parents);
		}
	};
	for (const id of haves) yield meet(id, true);
	for (const id of wants) yield meet(id, false);

	const listed: RangeNode[] = [];
	let oldest = Number.POSITIVE_INFINITY;
	for (let spare = SPARE_STEPS, node = queue.peek(); node; node = queue.peek()) {
		spare = wantedInQueue > 0 || node.time >= oldest ? SPARE_STEPS : spare - 1;
		if (spare < 0) break;
		queue.take();
		node.isQueued = false;
		if (!node.isExcluded) {
			wantedInQueue--;
			oldest = Math.min(oldest, node.time);
			listed.push(node);
		}
		for (const parent of node.parents) meet(parent, node.isExcluded, node.id);
		yield;
	}
	const commits = listed.filter((node) => !node.isExcluded);
	const excluded = [...nodes.values()].filter((node) => node.isExcluded);
	const parents =
		excluded.length > 0 ? commits.flatMap((node) => node.parents.flatMap((id) => nodes.get(id) ?? [])) : [];
	return { commits, excluded, edge: [...new Set(parents.filter((node) => node.isExcluded))] };
}

/** The commits whose parents a shallow clone lacks. */
export function readShallow(repo: Repository): ObjectId[] {
	const lines = readText(repo.files, repo.gitPath("shallow"))?.split("\n") ?? [];
	return lines
		.filter((line) => line.trim() !== "")
		.map((line) => {
			const id = parseId(line.trim(), repo.format);
			if (!id) throw corrupt(`bad shallow line: ${line}`);
			return id;
		});
}
