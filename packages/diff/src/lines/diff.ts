/** The difference between two texts, line by line. This folder knows nothing of repositories or of output. */

import { lowerBound } from "@gitplumb/core/internal";
import { Comparison, type Region } from "./comparison.js";
import { histogram } from "./histogram.js";
import { Lines, numberLines, type Whitespace } from "./lines.js";
import { myers } from "./myers.js";
import { patience } from "./patience.js";
import { Run, slideRuns } from "./slide.js";

export type Algorithm = "myers" | "minimal" | "patience" | "histogram";

export interface LineOptions {
	readonly algorithm?: Algorithm;
	/** For patience: lines that start with one of these stay in place. */
	readonly anchors?: readonly string[];
	readonly whitespace?: Whitespace;
	/** It is on by default. */
	readonly indentHeuristic?: boolean;
	/** Where no context is wanted, Git leaves a long common end out of the comparison, which can alter the result. */
	readonly withoutContext?: boolean;
}

/** Lines `aStart` up to `aEnd` of the old text give way to `bStart` up to `bEnd` of the new. They count from 0. */
export type Edit = Region;

export interface LineDiff {
	readonly a: Lines;
	readonly b: Lines;
	/** In order, with at least one common line between any two. */
	readonly edits: readonly Edit[];
}

const TAIL_BLOCK = 1024;

export function diffLines(before: Uint8Array | Lines, after: Uint8Array | Lines, options: LineOptions = {}): LineDiff {
	const { algorithm = "myers", anchors = [], whitespace = "exact", indentHeuristic = true } = options;
	const [a, b] = [before, after].map((text) => (text instanceof Lines ? text : new Lines(text))) as [Lines, Lines];
	if (a.count === 0 || b.count === 0)
		return { a, b, edits: a.count + b.count > 0 ? [{ aStart: 0, aEnd: a.count, bStart: 0, bEnd: b.count }] : [] };
	const tail = options.withoutContext ? commonTail(a, b) : 0;
	const [old, fresh] = [a.first(a.count - tail), b.first(b.count - tail)];
	const comparison = new Comparison(numberLines(old, fresh, whitespace));
	if (algorithm === "histogram") histogram(comparison);
	else if (algorithm === "patience")
		patience(comparison, (line) => anchors.some((text) => a.text(line).startsWith(text)));
	else myers(comparison, comparison.whole, algorithm === "minimal");

	settle(comparison, indentHeuristic ? old : undefined, algorithm);
	settle(comparison.mirrored(), indentHeuristic ? fresh : undefined, algorithm);

	const edits: Edit[] = [];
	const [x, y] = runsOf(comparison);
	do if (x.size > 0 || y.size > 0) edits.push(regionOf(x, y));
	while (x.next() && y.next());
	return { a, b, edits };
}

/** Slides the changes of a comparison's first text into place. */
function settle(comparison: Comparison, text: Lines | undefined, algorithm: Algorithm): void {
	const [x, y] = runsOf(comparison);
	// A run that has moved may face lines that it has in common, since a histogram diff is not minimal.
	const compareAgain = (): void => {
		if (y.size === 0) return;
		comparison.mark(regionOf(x, y), 0);
		myers(comparison, regionOf(x, y), false);
	};
	slideRuns(x, y, text, algorithm === "histogram" ? compareAgain : undefined);
}

function runsOf({ a, b, changedA, changedB }: Comparison): [Run, Run] {
	return [new Run(a, changedA), new Run(b, changedB)];
}

function regionOf(x: Run, y: Run): Region {
	return { aStart: x.start, aEnd: x.end, bStart: y.start, bEnd: y.end };
}

/** How many lines start inside the whole blocks with which both texts end. */
function commonTail(a: Lines, b: Lines): number {
	const [aSize, bSize] = [a.data.length, b.data.length];
	const limit = Math.min(aSize, bSize);
	let same = 0;
	while (same < limit && a.data[aSize - same - 1] === b.data[bSize - same - 1]) same++;
	const cut = aSize - same + (same % TAIL_BLOCK);
	return a.count - lowerBound(a.count, (line) => a.offset(line) <= cut);
}
