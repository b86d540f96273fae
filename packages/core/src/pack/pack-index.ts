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

import { copyBytes, fromHex, toHex, uint32At } from "../bytes/bytes.js";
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
	readonly first: number;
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
	private readonly key: Uint8Array;

	constructor(file: PooledFile, format: IdFormat) {
		this.file = file;
		this.idLength = format.byteLength;
		this.key = new Uint8Array(format.byteLength);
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
		const key = fromHex(id, this.key);
		const bucket = this.bucket(key[0] as number);
		const position = this.search(bucket, key);
		return position < bucket.count && this.compare(bucket, position, key) === 0
			? this.offsetIn(bucket, position)
			: undefined;
	}

	/** The place of an id, given as bytes, in sorted order; or -1. */
	positionOf(key: Uint8Array): number {
		const bucket = this.bucket(key[0] as number);
		const position = this.search(bucket, key);
		return position < bucket.count && this.compare(bucket, position, key) === 0 ? bucket.first + position : -1;
	}

	offsetAt(position: number): number {
		const bucket = this.bucketAt(position);
		return this.offsetIn(bucket, position - bucket.first);
	}

	copyId(position: number, id: Uint8Array): Uint8Array {
		const { ids, first } = this.bucketAt(position);
		copyBytes(ids, (position - first) * this.idStride, id, 0, this.idLength);
		return id;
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
		const { ids, first } = this.bucketAt(position);
		return toHex(ids, (position - first) * this.idStride, this.idLength);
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
			if (!this.file.endsWithChecksum(hash, this.idLength)) throw corrupt("its checksum does not match");
		});
	}

	/** Verifies the file, and keeps all its ids and offsets. */
	load(hash: Hash): void {
		this.verify(hash);
		for (let byte = 0; byte < 256; byte++) this.bucket(byte);
	}

	private startOf(byte: number): number {
		return byte === 0 ? 0 : (this.fanOut[byte - 1] as number);
	}

	private largeOffsetsStart(): number {
		return this.tableStart + this.count * (this.idLength + (this.version === 1 ? 4 : 8));
	}

	private bucket(byte: number): Bucket {
		this.buckets[byte] ??= this.readBucket(byte);
		return this.buckets[byte];
	}

	/** Ids are spread evenly, so a guess is seldom more than one bucket off. */
	private bucketAt(position: number): Bucket {
		let byte = Math.floor((position * 256) / this.count);
		while (this.startOf(byte) > position) byte--;
		while (this.startOf(byte + 1) <= position) byte++;
		return this.bucket(byte);
	}

	private readBucket(byte: number): Bucket {
		return decoding(`pack index ${this.file.path}`, () => {
			const first = this.startOf(byte);
			const count = this.startOf(byte + 1) - first;
			const table = this.file.read(this.tableStart + first * this.idStride, count * this.idStride);
			if (this.version === 1) return { first, count, ids: table.subarray(4), offsets: table };
			const offsetsStart = this.tableStart + this.count * (this.idLength + 4);
			return { first, count, ids: table, offsets: this.file.read(offsetsStart + first * 4, count * 4) };
		});
	}

	private search(bucket: Bucket, key: Uint8Array): number {
		let low = 0;
		for (let high = bucket.count; low < high; ) {
			const middle = (low + high) >>> 1;
			if (this.compare(bucket, middle, key) < 0) low = middle + 1;
			else high = middle;
		}
		return low;
	}

	private compare({ ids }: Bucket, position: number, key: Uint8Array): number {
		for (let i = 0, at = position * this.idStride; i < key.length; i++, at++) {
			const difference = (ids[at] as number) - (key[i] as number);
			if (difference !== 0) return difference;
		}
		return 0;
	}

	private offsetIn({ offsets }: Bucket, position: number): number {
		const offset = uint32At(offsets, position * this.offsetStride);
		if (this.version === 1 || offset < LARGE_OFFSET_FLAG) return offset;
		return decoding(`pack index ${this.file.path}`, () =>
			new ByteReader(this.file.read(this.largeOffsetsStart() + (offset - LARGE_OFFSET_FLAG) * 8, 8)).uint(8),
		);
	}
}
