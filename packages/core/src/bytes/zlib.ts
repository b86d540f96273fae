/** Inflating and deflating in pieces, over the one zlib call that a host provides. */

import { corrupt } from "../errors.js";
import type { Zlib, ZlibStream } from "../host/host.js";
import { allocate, NO_BYTES } from "./bytes.js";
import { CHUNK_SIZE } from "./content.js";

/** Returns the next piece of compressed data, and an empty one at the end. */
export type Pull = () => Uint8Array;

const ONE_SPARE_BYTE = new Uint8Array(1);

/** Reads one zlib stream. It never inflates more than it is asked for, whatever the data holds. */
export class Inflater {
	private readonly stream: ZlibStream;
	private readonly pull: Pull;
	private input: Uint8Array = NO_BYTES;
	private ended = false;
	/** How many compressed bytes the stream has taken so far. */
	consumed = 0;

	constructor(zlib: Zlib, pull: Pull) {
		this.stream = zlib.inflater();
		this.pull = pull;
	}

	/** Fills `into` and returns its length, or less if the stream ends first. */
	read(into: Uint8Array): number {
		let filled = 0;
		while (filled < into.length && !this.ended) {
			if (this.input.length === 0) this.input = this.pull();
			const last = this.input.length === 0;
			const { consumed, produced } = this.stream.process(this.input, filled ? into.subarray(filled) : into, last);
			this.input = this.input.subarray(consumed);
			this.consumed += consumed;
			filled += produced;
			this.ended = filled < into.length && (last || this.input.length > 0);
		}
		return filled;
	}

	/** The rest of the stream, which must be exactly `size` bytes. The caller bounds `size`. */
	readExactly(size: number, data: Uint8Array = allocate(size + 1)): Uint8Array {
		// Room for one byte too many shows in a single call that the stream ends where it should.
		const length = this.read(data);
		if (length !== size) throw wrongSize(length > size);
		return data.subarray(0, size);
	}

	/** Like `readExactly`, in pieces that share one buffer. */
	*chunks(size: number): Iterable<Uint8Array> {
		const buffer = allocate(Math.min(size, CHUNK_SIZE));
		for (let left = size; left > 0; left -= buffer.length) {
			const chunk = buffer.subarray(0, Math.min(left, buffer.length));
			if (this.read(chunk) < chunk.length) throw wrongSize(false);
			yield chunk;
		}
		if (this.read(ONE_SPARE_BYTE) > 0) throw wrongSize(true);
	}

	close(): void {
		this.stream.close();
	}
}

function wrongSize(tooLong: boolean): Error {
	return corrupt(`its data ${tooLong ? "inflates past" : "is shorter than"} its declared size`);
}

/** Writes one zlib stream. What it passes to `emit` is valid only during that call. */
export class Deflater {
	private readonly stream: ZlibStream;
	private readonly buffer: Uint8Array;
	private readonly emit: (compressed: Uint8Array) => void;
	private filled = 0;

	constructor(zlib: Zlib, level: number, expectedSize: number, emit: (compressed: Uint8Array) => void) {
		this.stream = zlib.deflater(level);
		this.buffer = allocate(Math.min(expectedSize + 128, CHUNK_SIZE));
		this.emit = emit;
	}

	write(data: Uint8Array, last = false): void {
		for (let input = data, full = true; full; ) {
			const { consumed, produced } = this.stream.process(input, this.buffer.subarray(this.filled), last);
			input = input.subarray(consumed);
			this.filled += produced;
			full = this.filled === this.buffer.length;
			if (full || last) {
				this.emit(this.buffer.subarray(0, this.filled));
				this.filled = 0;
			}
		}
	}

	close(): void {
		this.stream.close();
	}
}
