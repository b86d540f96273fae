/**
 * The indent heuristic: a change reads best if it starts and ends between blocks, next to blank lines and at
 * a shallow depth. The weights were fitted to diffs that people rated, and have to be Git's to give its output.
 */

import { SPACE } from "@gitplumb/core/internal";
import { isSpaceByte, type Lines, TAB } from "./lines.js";

const BLANK = -1;
const DEEPEST = 200;
const MOST_BLANKS = 20;
const FURTHEST_SLIDE = 100;

const PENALTY = {
	startOfFile: 1,
	endOfFile: 21,
	blankNearby: -30,
	blankBelow: 6,
	depth: 60,
	/** By how the line below the cut is indented against the one above: without and with blank lines between. */
	deeper: [-4, 10],
	opensBlock: [24, 17],
	closesBlock: [23, 17],
} as const;

/** Where a run of `size` lines should end, from `highest` to `lowest`. Of equals, the lowest wins. */
export function bestEnd(text: Lines, size: number, highest: number, lowest: number): number {
	let best: { end: number; depth: number; penalty: number } | undefined;
	for (let end = Math.max(highest, lowest - size - 1, lowest - FURTHEST_SLIDE); end <= lowest; end++) {
		const [top, bottom] = [rateCut(text, end - size), rateCut(text, end)];
		const depth = top.depth + bottom.depth;
		const penalty = top.penalty + bottom.penalty;
		if (!best || PENALTY.depth * Math.sign(depth - best.depth) + penalty <= best.penalty)
			best = { end, depth, penalty };
	}
	return best?.end ?? lowest;
}

/** How bad it is to cut just above `line`. */
function rateCut(text: Lines, line: number): { depth: number; penalty: number } {
	const own = line < text.count ? depthOf(text, line) : BLANK;
	const above = nearestText(text, line, -1);
	const below = nearestText(text, line, 1);
	const depth = own === BLANK ? below.depth : own;
	const blanksBelow = own === BLANK ? 1 + below.blanks : 0;
	const blanks = above.blanks + blanksBelow;
	let penalty = PENALTY.blankNearby * blanks + PENALTY.blankBelow * blanksBelow;
	if (line === 0) penalty += PENALTY.startOfFile;
	if (line >= text.count) penalty += PENALTY.endOfFile;
	if (depth !== BLANK && above.depth !== BLANK && depth !== above.depth) {
		const step = depth > above.depth ? "deeper" : below.depth > depth ? "opensBlock" : "closesBlock";
		penalty += PENALTY[step][blanks > 0 ? 1 : 0];
	}
	return { depth, penalty };
}

function nearestText(text: Lines, from: number, step: number): { blanks: number; depth: number } {
	let blanks = 0;
	for (let line = from + step; line >= 0 && line < text.count; line += step) {
		const depth = depthOf(text, line);
		if (depth !== BLANK) return { blanks, depth };
		if (++blanks === MOST_BLANKS) return { blanks, depth: 0 };
	}
	return { blanks, depth: BLANK };
}

function depthOf(text: Lines, line: number): number {
	let depth = 0;
	for (let at = text.offset(line); at < text.offset(line + 1); at++) {
		const byte = text.data[at];
		if (!isSpaceByte(byte)) return depth;
		if (byte === SPACE) depth++;
		else if (byte === TAB) depth += 8 - (depth % 8);
		if (depth >= DEEPEST) return DEEPEST;
	}
	return BLANK;
}
