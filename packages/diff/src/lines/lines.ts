/** A text as lines, and lines as numbers: equal lines get the same one, so that no algorithm compares bytes. */

import { CR, decodeText, LF, SPACE } from "@gitplumb/core/internal";
import { flagTable, numberTable } from "./tables.js";

export const TAB = 9;

/** What is ignored when lines are compared, from nothing to most. */
export const WHITESPACE_MODES = ["exact", "cr-at-eol", "space-at-eol", "space-change", "all-space"] as const;
export type Whitespace = (typeof WHITESPACE_MODES)[number];

export function isSpaceByte(byte: number | undefined): boolean {
	return byte === SPACE || byte === TAB || byte === LF || byte === CR;
}

export class Lines {
	readonly data: Uint8Array;
	/** Where each line starts, and then where the last one ends. A line includes its LF. */
	readonly starts: Int32Array;
	readonly count: number;

	constructor(data: Uint8Array, starts: Int32Array = findStarts(data)) {
		this.data = data;
		this.starts = starts;
		this.count = starts.length - 1;
	}

	/** Whether the last line has no LF. */
	get isIncomplete(): boolean {
		return this.count > 0 && this.data[this.offset(this.count) - 1] !== LF;
	}

	offset(line: number): number {
		return this.starts[line] as number;
	}

	bytes(start: number, end: number = start + 1): Uint8Array {
		return this.data.subarray(this.offset(start), this.offset(end));
	}

	/** Without its LF. */
	text(line: number): string {
		return this.texts(line, line + 1)[0] as string;
	}

	texts(start: number, end: number): string[] {
		return start < end ? decodeText(this.bytes(start, end)).split("\n", end - start) : [];
	}

	isBlank(line: number): boolean {
		return this.bytes(line).every(isSpaceByte);
	}

	first(count: number): Lines {
		return count === this.count ? this : new Lines(this.data, this.starts.subarray(0, count + 1));
	}
}

function viewOf(data: Uint8Array): DataView {
	return new DataView(data.buffer, data.byteOffset, data.length);
}

function findStarts(data: Uint8Array): Int32Array {
	const { length } = data;
	const view = viewOf(data);
	let starts = numberTable((length >>> 5) + 16);
	let count = 1;
	for (let at = 0; at < length; ) {
		// Four bytes at a time: the subtraction borrows from a byte only if that is an LF.
		for (; at + 4 <= length; at += 4) {
			const word = view.getInt32(at, true) ^ 0x0a0a0a0a;
			if (((word - 0x01010101) & ~word & 0x80808080) !== 0) break;
		}
		while (at < length && data[at++] !== LF);
		if (count === starts.length) {
			const larger = numberTable(count * 2);
			larger.set(starts);
			starts = larger;
		}
		starts[count++] = at;
	}
	return starts.subarray(0, count);
}

/** The number of each line of two texts. All are below `kinds`. */
export interface Numbered {
	readonly a: Int32Array;
	readonly b: Int32Array;
	readonly kinds: number;
}

export function numberLines(oldLines: Lines, newLines: Lines, whitespace: Whitespace): Numbered {
	const [first, second] = [normalize(oldLines, whitespace), normalize(newLines, whitespace)];
	const table = new LineTable(first, second);
	const a = numberTable(first.count);
	const b = numberTable(second.count);
	for (let line = 0; line < a.length; line++) a[line] = table.numberOf(line);
	// Most lines follow the same line as before, which one comparison confirms without hashing.
	for (let line = 0, guess = 0; line < b.length; line++, guess++) {
		if (guess < a.length && table.areEqual(guess, a.length + line)) b[line] = a[guess] as number;
		else {
			const number = table.numberOf(a.length + line);
			b[line] = number;
			if (number < a.length && table.isUnique(number)) guess = number;
		}
	}
	return { a, b, kinds: a.length + b.length };
}

/** Lines are counted through both texts, and a line's number is the position of the first that equals it. */
class LineTable {
	private readonly first: Lines;
	private readonly second: Lines;
	private readonly firstView: DataView;
	private readonly secondView: DataView;
	/** Open addressing. A slot holds a position plus one. */
	private readonly slots: Int32Array;
	private readonly hashes: Int32Array;
	private readonly repeats: Uint8Array;

	constructor(first: Lines, second: Lines) {
		const total = first.count + second.count;
		this.first = first;
		this.second = second;
		this.firstView = viewOf(first.data);
		this.secondView = viewOf(second.data);
		this.slots = numberTable(2 ** (32 - Math.clz32(total + (total >>> 2))));
		this.hashes = numberTable(total);
		this.repeats = flagTable(total);
	}

	isUnique(number: number): boolean {
		return this.repeats[number] === 0;
	}

	numberOf(position: number): number {
		const { slots, hashes } = this;
		const hash = this.hash(position);
		const mask = slots.length - 1;
		for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
			const other = (slots[slot] as number) - 1;
			if (other < 0) {
				slots[slot] = position + 1;
				hashes[position] = hash;
				return position;
			}
			if (hashes[other] === hash && this.areEqual(other, position)) {
				if (position < this.first.count) this.repeats[other] = 1;
				return other;
			}
		}
	}

	areEqual(one: number, other: number): boolean {
		const length = this.length(one);
		if (length !== this.length(other)) return false;
		const a = this.view(one);
		const b = this.view(other);
		const from = this.start(one);
		const to = this.start(other);
		let i = 0;
		for (; i + 4 <= length; i += 4) if (a.getInt32(from + i, true) !== b.getInt32(to + i, true)) return false;
		for (; i < length; i++) if (a.getUint8(from + i) !== b.getUint8(to + i)) return false;
		return true;
	}

	private hash(position: number): number {
		const view = this.view(position);
		let at = this.start(position);
		const end = at + this.length(position);
		let hash = 0;
		for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x2c1b3c6d);
		for (; at < end; at++) hash = Math.imul(hash ^ view.getUint8(at), 0x297a2d39);
		return hash ^ (hash >>> 16);
	}

	private view(position: number): DataView {
		return position < this.first.count ? this.firstView : this.secondView;
	}

	private start(position: number): number {
		const { first } = this;
		return position < first.count ? first.offset(position) : this.second.offset(position - first.count);
	}

	private length(position: number): number {
		const { first, second } = this;
		const end = position < first.count ? first.offset(position + 1) : second.offset(position - first.count + 1);
		return end - this.start(position);
	}
}

/** The same lines without their ends, and without what is to be ignored. */
export function normalize(lines: Lines, whitespace: Whitespace): Lines {
	if (whitespace === "exact") return lines;
	const { data, count } = lines;
	const kept = flagTable(lines.offset(count));
	const starts = numberTable(count + 1);
	const squeezes = whitespace === "space-change" || whitespace === "all-space";
	let length = 0;
	for (let line = 0; line < count; line++) {
		const start = lines.offset(line);
		let end = lines.offset(line + 1);
		if (whitespace !== "cr-at-eol") while (end > start && isSpaceByte(data[end - 1])) end--;
		else if (data[end - 1] === LF) end -= end - start > 1 && data[end - 2] === CR ? 2 : 1;
		for (let at = start; at < end; at++) {
			if (!squeezes || !isSpaceByte(data[at])) kept[length++] = data[at] as number;
			else if (whitespace === "space-change" && !isSpaceByte(data[at + 1])) kept[length++] = SPACE;
		}
		starts[line + 1] = length;
	}
	return new Lines(kept, starts);
}
