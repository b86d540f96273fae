/** Bram Cohen's patience diff: align the lines that occur once on each side, then do the same between them. */

import { lowerBound } from "@gitplumb/core/internal";
import { type Comparison, isOneSided, type Region } from "./comparison.js";
import { myers } from "./myers.js";

interface Pair {
	readonly x: number;
	readonly y: number;
	readonly previous: Pair | undefined;
}

/** A line of the first text that `isAnchor` is kept in place if that can be done. */
export function patience(comparison: Comparison, isAnchor: (line: number) => boolean): void {
	const { a, b } = comparison;
	const positions = new Int32Array(comparison.inB.length);
	const waiting = [comparison.whole];
	for (let region = waiting.pop(); region; region = waiting.pop()) {
		if (isOneSided(region)) {
			comparison.mark(region);
			continue;
		}
		let pair = longestChain(comparison, region, positions, isAnchor);
		if (!pair) {
			myers(comparison, region, false);
			continue;
		}
		// Each gap is narrowed from its end, unless that is the region's, and then from its start.
		let { aEnd, bEnd } = region;
		for (let isLast = true; ; isLast = false) {
			let aStart = pair ? pair.x + 1 : region.aStart;
			let bStart = pair ? pair.y + 1 : region.bStart;
			for (; !isLast && aStart < aEnd && bStart < bEnd && a[aEnd - 1] === b[bEnd - 1]; aEnd--) bEnd--;
			for (; aStart < aEnd && bStart < bEnd && a[aStart] === b[bStart]; aStart++) bStart++;
			if (aStart < aEnd || bStart < bEnd) waiting.push({ aStart, aEnd, bStart, bEnd });
			if (!pair) break;
			({ x: aEnd, y: bEnd, previous: pair } = pair);
		}
	}
}

/** The last of the most unique lines that are in the same order on both sides. */
function longestChain(
	comparison: Comparison,
	region: Region,
	positions: Int32Array,
	isAnchor: (line: number) => boolean,
): Pair | undefined {
	const { a, b, inA, inB } = comparison;
	for (let y = region.bStart; y < region.bEnd; y++) positions[b[y] as number] = y;
	return comparison.counting(region, () => {
		const piles: Pair[] = [];
		let settled = 0;
		for (let x = region.aStart; x < region.aEnd; x++) {
			const line = a[x] as number;
			if (inA[line] !== 1 || inB[line] !== 1) continue;
			const y = positions[line] as number;
			const pile = lowerBound(piles.length, (i) => (piles[i] as Pair).y < y);
			if (pile < settled) continue;
			piles[pile] = { x, y, previous: pile > 0 ? piles[pile - 1] : undefined };
			if (isAnchor(x)) settled = piles.length = pile + 1;
		}
		return piles.at(-1);
	});
}
