/**
 * Where three texts differ. Each side is compared with the base, and edits of the two sides that overlap or
 * touch there make one hunk:
 *
 *     base      a  b  c  d  e  f  g
 *     ours      a [B] c  d [E] f  g         a hunk of ours, and
 *     theirs    a  b  c  d  e [F] g         a conflict over e and f
 */

import { equalBytes } from "@gitplumb/core/internal";
import { diffLines, type Edit, type LineOptions, Lines, normalize } from "@gitplumb/diff/internal";

export interface Sides<T> {
	readonly base: T;
	readonly ours: T;
	readonly theirs: T;
}

/** Line numbers, from 0. The end is not included. */
export type Span = readonly [start: number, end: number];

export interface Hunk extends Sides<Span> {
	/** Whose lines go into the result. */
	readonly winner: "ours" | "theirs" | "conflict";
}

/** Conflicts that are no further apart than this are easier to read as one. */
const LONGEST_GAP = 3;

export class HunkFinder {
	private readonly texts: Sides<Lines>;
	private readonly options: LineOptions;

	constructor(texts: Sides<Lines>, options: LineOptions) {
		this.texts = texts;
		this.options = { ...options, indentHeuristic: false };
	}

	editsOf(side: "ours" | "theirs"): readonly Edit[] {
		return diffLines(this.texts.base, this.texts[side], this.options).edits;
	}

	/** An edit that both sides have made alike is no hunk. */
	hunks(ourEdits: readonly Edit[], theirEdits: readonly Edit[]): Hunk[] {
		const hunks: Hunk[] = [];
		const [us, them] = [new EditCursor(ourEdits), new EditCursor(theirEdits)];
		while (us.next || them.next) {
			const [a, b] = [us.next, them.next];
			const start = Math.min(a?.aStart ?? Infinity, b?.aStart ?? Infinity);
			const [ourStart, theirStart] = [start + us.shift, start + them.shift];
			let end = start;
			for (let edit = us.take(end) ?? them.take(end); edit; edit = us.take(end) ?? them.take(end))
				end = Math.max(end, edit.aEnd);
			const winner = them.next === b ? "ours" : us.next === a ? "theirs" : "conflict";
			if (winner === "conflict" && this.isSameEdit(a as Edit, b as Edit)) continue;
			hunks.push({
				winner,
				base: [start, end],
				ours: [ourStart, end + us.shift],
				theirs: [theirStart, end + them.shift],
			});
		}
		return hunks;
	}

	/** Only the lines in which the two sides differ from each other stay in conflict. */
	split(hunk: Hunk): Hunk[] {
		if (hunk.winner !== "conflict" || sizeOf(hunk.ours) === 0 || sizeOf(hunk.theirs) === 0) return [hunk];
		const { edits } = diffLines(
			this.texts.ours.bytes(...hunk.ours),
			this.texts.theirs.bytes(...hunk.theirs),
			this.options,
		);
		if (edits.length === 0) return [{ ...hunk, winner: "ours" }];
		const [[x], [y]] = [hunk.ours, hunk.theirs];
		return edits.map((edit) => ({
			...hunk,
			ours: [x + edit.aStart, x + edit.aEnd],
			theirs: [y + edit.bStart, y + edit.bEnd],
		}));
	}

	/** A conflict without the lines with which both sides begin and end. */
	trim(hunk: Hunk): Hunk {
		if (hunk.winner !== "conflict") return hunk;
		let [[x, xEnd], [y, yEnd]] = [hunk.ours, hunk.theirs];
		for (; x < xEnd && y < yEnd && this.isSameLine(x, y); x++) y++;
		for (; x < xEnd && y < yEnd && this.isSameLine(xEnd - 1, yEnd - 1); xEnd--) yEnd--;
		return { ...hunk, ours: [x, xEnd], theirs: [y, yEnd] };
	}

	/** Makes one of conflicts that lie close together, or with `acrossPunctuation` have no letter or digit between them. */
	join(hunks: readonly Hunk[], acrossPunctuation: boolean): Hunk[] {
		const isSlight = (gap: Span): boolean =>
			sizeOf(gap) <= LONGEST_GAP || (acrossPunctuation && !this.texts.ours.bytes(...gap).some(isLetterOrDigit));
		const joined: Hunk[] = [];
		for (const hunk of hunks) {
			const last = joined.at(-1);
			if (last?.winner === "conflict" && hunk.winner === "conflict" && isSlight([last.ours[1], hunk.ours[0]]))
				joined[joined.length - 1] = {
					...last,
					ours: [last.ours[0], hunk.ours[1]],
					theirs: [last.theirs[0], hunk.theirs[1]],
				};
			else joined.push(hunk);
		}
		return joined;
	}

	private isSameEdit(a: Edit, b: Edit): boolean {
		if (a.aStart !== b.aStart || a.aEnd !== b.aEnd || a.bEnd - a.bStart !== b.bEnd - b.bStart) return false;
		for (let i = 0; a.bStart + i < a.bEnd; i++) if (!this.isSameLine(a.bStart + i, b.bStart + i)) return false;
		return true;
	}

	private isSameLine(ours: number, theirs: number): boolean {
		const compared = (text: Lines, line: number): Uint8Array =>
			normalize(new Lines(text.bytes(line)), this.options.whitespace ?? "exact").bytes(0);
		return equalBytes(compared(this.texts.ours, ours), compared(this.texts.theirs, theirs));
	}
}

class EditCursor {
	/** How many lines longer than the base this side has become, by the edits that have been taken. */
	shift = 0;
	private readonly edits: readonly Edit[];
	private position = 0;

	constructor(edits: readonly Edit[]) {
		this.edits = edits;
	}

	get next(): Edit | undefined {
		return this.edits[this.position];
	}

	/** The next edit, if it begins no later than that line of the base. */
	take(limit: number): Edit | undefined {
		const edit = this.next;
		if (!edit || edit.aStart > limit) return undefined;
		this.position++;
		this.shift = edit.bEnd - edit.aEnd;
		return edit;
	}
}

function sizeOf([start, end]: Span): number {
	return end - start;
}

function isLetterOrDigit(byte: number): boolean {
	return (byte >= 0x30 && byte <= 0x39) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
}
