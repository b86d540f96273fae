/** The entries of one pack file, read by offset through a cache of small windows. */

import { allocate, NO_BYTES, toHex } from "../bytes/bytes.js";
import { bytesOf, CHUNK_SIZE, STREAMING_THRESHOLD } from "../bytes/content.js";
import { ByteReader } from "../bytes/reader.js";
import { Inflater } from "../bytes/zlib.js";
import { corrupt } from "../errors.js";
import type { Hash, Zlib } from "../host/host.js";
import type { IdFormat } from "../objects/object.js";
import { PACK_HEADER_SIZE, type PackEntry, parseEntry, parsePackHeader } from "./entry.js";
import type { PackIndex } from "./pack-index.js";
import type { PooledFile } from "./pooled-file.js";
import { WINDOW_OVERLAP, WINDOW_SIZE, type Windows } from "./windows.js";

export interface PackDataOptions {
	readonly zlib: Zlib;
	readonly format: IdFormat;
	readonly windows: Windows;
	/** Added to an offset, it gives a key that no other pack uses in the caches that they share. */
	readonly keyBase: number;
}

export class PackData {
	readonly keyBase: number;
	/** Where the entries end and the checksum begins. */
	readonly end: number;
	private readonly file: PooledFile;
	private readonly options: PackDataOptions;

	constructor(file: PooledFile, index: PackIndex, options: PackDataOptions) {
		this.file = file;
		this.options = options;
		this.keyBase = options.keyBase;
		this.end = file.size - options.format.byteLength;
		const count = parsePackHeader(file.read(0, PACK_HEADER_SIZE));
		if (count !== index.count)
			throw corrupt(`it claims to have ${count} objects while its index indicates ${index.count}`);
		if (toHex(file.read(this.end, options.format.byteLength)) !== index.packChecksum) {
			throw corrupt("it is cut short, or does not match its index");
		}
	}

	entryAt(offset: number): PackEntry {
		if (offset < PACK_HEADER_SIZE || offset >= this.end) throw corrupt(`offset ${offset} lies outside the pack`);
		return parseEntry(new ByteReader(this.window(offset), offset % WINDOW_SIZE), offset, this.options.format);
	}

	inflate(entry: PackEntry): Uint8Array {
		if (entry.size > STREAMING_THRESHOLD) return bytesOf({ size: entry.size, chunks: () => this.stream(entry) });
		return this.withInflater(entry, (inflater) => inflater.readExactly(entry.size));
	}

	/** The caller has bounded the entry's size, and `output` has room for one byte more. */
	inflateInto(entry: PackEntry, output: Uint8Array, to: number): void {
		const { offset, dataOffset, size } = entry;
		const from = (offset % WINDOW_SIZE) + dataOffset - offset;
		const mayFit = from + size / 2 < WINDOW_SIZE + WINDOW_OVERLAP;
		if (mayFit && this.options.zlib.inflateAtOnce(this.window(offset), from, output, to, size)) return;
		this.withInflater(entry, (inflater) => inflater.readExactly(size, output.subarray(to, to + size + 1)));
	}

	/** Reads the whole file, and compares it with the checksum at its end. */
	hasChecksum(hash: Hash): boolean {
		return this.file.endsWithChecksum(hash, this.options.format.byteLength);
	}

	inflateStart(entry: PackEntry, length: number): Uint8Array {
		const start = allocate(length);
		return this.withInflater(entry, (inflater) => start.subarray(0, inflater.read(start)));
	}

	/** Large data goes past the cache, which it would only empty. */
	*stream(entry: PackEntry): Iterable<Uint8Array> {
		const buffer = allocate(CHUNK_SIZE);
		const inflater = this.inflaterFrom(entry, (at) => this.file.read(at, Math.min(CHUNK_SIZE, this.end - at), buffer));
		try {
			yield* inflater.chunks(entry.size);
		} finally {
			inflater.close();
		}
	}

	private withInflater<T>(entry: PackEntry, use: (inflater: Inflater) => T): T {
		const inflater = this.inflaterFrom(entry, (at) => this.window(at).subarray(at % WINDOW_SIZE));
		try {
			return use(inflater);
		} finally {
			inflater.close();
		}
	}

	private inflaterFrom({ dataOffset }: PackEntry, read: (position: number) => Uint8Array): Inflater {
		let position = dataOffset;
		return new Inflater(this.options.zlib, () => {
			const piece = position < this.end ? read(position) : NO_BYTES;
			position += piece.length;
			return piece;
		});
	}

	private window(offset: number): Uint8Array {
		const start = offset - (offset % WINDOW_SIZE);
		return this.options.windows.get(this.keyBase + start, this.file, start, this.end);
	}
}
