/**
 * A pack's index finds an object's offset from its id.
 *
 *     version 2:  "\377tOc" <2: 4>
 *                 <fan-out: 256 x 4>       how many ids begin with a byte up to this one
 *                 <ids, sorted>
 *                 <CRC-32s: n x 4>
 *                 <offsets: n x 4>         with the top bit set, a position in the next table
 *                 <large offsets: 8 each>
 *                 <pack's checksum> <index's checksum>
 *
 *     version 1:  <fan-out> { <offset: 4> <id> }... <pack's checksum> <index's checksum>
 *
 * Only the part for one first byte is read at a time, so finding one object in a huge pack reads little.
 */

import { allocate, fromHex, lowerBound, toHex } from "../bytes/bytes.js";
import { CHUNK_SIZE } from "../bytes/content.js";
import { ByteReader } from "../bytes/reader.js";
import { corrupt, decoding } from "../errors.js";
import type { Hash } from "../host/host.js";
import type { IdFormat, ObjectId } from "../objects/object.js";
import type { PooledFile } from "./pooled-file.js";

const SIGNATURE = 0xff744f63;
const FAN_OUT_SIZE = 256 * 4;
const LARGE_OFFSET_FLAG = 2 ** 31;

/** The entries whose ids share a first byte. In version 1 both views are of the same interleaved bytes. */
interface Bucket {
	readonly count: number;
	readonly ids: Uint8Array;
	readonly offsets: Uint8Array;
}

export class PackIndex {
	readonly count: number;
	readonly packChecksum: string;
	private readonly file: PooledFile;
	private readonly idLength: number;
	private readonly version: 1 | 2;
	private readonly fanOut: number[] = [];
	private readonly buckets: (Bucket | undefined)[] = new Array(256);
	private readonly idStride: number;
	private readonly offsetStride: number;
	private readonly tableStart: number;

	constructor(file: PooledFile, format: IdFormat) {
		this.file = file;
		this.idLength = format.byteLength;
		const reader = new ByteReader(file.read(0, 8 + FAN_OUT_SIZE));
		this.version = reader.uint(4) === SIGNATURE ? 2 : 1;
		if (this.version === 1) reader.offset = 0;
		else if (reader.uint(4) !== 2) throw corrupt("its version is unknown");
		for (let byte = 0; byte < 256; byte++) this.fanOut.push(reader.uint(4));
		if (this.fanOut.some((total, byte) => total < this.startOf(byte)))
			throw corrupt("its fan-out table is out of order");
		this.count = this.startOf(256);
		this.tableStart = reader.offset;
		this.idStride = this.version === 1 ? 4 + this.idLength : this.idLength;
		this.offsetStride = this.version === 1 ? this.idStride : 4;
		const spare = file.size - this.largeOffsetsStart() - 2 * this.idLength;
		if (spare < 0 || spare % 8 !== 0 || spare > (this.version === 1 ? 0 : 8 * this.count))
			throw corrupt("it has the wrong size");
		this.packChecksum = toHex(file.read(file.size - 2 * this.idLength, this.idLength));
	}

	offsetOf(id: ObjectId): number | undefined {
		const key = fromHex(id);
		const bucket = this.bucket(key[0] as number);
		const position = this.search(bucket, key);
		return position < bucket.count && this.compare(bucket, position, key) === 0
			? this.offsetIn(bucket, position)
			: undefined;
	}

	idsWithPrefix(prefix: string): ObjectId[] {
		const key = fromHex(prefix.length % 2 ? `${prefix}0` : prefix);
		const bucket = this.bucket(key[0] as number);
		const ids: ObjectId[] = [];
		for (let position = this.search(bucket, key); position < bucket.count; position++) {
			const id = toHex(bucket.ids, position * this.idStride, this.idLength);
			if (!id.startsWith(prefix)) break;
			ids.push(id);
		}
		return ids;
	}

	/** The id that comes at this position in sorted order. */
	idAt(position: number): ObjectId {
		const byte = lowerBound(256, (candidate) => this.startOf(candidate + 1) <= position);
		return toHex(this.bucket(byte).ids, (position - this.startOf(byte)) * this.idStride, this.idLength);
	}

	/** Every entry's offset, in the order of their ids. */
	allOffsets(): Float64Array {
		const offsets = new Float64Array(this.count);
		for (let byte = 0; byte < 256; byte++) {
			const bucket = this.bucket(byte);
			for (let i = 0; i < bucket.count; i++) offsets[this.startOf(byte) + i] = this.offsetIn(bucket, i);
		}
		return offsets;
	}

	/** Reads the whole file, and compares it with the checksum at its end. */
	verify(hash: Hash): void {
		decoding(`pack index ${this.file.path}`, () => {
			const end = this.file.size - this.idLength;
			const buffer = allocate(Math.min(CHUNK_SIZE, end));
			for (let at = 0; at < end; at += CHUNK_SIZE)
				hash.update(this.file.read(at, Math.min(CHUNK_SIZE, end - at), buffer));
			if (hash.hex() !== toHex(this.file.read(end, this.idLength))) throw corrupt("its checksum does not match");
		});
	}

	private startOf(byte: number): number {
		return byte === 0 ? 0 : (this.fanOut[byte - 1] as number);
	}

	private largeOffsetsStart(): number {
		return this.tableStart + this.count * (this.idLength + (this.version === 1 ? 4 : 8));
	}

	private bucket(byte: number): Bucket {
		this.buckets[byte] ??= decoding(`pack index ${this.file.path}`, () => {
			const first = this.startOf(byte);
			const count = this.startOf(byte + 1) - first;
			const table = this.file.read(this.tableStart + first * this.idStride, count * this.idStride);
			if (this.version === 1) return { count, ids: table.subarray(4), offsets: table };
			const offsetsStart = this.tableStart + this.count * (this.idLength + 4);
			return { count, ids: table, offsets: this.file.read(offsetsStart + first * 4, count * 4) };
		});
		return this.buckets[byte];
	}

	private search(bucket: Bucket, key: Uint8Array): number {
		return lowerBound(bucket.count, (position) => this.compare(bucket, position, key) < 0);
	}

	private compare({ ids }: Bucket, position: number, key: Uint8Array): number {
		for (let i = 0, at = position * this.idStride; i < key.length; i++, at++) {
			const difference = (ids[at] as number) - (key[i] as number);
			if (difference !== 0) return difference;
		}
		return 0;
	}

	private offsetIn({ offsets }: Bucket, position: number): number {
		const offset = new ByteReader(offsets, position * this.offsetStride).uint(4);
		if (this.version === 1 || offset < LARGE_OFFSET_FLAG) return offset;
		return decoding(`pack index ${this.file.path}`, () =>
			new ByteReader(this.file.read(this.largeOffsetsStart() + (offset - LARGE_OFFSET_FLAG) * 8, 8)).uint(8),
		);
	}
}
