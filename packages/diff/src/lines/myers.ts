/**
 * Myers' "An O(ND) Difference Algorithm and Its Variations", in its form for linear space: search from both
 * corners of the edit graph until the searches meet, split there, and repeat. Diagonal `k` holds the points
 * at which `x - y = k`. Unless the result must be minimal, an expensive search settles for a good split.
 * Which diff comes out depends on every threshold here, so they are those that Git's output shows.
 */

import { type Comparison, isOneSided, type Region, trimmed } from "./comparison.js";
import { numberTable } from "./tables.js";

const MOST_OCCURRENCES = 1024;
const NEIGHBOURHOOD = 100;
const LONG_SNAKE = 20;
const CHEAP_COST = 256;
const FAR = 0x7fffffff;

export function myers(comparison: Comparison, region: Region, minimal: boolean): void {
	const { a, b, inA, inB, changedA, changedB } = comparison;
	const core = trimmed(a, b, region);
	if (isOneSided(core)) {
		comparison.mark(core);
		return;
	}
	const often = (lines: number): number => (minimal ? FAR : Math.min(roughRoot(lines), MOST_OCCURRENCES));
	const [keptA, keptB] = comparison.counting(region, () => [
		worthSearching(a, core.aStart, core.aEnd, inB, often(region.aEnd - region.aStart)),
		worthSearching(b, core.bStart, core.bEnd, inA, often(region.bEnd - region.bStart)),
	]) as [Int32Array, Int32Array];
	const search = new Search(
		keptA.map((line) => a[line] as number),
		keptB.map((line) => b[line] as number),
	);
	comparison.mark(core);
	for (const line of keptA) changedA[line] = 0;
	for (const line of keptB) changedB[line] = 0;
	search.run(minimal, ({ aStart, aEnd, bStart, bEnd }) => {
		for (let i = aStart; i < aEnd; i++) changedA[keptA[i] as number] = 1;
		for (let i = bStart; i < bEnd; i++) changedB[keptB[i] as number] = 1;
	});
}

/** A power of two near the square root. */
function roughRoot(number: number): number {
	return 2 ** Math.ceil((32 - Math.clz32(number)) / 2);
}

/**
 * The lines that may be common. One that the other side lacks cannot be, and one that it has `often`, such as
 * a blank line, would only make a poor match if it stands among such lines.
 */
function worthSearching(lines: Int32Array, start: number, end: number, inOther: Int32Array, often: number): Int32Array {
	const surroundings = (line: number, step: number): { absent: number; frequent: number } => {
		const found = { absent: 0, frequent: 1 };
		for (let i = line + step; i >= start && i < end && Math.abs(i - line) <= NEIGHBOURHOOD; i += step) {
			const count = inOther[lines[i] as number] as number;
			if (count === 0) found.absent++;
			else if (count >= often) found.frequent++;
			else break;
		}
		return found;
	};
	const isStranded = (line: number): boolean => {
		const above = surroundings(line, -1);
		const below = above.absent > 0 && surroundings(line, 1);
		return below && below.absent > 0 && 3 * (above.frequent + below.frequent) < above.absent + below.absent;
	};
	const kept = numberTable(end - start);
	let length = 0;
	for (let line = start; line < end; line++) {
		const count = inOther[lines[line] as number] as number;
		if (count > 0 && (count < often || !isStranded(line))) kept[length++] = line;
	}
	return kept.subarray(0, length);
}

interface Split {
	readonly x: number;
	readonly y: number;
	/** The half whose best path is still unknown, if the search was cut short. */
	readonly unexplored?: "before" | "after";
}

/** One of the two searches: how far it has come on each of the diagonals from `low` to `high`. */
class Front {
	readonly reach: Int32Array;
	/** Added to a diagonal to find its place in `reach`. */
	readonly shift: number;
	/** 1 for the search from the start, and -1 for the one from the end. */
	readonly direction: number;
	origin = 0;
	low = 0;
	high = 0;

	constructor(width: number, height: number, direction: number) {
		this.reach = numberTable(width + height + 3);
		this.shift = height + 1;
		this.direction = direction;
	}

	start(x: number, y: number): void {
		this.origin = this.low = this.high = x - y;
		this.reach[x - y + this.shift] = x;
	}

	at(diagonal: number): number {
		return this.reach[diagonal + this.shift] as number;
	}

	/** One more edit reaches the neighbouring diagonals, as far as the region has any. */
	widen({ aStart, aEnd, bStart, bEnd }: Region): void {
		const unreached = this.direction > 0 ? -1 : FAR;
		if (this.low > aStart - bEnd) this.reach[--this.low - 1 + this.shift] = unreached;
		else this.low++;
		if (this.high < aEnd - bStart) this.reach[++this.high + 1 + this.shift] = unreached;
		else this.high--;
	}
}

class Search {
	private readonly a: Int32Array;
	private readonly b: Int32Array;
	private readonly forward: Front;
	private readonly backward: Front;
	private readonly highestCost: number;
	private sawLongSnake = false;

	constructor(a: Int32Array, b: Int32Array) {
		this.a = a;
		this.b = b;
		this.forward = new Front(a.length, b.length, 1);
		this.backward = new Front(a.length, b.length, -1);
		this.highestCost = Math.max(roughRoot(a.length + b.length + 3), CHEAP_COST);
	}

