/** What the algorithms work on: two sequences of numbered lines, in which they mark those that are not common. */

import type { Numbered } from "./lines.js";
import { flagTable, numberTable } from "./tables.js";

/** Some lines of each text. The ends are not included. */
export interface Region {
	readonly aStart: number;
	readonly aEnd: number;
	readonly bStart: number;
	readonly bEnd: number;
}

export class Comparison {
	readonly a: Int32Array;
	readonly b: Int32Array;
	readonly changedA: Uint8Array;
	readonly changedB: Uint8Array;
	/** How often each line occurs in the region that is being `counting`. */
	readonly inA: Int32Array;
	readonly inB: Int32Array;

	/** With an `original`, it is that comparison seen from the other side. */
	constructor({ a, b, kinds }: Numbered, original?: Comparison) {
		this.a = a;
		this.b = b;
		this.changedA = original?.changedB ?? flagTable(a.length);
		this.changedB = original?.changedA ?? flagTable(b.length);
		this.inA = original?.inB ?? numberTable(kinds);
		this.inB = original?.inA ?? numberTable(kinds);
	}

	mirrored(): Comparison {
		return new Comparison({ a: this.b, b: this.a, kinds: this.inA.length }, this);
	}

	get whole(): Region {
		return { aStart: 0, aEnd: this.a.length, bStart: 0, bEnd: this.b.length };
	}

	mark({ aStart, aEnd, bStart, bEnd }: Region, value = 1): void {
		this.changedA.fill(value, aStart, aEnd);
		this.changedB.fill(value, bStart, bEnd);
	}

	/** Runs `work` with the lines of a region counted. */
	counting<T>({ aStart, aEnd, bStart, bEnd }: Region, work: () => T): T {
		const { a, b, inA, inB } = this;
		for (let i = aStart; i < aEnd; i++) (inA[a[i] as number] as number)++;
		for (let i = bStart; i < bEnd; i++) (inB[b[i] as number] as number)++;
		const result = work();
		for (let i = aStart; i < aEnd; i++) inA[a[i] as number] = 0;
		for (let i = bStart; i < bEnd; i++) inB[b[i] as number] = 0;
		return result;
	}
}

export function isOneSided({ aStart, aEnd, bStart, bEnd }: Region): boolean {
	return aStart === aEnd || bStart === bEnd;
}

/** A region without the lines that both sides start and end with. */
export function trimmed(a: Int32Array, b: Int32Array, region: Region): Region {
	let { aStart, aEnd, bStart, bEnd } = region;
	for (; aStart < aEnd && bStart < bEnd && a[aStart] === b[bStart]; aStart++) bStart++;
	for (; aStart < aEnd && bStart < bEnd && a[aEnd - 1] === b[bEnd - 1]; aEnd--) bEnd--;
	return { aStart, aEnd, bStart, bEnd };
}
