/** A text against several parents at once. Sets of parents are bits, the first parent's the lowest. */

import { toLatin1 } from "@gitplumb/core/internal";
import { diffLines, type LineOptions } from "./diff.js";
import { type Lines, normalize } from "./lines.js";

export interface LostLine {
	readonly text: string;
	/** What must be equal for it to be the same line in another parent. */
	readonly key: string;
	parents: bigint;
}

/** A line of the result, or the place after the last one. */
export interface Row {
	/** The parents that do not have it. */
	addedTo: bigint;
	/** The lines of parents that stood just above it. */
	lost: LostLine[];
	isShown: boolean;
	/** It is shown only to lead up to a hunk, so the lines lost above it are not. */
	isLeadIn: boolean;
}

export function combine(parents: readonly Lines[], result: Lines, options: LineOptions): Row[] {
	const rows = Array.from(
		{ length: result.count + 1 },
		(): Row => ({ addedTo: 0n, lost: [], isShown: false, isLeadIn: false }),
	);
	for (const [n, parent] of parents.entries()) {
		const bit = 1n << BigInt(n);
		const keys = normalize(parent, options.whitespace ?? "exact");
		for (const { aStart, aEnd, bStart, bEnd } of diffLines(parent, result, { ...options, withoutContext: true })
			.edits) {
			for (const row of rows.slice(bStart, bEnd)) row.addedTo |= bit;
			const row = rows[bStart] as Row;
			const lost = parent
				.texts(aStart, aEnd)
				.map((text, i) => ({ text, key: keys === parent ? text : toLatin1(keys.bytes(aStart + i)), parents: bit }));
			row.lost = interleave(row.lost, lost);
		}
	}
	return rows;
}

/** Even where whitespace is ignored, Git tells indentation that starts with a tab from that which does not. */
function areAlike(a: LostLine, b: LostLine): boolean {
	return a.key === b.key && (a.text[0] === b.text[0] || !/^[ \t]+\S/.test(a.text) || !/^[ \t]+\S/.test(b.text));
}

/** Joins two lists along their longest common subsequence, so that a line which both lost is shown once. */
function interleave(known: LostLine[], more: LostLine[]): LostLine[] {
	if (known.length === 0 || more.length === 0) return [...known, ...more];
	const width = more.length + 1;
	const common = new Int32Array((known.length + 1) * width);
	const at = (i: number, j: number): number => common[i * width + j] as number;
	const isSame = (i: number, j: number): boolean =>
		i > 0 && j > 0 && areAlike(known[i - 1] as LostLine, more[j - 1] as LostLine);
	for (let i = 1; i <= known.length; i++)
		for (let j = 1; j < width; j++)
			common[i * width + j] = isSame(i, j) ? at(i - 1, j - 1) + 1 : Math.max(at(i, j - 1), at(i - 1, j));
	const joined: LostLine[] = [];
	for (let i = known.length, j = more.length; i > 0 || j > 0; ) {
		if (isSame(i, j)) {
			const line = known[--i] as LostLine;
			joined.push({ ...line, parents: line.parents | (more[--j] as LostLine).parents });
		} else joined.push((i === 0 || (j > 0 && at(i, j - 1) >= at(i - 1, j)) ? more[--j] : known[--i]) as LostLine);
	}
	return joined.reverse();
}

/** Marks the rows to show. If `dense`, a hunk in which the result simply took one of two versions is left out. */
export function chooseRows(rows: readonly Row[], parentCount: number, context: number, dense: boolean): void {
	for (const row of rows) row.isShown = row.addedTo !== 0n || row.lost.length > 0;
	const find = (from: number, isShown: boolean): number => {
		let at = from;
		while (at < rows.length && rows[at]?.isShown !== isShown) at++;
		return at;
	};
	/** A last row that is there only for the lines lost above it already serves as context. */
	const contextEnd = (end: number): number => end + context - Number(rows[end - 1]?.addedTo === 0n);

	const everyParent = (1n << BigInt(parentCount)) - 1n;
	for (let start = find(0, true); dense && start < rows.length; ) {
		let end = find(start, false);
		for (let next = find(end, true); next < Math.min(contextEnd(end), rows.length); next = find(end, true))
			end = find(next, false);
		const hunk = rows.slice(start, end);
		const differing = new Set(hunk.flatMap(({ addedTo, lost }) => [addedTo, ...lost.map((line) => line.parents)]));
		differing.delete(0n);
		if (differing.size === 1 && !differing.has(everyParent)) for (const row of hunk) row.isShown = false;
		start = find(end, true);
	}

	for (let start = find(0, true); start < rows.length; ) {
		for (const row of rows.slice(Math.max(start - context, 0), start)) {
			row.isLeadIn ||= !row.isShown;
			row.isShown = true;
		}
		const end = find(start, false);
		start = find(end, true);
		for (const row of rows.slice(end, Math.min(start, contextEnd(end)))) row.isShown = true;
	}
}