	run(minimal: boolean, report: (changed: Region) => void): void {
		const waiting: [Region, boolean][] = [
			[{ aStart: 0, aEnd: this.a.length, bStart: 0, bEnd: this.b.length }, minimal],
		];
		for (let next = waiting.pop(); next; next = waiting.pop()) {
			const region = trimmed(this.a, this.b, next[0]);
			if (isOneSided(region)) {
				report(region);
				continue;
			}
			const { aStart, aEnd, bStart, bEnd } = region;
			const { x, y, unexplored } = this.split(region, next[1]);
			waiting.push(
				[{ aStart, aEnd: x, bStart, bEnd: y }, unexplored !== "before"],
				[{ aStart: x, aEnd, bStart: y, bEnd }, unexplored !== "after"],
			);
		}
	}

	private split(region: Region, minimal: boolean): Split {
		const { forward, backward } = this;
		forward.start(region.aStart, region.bStart);
		backward.start(region.aEnd, region.bEnd);
		const isOdd = ((forward.origin - backward.origin) & 1) === 1;
		for (let cost = 1; ; cost++) {
			this.sawLongSnake = false;
			const meeting = this.advance(region, isOdd) ?? this.retreat(region, !isOdd);
			if (meeting) return meeting;
			if (minimal) continue;
			const shortcut =
				this.sawLongSnake &&
				cost > CHEAP_COST &&
				(this.promising(forward, region, cost) ?? this.promising(backward, region, cost));
			if (shortcut) return shortcut;
			if (cost >= this.highestCost) return this.furthest(region);
		}
	}

	private advance(region: Region, mayMeet: boolean): Split | undefined {
		const { a, b, forward, backward } = this;
		const { aEnd, bEnd } = region;
		forward.widen(region);
		for (let k = forward.high; k >= forward.low; k -= 2) {
			const from = Math.max(forward.at(k - 1) + 1, forward.at(k + 1));
			let x = from;
			while (x < aEnd && x - k < bEnd && a[x] === b[x - k]) x++;
			if (x - from > LONG_SNAKE) this.sawLongSnake = true;
			forward.reach[k + forward.shift] = x;
			if (mayMeet && k >= backward.low && k <= backward.high && backward.at(k) <= x) return { x, y: x - k };
		}
		return undefined;
	}

	private retreat(region: Region, mayMeet: boolean): Split | undefined {
		const { a, b, forward, backward } = this;
		const { aStart, bStart } = region;
		backward.widen(region);
		for (let k = backward.high; k >= backward.low; k -= 2) {
			const from = Math.min(backward.at(k - 1), backward.at(k + 1) - 1);
			let x = from;
			while (x > aStart && x - k > bStart && a[x - 1] === b[x - k - 1]) x--;
			if (from - x > LONG_SNAKE) this.sawLongSnake = true;
			backward.reach[k + backward.shift] = x;
			if (mayMeet && k >= forward.low && k <= forward.high && x <= forward.at(k)) return { x, y: x - k };
		}
		return undefined;
	}

	/** The best point that has come far for its cost, and by way of a long run of equal lines. */
	private promising(front: Front, { aStart, aEnd, bStart, bEnd }: Region, cost: number): Split | undefined {
		const isForward = front.direction > 0;
		let best: Split | undefined;
		let bar = 4 * cost;
		for (let k = front.high; k >= front.low; k -= 2) {
			const x = front.at(k);
			const y = x - k;
			const gain = (isForward ? x - aStart + y - bStart : aEnd - x + bEnd - y) - Math.abs(k - front.origin);
			if (gain <= bar || x <= aStart || x >= aEnd || y <= bStart || y >= bEnd) continue;
			const run = isForward ? x - LONG_SNAKE : x;
			if (run < aStart || run - k < bStart || run + LONG_SNAKE > aEnd || run - k + LONG_SNAKE > bEnd) continue;
			if (this.a.subarray(run, run + LONG_SNAKE).some((line, i) => line !== this.b[run - k + i])) continue;
			bar = gain;
			best = { x, y, unexplored: isForward ? "after" : "before" };
		}
		return best;
	}

	/** The point that either search has taken furthest from its corner. */
	private furthest({ aStart, aEnd, bStart, bEnd }: Region): Split {
		const { forward, backward } = this;
		let ahead = { x: -1, y: 0 };
		for (let k = forward.high; k >= forward.low; k -= 2) {
			const x = Math.min(forward.at(k), aEnd, bEnd + k);
			if (2 * x - k > ahead.x + ahead.y) ahead = { x, y: x - k };
		}
		let behind = { x: FAR, y: 0 };
		for (let k = backward.high; k >= backward.low; k -= 2) {
			const x = Math.max(backward.at(k), aStart, bStart + k);
			if (2 * x - k < behind.x + behind.y) behind = { x, y: x - k };
		}
		return aEnd + bEnd - behind.x - behind.y < ahead.x + ahead.y - aStart - bStart
			? { ...ahead, unexplored: "after" }
			: { ...behind, unexplored: "before" };
	}
}
