/**
 * A run of changed lines can slide up or down while the line that leaves it equals the one that joins it.
 * Every position is as short a diff, but they do not read equally well. Runs are merged where they touch,
 * then put opposite a change on the other side if there is one, and otherwise where the indentation suggests.
 */

import { bestEnd } from "./indentation.js";
import type { Lines } from "./lines.js";

/** The changed lines between two common ones, which may be none. Both sides have the same number of runs. */
export class Run {
	start = 0;
	end = 0;
	private readonly lines: Int32Array;
	private readonly changed: Uint8Array;

	constructor(lines: Int32Array, changed: Uint8Array) {
		this.lines = lines;
		this.changed = changed;
		this.extendDown();
	}

	get size(): number {
		return this.end - this.start;
	}

	next(): boolean {
		if (this.end === this.lines.length) return false;
		this.start = ++this.end;
		this.extendDown();
		return true;
	}

	previous(): void {
		this.end = --this.start;
		this.extendUp();
	}

	slideUp(): boolean {
		if (this.start === 0 || this.lines[this.start - 1] !== this.lines[this.end - 1]) return false;
		this.changed[--this.start] = 1;
		this.changed[--this.end] = 0;
		this.extendUp();
		return true;
	}

	slideDown(): boolean {
		if (this.end === this.lines.length || this.lines[this.start] !== this.lines[this.end]) return false;
		this.changed[this.start++] = 0;
		this.changed[this.end++] = 1;
		this.extendDown();
		return true;
	}

	private extendUp(): void {
		while (this.start > 0 && this.changed[this.start - 1]) this.start--;
	}

	private extendDown(): void {
		while (this.end < this.lines.length && this.changed[this.end]) this.end++;
	}
}

/** Settles every run of one side. With `text`, its indentation counts. `onMoved` hears of each run that moved. */
export function slideRuns(run: Run, opposite: Run, text: Lines | undefined, onMoved?: () => void): void {
	do {
		if (run.size === 0) continue;
		const { start, end } = run;
		settle(run, opposite, text);
		if (run.start !== start || run.end !== end) onMoved?.();
	} while (run.next() && opposite.next());
}

function settle(run: Run, opposite: Run, text: Lines | undefined): void {
	let highestEnd: number;
	let canFaceChange: boolean;
	let size: number;
	do {
		size = run.size;
		while (run.slideUp()) opposite.previous();
		highestEnd = run.end;
		canFaceChange = opposite.size > 0;
		while (run.slideDown()) {
			opposite.next();
			canFaceChange ||= opposite.size > 0;
		}
	} while (run.size !== size);
	if (run.end === highestEnd) return;
	const end = text && !canFaceChange ? bestEnd(text, size, highestEnd, run.end) : run.end;
	while ((canFaceChange ? opposite.size === 0 : run.end > end) && run.slideUp()) opposite.previous();
}
