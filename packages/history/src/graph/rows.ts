/** The kinds of row that a graph is made of. */

import { COLOR_RESET } from "@gitplumb/core/internal";
import type { Courses, Junction, Lane } from "./layout.js";

export class Row {
	private readonly cells: string[];

	constructor(width: number) {
		this.cells = new Array<string>(width).fill(" ");
	}

	put(column: number, character: string, lane?: Lane): this {
		this.cells[column] = lane?.color ? lane.color + character + COLOR_RESET : character;
		return this;
	}

	toString(): string {
		return this.cells.join("");
	}
}

/** What the last row of the commit above did, which the next commit's first rows continue. */
export interface Approach {
	/** The lanes right of this one were being pushed to the right. */
	readonly pushedAfter?: number;
	/** Whether they had further to go than a merge's own row takes them. */
	readonly isSpreading?: boolean;
	/** Where lines were drifting to the left. */
	readonly drifting?: Courses;
}

export function straightRow(lanes: readonly Lane[], width: number): Row {
	const row = new Row(width);
	for (const [i, lane] of lanes.entries()) row.put(2 * i, "|", lane);
	return row;
}

/** The parents of an octopus that hang from its `-.` arm. */
export function armedParents({ parents, leansLeft }: Junction): number {
	return Math.max(parents.length - (leansLeft ? 3 : 2), 0);
}

/** The row before a commit, where it stands in place of an empty line. */
export function waitingRow({ above, lane, parents, width }: Junction): Row {
	const gap = 2 * Math.max(parents.length - 2, 0);
	const row = new Row(Math.max(width, lane < above.length ? 2 * above.length + Math.max(gap - 1, 0) : 0));
	for (const [i, line] of above.entries()) row.put(2 * i + (i > lane && gap > 0 ? gap - 1 : 0), "|", line);
	return row;
}

/** One of the rows that make room for an octopus's arm. */
export function wideningRow({ above, lane, width }: Junction, step: number, approach: Approach): Row {
	const row = new Row(width);
	for (const [i, line] of above.entries()) {
		if (i <= lane) row.put(2 * i, "|", line);
		else row.put(2 * i + step, step > 0 || i > (approach.pushedAfter ?? Infinity) ? "\\" : "|", line);
	}
	return row;
}

export function commitRow(junction: Junction, symbol: string, approach: Approach): Row {
	const { above, below, lane, spread, courses, width } = junction;
	const arm = 2 * armedParents(junction);
	const strokeOf = (i: number): string => {
		if (i > lane && spread > 1) return "\\";
		if (i > lane && spread === 1) return approach.isSpreading && i > (approach.pushedAfter ?? Infinity) ? "\\" : "|";
		return approach.drifting?.[2 * i + 1] === i && (courses[2 * i] ?? -1) < i ? "/" : "|";
	};
	const row = new Row(width).put(2 * lane, symbol);
	for (const [i, line] of above.entries()) if (i !== lane) row.put(2 * i + (i > lane ? arm : 0), strokeOf(i), line);
	for (let i = 1; i <= arm; i++)
		row.put(2 * lane + i, i === arm ? "." : "-", below[courses[2 * (lane + 1 + Math.ceil(i / 2))] as number]);
	return row;
}

/** The row under a merge, in which its parents' lines part. */
export function forkRow({ above, below, lane, parents, leansLeft, spread, width }: Junction): Row {
	const row = straightRow(above.slice(0, lane), width);
	const [first = 0] = parents;
	if (leansLeft) for (let i = first + 1; i < lane - 1; i++) row.put(2 * i + 1, "_", below[first]);
	let column = 0;
	for (const [i, number] of parents.entries()) {
		const offset = leansLeft ? i - 1 : i;
		column = 2 * lane + (offset > 0 ? 2 * offset - 1 : offset);
		row.put(column, offset < 0 ? "/" : offset === 0 ? "|" : "\\", below[number]);
	}
	column += spread < 0 ? 1 : 2;
	for (const [i, line] of above.slice(lane + 1).entries()) row.put(column + 2 * i, spread > 0 ? "\\" : "|", line);
	return row;
}

export interface Drift {
	readonly row: Row;
	/** The lines as the row shows them, and as they go on below it. */
	readonly drawn: Courses;
	readonly courses: Courses;
}

/** Moves each line that is out of its lane one step left. The first of them may go all the way, along `_`. */
export function drift({ below, width }: Junction, from: Courses): Drift {
	const drawn: Courses = [];
	let runner: { number: number; end: number } | undefined;
	for (const [column, number] of from.entries()) {
		if (number === undefined) continue;
		if (column === 2 * number) drawn[column] = number;
		else if (drawn[column - 1] !== number) {
			// Where another line is in the way, it passes under that one.
			const end = drawn[column - 1] === undefined ? column - 1 : column - 2;
			drawn[end] = number;
			if (runner) continue;
			runner = { number, end };
			for (let at = 2 * number + 3; at < column - 2; at += 2) drawn[at] = number;
		}
	}
	const row = new Row(width);
	const courses = [...drawn];
	let hasRun = false;
	for (const [column, number] of drawn.entries()) {
		if (number === undefined) continue;
		const isHome = column === 2 * number;
		const isFlat: boolean = !isHome && number === runner?.number && column !== runner.end;
		row.put(column, isHome ? "|" : isFlat ? "_" : "/", below[number]);
		// Only the left end of a run goes on into the next row.
		if (isFlat ? column !== 2 * number + 3 : !isHome && hasRun && column <= (runner?.end ?? 0))
			courses[column] = undefined;
		hasRun ||= isFlat;
	}
	return { row, drawn, courses };
}
