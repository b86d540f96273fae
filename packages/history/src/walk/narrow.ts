/** The ways of narrowing a range that need all of it to be known. */

import { badInput, type CommitNode, type CommitPool } from "@gitplumb/core/internal";
import { isExcluded, Mark } from "./marks.js";
import type { WalkSettings } from "./settings.js";

export function childrenWithin(commits: readonly CommitNode[]): Map<CommitNode, CommitNode[]> {
	const children = new Map<CommitNode, CommitNode[]>();
	for (const node of commits)
		for (const parent of node.parents) if (!children.get(parent)?.push(node)) children.set(parent, [node]);
	return children;
}

/** The commits that `--ancestry-path` has to lead through. */
export function waypointsOf(
	pool: CommitPool,
	{ ancestryPath = [] }: WalkSettings,
	tips: readonly CommitNode[],
): CommitNode[] {
	const waypoints = ancestryPath.flatMap((id) => {
		if (id === "bottoms") return tips.filter(({ marks }) => marks & Mark.bottom);
		pool.get(id).marks |= Mark.behindWaypoint;
		return pool.get(id);
	});
	if (ancestryPath.length > 0 && waypoints.length === 0)
		throw badInput("--ancestry-path given but there are no bottom commits");
	return waypoints;
}

/** Marks the commits that are not to be listed after all. */
export function narrow(commits: readonly CommitNode[], settings: WalkSettings, waypoints: readonly CommitNode[]): void {
	const { cherry, side } = settings;
	for (const node of cherry?.find(commits) ?? []) node.marks |= cherry?.action === "omit" ? Mark.done : Mark.equivalent;
	if (side)
		for (const node of commits) if (((node.marks & Mark.left) !== 0) !== (side === "left")) node.marks |= Mark.done;
	if (waypoints.length > 0) {
		const children = childrenWithin(commits.filter((node) => !isExcluded(node)));
		const descendants = new Set(waypoints);
		for (const node of descendants) for (const child of children.get(node) ?? []) descendants.add(child);
		for (const node of commits)
			if (!descendants.has(node) && !(node.marks & Mark.behindWaypoint)) node.marks |= Mark.excluded;
	}
	if (settings.maximalOnly) {
		for (const { parents } of commits)
			for (const parent of settings.firstParent ? parents.slice(0, 1) : parents) parent.marks |= Mark.done;
	}
}
