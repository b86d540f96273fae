/**
 * Where the lines of a graph go as they pass one commit. Each line runs in a lane, and lane `n` is drawn in
 * column `2n`. The lines leave the commit in the order in which they came, and may then have to drift left.
 *
 *     | * |      the lanes above: a, the commit, b
 *     | |\ \     the commit's parents are c and a, so four lines leave
 *     | |/ /
 *     |/| |      the lanes below: a, c, b
 */

import type { CommitNode } from "@gitplumb/core/internal";

export interface Lane {
	/** The commit that its line leads to. */
	readonly target: CommitNode;
	/** An escape sequence, or nothing. */
	readonly color: string;
}

/** For each column, the number of the lane that the line in it is making for. */
export type Courses = (number | undefined)[];

export interface Junction {
	readonly above: readonly Lane[];
	readonly below: readonly Lane[];
	/** The commit's lane, which is a new one on the right if no line led to it. */
	readonly lane: number;
	/** The lane below for each parent. */
	readonly parents: readonly number[];
	/** Whether it is a merge whose first parent has a lane further left, so that its lines start with `/`. */
	readonly leansLeft: boolean;
	/** By how many lanes a merge pushes its right-hand neighbours aside. Negative if it runs into the next one. */
	readonly spread: number;
	/** The number of columns that each of its rows takes. */
	readonly width: number;
	/** The lines as they leave. */
	readonly courses: Courses;
}

/** `pickColor` is asked for the colour of each parent's line, and told whether that has to be a fresh one. */
export function layOut(
	above: readonly Lane[],
	commit: CommitNode,
	parentNodes: readonly CommitNode[],
	pickColor: (isFresh: boolean) => string,
): Junction {
	const found = above.findIndex(({ target }) => target === commit);
	const lane = found < 0 ? above.length : found;
	const isMerge = parentNodes.length > 1;
	const below: Lane[] = [];
	const courses: Courses = [];
	const numbers = new Map<CommitNode, number>();
	const numberOf = (line: Lane): number => {
		if (!numbers.has(line.target)) numbers.set(line.target, below.push(line) - 1);
		return numbers.get(line.target) as number;
	};
	let width = 0;
	let spread = 0;
	const leave = (number: number): void => {
		if (spread > 0 && courses[width - 2] === number) spread = -1;
		else {
			courses[width] = number;
			width += 2;
		}
	};

	for (const line of above.slice(0, lane)) leave(numberOf(line));
	const parents = parentNodes.map((target) => {
		const color = pickColor(isMerge || found < 0);
		return numberOf(above.find((line) => line.target === target) ?? { target, color });
	});
	const [first = lane] = parents;
	const leansLeft = isMerge && first < lane;
	if (leansLeft) courses[Math.min(2 * first + 3, width - 1)] = first;
	else if (parents.length > 0) leave(first);
	else width += 2;
	if (isMerge) spread = parents.length - (leansLeft ? 2 : 1);
	parents.slice(1).forEach(leave);
	for (const line of above.slice(lane + 1)) leave(numberOf(line));
	return { above, below, lane, parents, leansLeft, spread, width, courses };
}

/** A line that is one column short of its lane counts as in it: its `/` points there. */
export function isSettled(courses: Courses): boolean {
	return courses.every((number, column) => number === undefined || number === column >> 1);
}
