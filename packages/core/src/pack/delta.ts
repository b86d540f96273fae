/**
 * A delta builds an object out of another, its base.
 *
 *     <size of the base> <size of the result> <instruction>...
 *
 *     0nnnnnnn <n bytes>                  insert these bytes
 *     1sssoooo <offset> <size>            copy from the base; each o or s bit says that one byte of the
 *                                         offset or size follows, least significant first
 */

import { allocate, copyBytes } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { corrupt } from "../errors.js";
import { type Placed, placedIn } from "./recent.js";

/** Both sizes lie within this many bytes of the start. */
export const DELTA_HEADER_LIMIT = 20;

/** A copy of no bytes would be pointless, so a size of zero stands for this. */
const DEFAULT_COPY_SIZE = 0x10000;

export function deltaResultSize(start: Uint8Array): number {
	const reader = new ByteReader(start);
	reader.littleEndianVarint();
	return reader.littleEndianVarint();
}

export function applyDelta(base: Uint8Array, delta: Uint8Array): Uint8Array {
	const place = (size: number): Placed => placedIn("blob", allocate(size));
	return applyDeltaTo(placedIn("blob", base), delta, delta.length, place).memory;
}

/** The delta is the first `length` bytes of its buffer. `place` finds room for the result. */
export function applyDeltaTo(base: Placed, delta: Uint8Array, length: number, place: (size: number) => Placed): Placed {
	const reader = new ByteReader(delta);
	if (reader.littleEndianVarint() !== base.size) throw corrupt("a delta does not fit its base");
	const size = reader.littleEndianVarint();
	// Unless the size is plausible, a dry run comes first, so that a damaged one allocates nothing.
	if (size > base.size + length) execute(base, delta, reader.offset, length, size, undefined);
	const result = place(size);
	execute(base, delta, reader.offset, length, size, result);
	return result;
}

function execute(
	base: Placed,
	delta: Uint8Array,
	start: number,
	end: number,
	total: number,
	result: Placed | undefined,
): void {
	let done = 0;
	let at = start;
	while (at < end) {
		const opcode = delta[at++] as number;
		if (opcode === 0) throw corrupt("a delta holds the reserved instruction 0");
		let source = delta;
		let from = at;
		let size = opcode;
		if (opcode & 0x80) {
			let offset = opcode & 1 ? (delta[at++] as number) : 0;
			if (opcode & 2) offset |= (delta[at++] as number) << 8;
			if (opcode & 4) offset |= (delta[at++] as number) << 16;
			if (opcode & 8) offset += (delta[at++] as number) * 2 ** 24;
			size = opcode & 16 ? (delta[at++] as number) : 0;
			if (opcode & 32) size |= (delta[at++] as number) << 8;
			if (opcode & 64) size |= (delta[at++] as number) << 16;
			size ||= DEFAULT_COPY_SIZE;
			if (offset + size > base.size) throw corrupt("a delta copies from outside its base");
			source = base.memory;
			from = base.start + offset;
		} else at += size;
		if (at > end) break;
		if (done + size > total) throw corrupt(WRONG_SIZE);
		if (result) copyBytes(source, from, result.memory, result.start + done, size);
		done += size;
	}
	if (at > end) throw corrupt("a delta ends too early");
	if (done !== total) throw corrupt(WRONG_SIZE);
}

const WRONG_SIZE = "a delta does not produce its declared size";
