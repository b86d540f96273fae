/** The histogram diff: split at a long common run that holds the rarest line, and repeat on both sides of it. */

import { type Comparison, isOneSided, type Region } from "./comparison.js";
import { myers } from "./myers.js";

/** A line that occurs more often than this is no use as a landmark. */
const MOST_OCCURRENCES = 64;

export function histogram(comparison: Comparison): void {
	const first = new Int32Array(comparison.inA.length);
	const next = new Int32Array(comparison.a.length);
	const waiting = [comparison.whole];
	while (waiting.length > 0) {
		const region = waiting.pop() as Region;
		if (isOneSided(region)) {
			comparison.mark(region);
			continue;
		}
		const run = comparison.counting(region, () => rarestRun(comparison, region, first, next));
		if (!run) myers(comparison, region, false);
		else
			waiting.push(
				{ aStart: region.aStart, aEnd: run.aStart, bStart: region.bStart, bEnd: run.bStart },
				{ aStart: run.aEnd, aEnd: region.aEnd, bStart: run.bEnd, bEnd: region.bEnd },
			);
	}
}

/** `first` and `next` are room for lists of where each line occurs. */
function rarestRun({ a, b, inA }: Comparison, region: Region, first: Int32Array, next: Int32Array): Region | undefined {
	for (let x = region.aStart; x < region.aEnd; x++) first[a[x] as number] = region.aEnd;
	for (let x = region.aEnd - 1; x >= region.aStart; x--) {
		next[x] = first[a[x] as number] as number;
		first[a[x] as number] = x;
	}
	let best: Region | undefined;
	let bestLength = 1;
	let bestRarity = MOST_OCCURRENCES + 1;
	for (let y = region.bStart, covered = y; y < region.bEnd; y = Math.max(y + 1, covered)) {
		const line = b[y] as number;
		if (inA[line] === 0 || (inA[line] as number) > bestRarity) continue;
		for (let x = first[line] as number; x < region.aEnd; ) {
			const shift = y - x;
			let start = x;
			let end = x + 1;
			while (start > region.aStart && start + shift > region.bStart && a[start - 1] === b[start + shift - 1]) start--;
			while (end < region.aEnd && end + shift < region.bEnd && a[end] === b[end + shift]) end++;
			let rarity = inA[line] as number;
			for (let i = start; i < end && rarity > 1; i++) rarity = Math.min(rarity, inA[a[i] as number] as number);
			if (end - start > bestLength || rarity < bestRarity) {
				best = { aStart: start, aEnd: end, bStart: start + shift, bEnd: end + shift };
				bestLength = end - start;
				bestRarity = rarity;
			}
			covered = Math.max(covered, end + shift);
			while (x < end) x = next[x] as number;
		}
	}
	return bestRarity > MOST_OCCURRENCES ? undefined : best;
}
