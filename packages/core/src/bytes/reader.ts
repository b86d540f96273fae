import { corrupt } from "../errors.js";
import { toHex } from "./bytes.js";

/** A cursor over binary data. Numbers are big-endian. Reading past the end reports damage. */
export class ByteReader {
	readonly data: Uint8Array;
	offset: number;

	constructor(data: Uint8Array, offset = 0) {
		this.data = data;
		this.offset = offset;
	}

	get remaining(): number {
		return this.data.length - this.offset;
	}

	byte(): number {
		return this.data[this.skip(1)] as number;
	}

	/** An unsigned number that takes `width` bytes. */
	uint(width: number): number {
		let value = 0;
		for (let at = this.skip(width); at < this.offset; at++) value = value * 256 + (this.data[at] as number);
		return value;
	}

	/**
	 * Seven bits to a byte, the most significant first; the top bit says that more follow. Each further
	 * byte adds one, so that no number has two spellings. Packs, index version 4 and reftable share it.
	 */
	varint(): number {
		let byte = this.byte();
		let value = byte & 0x7f;
		while (byte & 0x80) {
			byte = this.byte();
			value = (value + 1) * 128 + (byte & 0x7f);
			if (value > Number.MAX_SAFE_INTEGER) throw corrupt("a number is too large");
		}
		return value;
	}

	/** Seven bits to a byte, the least significant first, as sizes are written in a pack. */
	littleEndianVarint(): number {
		let value = 0;
		for (let scale = 1; scale <= 2 ** 49; scale *= 128) {
			const byte = this.byte();
			value += (byte & 0x7f) * scale;
			if (!(byte & 0x80)) return value;
		}
		throw corrupt("a size is too large");
	}

	bytes(length: number): Uint8Array {
		return this.data.subarray(this.skip(length), this.offset);
	}

	hex(length: number): string {
		return toHex(this.data, this.skip(length), length);
	}

	/** The bytes before the next `terminator`, which is consumed too. */
	until(terminator: number): Uint8Array {
		const end = this.data.indexOf(terminator, this.offset);
		if (end < 0) throw corrupt("it ends too early");
		return this.data.subarray(this.skip(end + 1 - this.offset), end);
	}

	/** Moves past `length` bytes, and returns where they began. */
	skip(length: number): number {
		if (length < 0 || length > this.remaining) throw corrupt("it ends too early");
		const start = this.offset;
		this.offset += length;
		return start;
	}
}
