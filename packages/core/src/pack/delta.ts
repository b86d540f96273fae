/**
 * A delta builds an object out of another, its base.
 *
 *     <size of the base> <size of the result> <instruction>...
 *
 *     0nnnnnnn <n bytes>                  insert these bytes
 *     1sssoooo <offset> <size>            copy from the base; each o or s bit says that one byte of the
 *                                         offset or size follows, least significant first
 */

import { allocate } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { corrupt } from "../errors.js";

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
	const reader = new ByteReader(delta);
	if (reader.littleEndianVarint() !== base.length) throw corrupt("a delta does not fit its base");
	const size = reader.littleEndianVarint();
	// A dry run comes first, so that a damaged size allocates nothing.
	if (execute(base, delta, reader.offset) !== size) throw corrupt("a delta does not produce its declared size");
	const result = allocate(size);
	execute(base, delta, reader.offset, result);
	return result;
}

/** Returns how many bytes the instructions produce, and puts them into `result` if there is one. */
function execute(base: Uint8Array, delta: Uint8Array, start: number, result?: Uint8Array): number {
	const reader = new ByteReader(delta, start);
	let length = 0;
	while (reader.remaining > 0) {
		const opcode = reader.byte();
		if (opcode === 0) throw corrupt("a delta holds the reserved instruction 0");
		const isCopy = opcode & 0x80;
		const source = isCopy ? base : delta;
		const offset = isCopy ? sparseNumber(reader, opcode & 0x0f) : reader.skip(opcode);
		const size = isCopy ? sparseNumber(reader, (opcode >> 4) & 0x07) || DEFAULT_COPY_SIZE : opcode;
		if (offset + size > source.length) throw corrupt("a delta copies from outside its base");
		result?.set(source.subarray(offset, offset + size), length);
		length += size;
	}
	return length;
}

function sparseNumber(reader: ByteReader, presentBytes: number): number {
	let value = 0;
	for (let bits = presentBytes, scale = 1; bits !== 0; bits >>= 1, scale *= 256) {
		if (bits & 1) value += reader.byte() * scale;
	}
	return value;
}
