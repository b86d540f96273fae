/**
 * Writes an object as a delta against another. The core's `pack/delta.ts` shows the format.
 *
 *     base     |--16--|--16--|--16--|--16--|      each block is filed under its hash
 *     target   ..new..[=====copy======]..new..    each position is looked up, and a hit grows both ways
 */

import { allocate } from "@gitplumb/core/internal";

const BLOCK = 16;
const MAX_INSERT = 127;
/** Version 2 of the pack format promises old readers no longer copy than this. */
const MAX_COPY = 0x10000;
/** In repetitive data many blocks are alike. Only so many are tried, and a match this long ends the search. */
const MAX_TRIES = 32;
const LONG_ENOUGH = 4096;
/** Room for the two sizes, and for the instruction that crosses the limit. */
const SLACK = 32;

function viewOf(bytes: Uint8Array): DataView {
	return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function hashAt(view: DataView, at: number): number {
	const front = Math.imul(view.getInt32(at, true), 0x9e3779b1) + Math.imul(view.getInt32(at + 4, true), 0x7feb352d);
	const back = Math.imul(view.getInt32(at + 8, true), 0x846ca68b) + Math.imul(view.getInt32(at + 12, true), 0x2c1b3c6d);
	return (front + back) | 0;
}

function sharedLength(a: DataView, aStart: number, b: DataView, bStart: number, limit: number): number {
	let length = 0;
	while (length + 4 <= limit && a.getInt32(aStart + length, true) === b.getInt32(bStart + length, true)) length += 4;
	while (length < limit && a.getUint8(aStart + length) === b.getUint8(bStart + length)) length++;
	return length;
}

/** A base, made ready for any number of targets. */
export class DeltaBase {
	private readonly bytes: Uint8Array;
	private readonly view: DataView;
	private readonly shift: number;
	/** For each hash, the first block that has it. Blocks count from 1, so that 0 ends a list. */
	private readonly first: Int32Array;
	private readonly next: Int32Array;

	constructor(bytes: Uint8Array) {
		const view = viewOf(bytes);
		const blocks = Math.floor(bytes.length / BLOCK);
		const shift = Math.clz32(blocks | 1);
		const slots = 2 ** (32 - shift);
		const tables = new Int32Array(slots + blocks + 1);
		const [first, next] = [tables.subarray(0, slots), tables.subarray(slots)];
		for (let block = blocks; block > 0; block--) {
			const slot = hashAt(view, (block - 1) * BLOCK) >>> shift;
			const later = first[slot] as number;
			// Of a run of equal blocks only the first is kept: a match from there is the longest.
			const repeats =
				later === block + 1 && sharedLength(view, (block - 1) * BLOCK, view, block * BLOCK, BLOCK) === BLOCK;
			next[block] = repeats ? (next[later] as number) : later;
			first[slot] = block;
		}
		[this.bytes, this.view, this.shift, this.first, this.next] = [bytes, view, shift, first, next];
	}

	/** Nothing if it would take more than `limit` bytes. */
	deltaTo(target: Uint8Array, limit: number): Uint8Array | undefined {
		const { bytes, view, first, next, shift } = this;
		const targetView = viewOf(target);
		const delta = new Instructions(limit);
		delta.size(bytes.length);
		delta.size(target.length);
		let covered = 0;
		// A match may yet reach back over the last two blocks' worth of bytes.
		let hopeless = limit + 2 * BLOCK;
		for (let at = 0, last = target.length - BLOCK; at <= last; ) {
			let from = 0;
			let length = 0;
			let block = first[hashAt(targetView, at) >>> shift] as number;
			for (let tries = MAX_TRIES; block !== 0 && tries > 0 && length < LONG_ENOUGH; tries--) {
				const start = (block - 1) * BLOCK;
				// Only a block that also matches just past the best so far can better it.
				if (bytes[start + length] === target[at + length]) {
					const shared = sharedLength(view, start, targetView, at, Math.min(bytes.length - start, target.length - at));
					if (shared > length) {
						from = start;
						length = shared;
					}
				}
				block = next[block] as number;
			}
			if (length < BLOCK) {
				if (++at > hopeless) return undefined;
				continue;
			}
			for (; at > covered && from > 0 && bytes[from - 1] === target[at - 1]; at--, from--) length++;
			if (!delta.insert(target, covered, at) || !delta.copy(from, length)) return undefined;
			at += length;
			covered = at;
			hopeless = covered + limit - delta.length + 2 * BLOCK;
		}
		return delta.insert(target, covered, target.length) ? delta.finish() : undefined;
	}
}

/** `insert` and `copy` say whether the delta is still within its limit. */
class Instructions {
	length = 0;
	private readonly limit: number;
	private buffer: Uint8Array = new Uint8Array(2 * SLACK);

	constructor(limit: number) {
		this.limit = limit;
	}

	size(value: number): void {
		let rest = value;
		for (; rest >= 128; rest = Math.floor(rest / 128)) this.buffer[this.length++] = 0x80 | (rest % 128);
		this.buffer[this.length++] = rest;
	}

	insert(source: Uint8Array, start: number, end: number): boolean {
		const needed = end - start + Math.ceil((end - start) / MAX_INSERT);
		if (this.length + needed > this.limit) return false;
		const buffer = this.reserve(needed);
		for (let at = start; at < end; ) {
			const count = Math.min(end - at, MAX_INSERT);
			buffer[this.length++] = count;
			for (const stop = at + count; at < stop; at++) buffer[this.length++] = source[at] as number;
		}
		return true;
	}

	copy(start: number, length: number): boolean {
		for (let from = start, end = start + length; from < end; from += MAX_COPY) {
			const size = Math.min(end - from, MAX_COPY) % MAX_COPY;
			const buffer = this.reserve(7);
			const opcodeAt = this.length++;
			let opcode = 0x80;
			for (let field = 0; field < 6; field++) {
				const byte = (field < 4 ? from >>> (8 * field) : size >>> (8 * (field - 4))) & 255;
				if (byte === 0) continue;
				opcode |= 1 << field;
				buffer[this.length++] = byte;
			}
			buffer[opcodeAt] = opcode;
		}
		return this.length <= this.limit;
	}

	finish(): Uint8Array {
		return this.buffer.slice(0, this.length);
	}

	private reserve(count: number): Uint8Array {
		if (this.length + count > this.buffer.length) {
			const larger = allocate(4 * this.buffer.length + count);
			larger.set(this.buffer);
			this.buffer = larger;
		}
		return this.buffer;
	}
}
