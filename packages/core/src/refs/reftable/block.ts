/**
 * A reftable is made of blocks of sorted records. Each key leaves out what it shares with the one before.
 *
 *     block:   <type: 1> <length: 3> <record>... <restart offset: 3>... <restart count: 2>
 *     record:  <shared length: varint> <(suffix length << 3) | value type: varint> <suffix> <value>
 *
 * A restart is a record with its whole key. In a file's first block, length and offsets count the file's
 * header too.
 */

import { commonPrefixLength, compareBytes, concatBytes, NO_BYTES } from "../../bytes/bytes.js";
import { ByteReader } from "../../bytes/reader.js";
import { ByteWriter } from "../../bytes/writer.js";
import { corrupt } from "../../errors.js";

export const BLOCK_HEADER_SIZE = 4;
export const BlockType = { ref: 0x72, log: 0x67, index: 0x69, object: 0x6f } as const;

const MAX_RESTARTS = 0xffff;

export interface RawRecord {
	readonly key: Uint8Array;
	readonly valueType: number;
	readonly value: Uint8Array;
}

/** Reads a value from where `reader` stands. */
export type ReadValue<T> = (key: Uint8Array, valueType: number, reader: ByteReader) => T;

/** `body` is what follows a block's own header. */
export function* readBlock<T>(body: Uint8Array, readValue: ReadValue<T>): Iterable<T> {
	if (body.length < 2) throw corrupt("a block is too short");
	const end = body.length - 2 - 3 * new ByteReader(body, body.length - 2).uint(2);
	if (end <= 0) throw corrupt("a block has a bad restart table");
	const reader = new ByteReader(body.subarray(0, end));
	for (let previous = NO_BYTES; reader.remaining > 0; ) {
		const shared = reader.varint();
		const tagged = reader.varint();
		if (shared > previous.length) throw corrupt("a key shares more than there is");
		const key = concatBytes([previous.subarray(0, shared), reader.bytes(Math.floor(tagged / 8))]);
		if (compareBytes(previous, key) >= 0) throw corrupt("its keys are out of order");
		previous = key;
		yield readValue(key, tagged % 8, reader);
	}
}

export class BlockWriter {
	lastKey: Uint8Array = NO_BYTES;
	private readonly records = new ByteWriter();
	private readonly restarts: number[] = [];
	private readonly start: number;
	private readonly size: number;
	private readonly restartInterval: number;
	private count = 0;

	/** `fileHeaderSize` is 0 for all blocks but the first. */
	constructor(fileHeaderSize: number, size: number, restartInterval: number) {
		this.start = fileHeaderSize + BLOCK_HEADER_SIZE;
		this.size = size;
		this.restartInterval = restartInterval;
	}

	/** The block's length as its header gives it. */
	get length(): number {
		return this.start + this.records.length + 3 * this.restarts.length + 2;
	}

	/** Returns false, and adds nothing, if the record does not fit. */
	add({ key, valueType, value }: RawRecord): boolean {
		const isRestart = this.count % this.restartInterval === 0 && this.restarts.length < MAX_RESTARTS;
		const shared = isRestart ? 0 : commonPrefixLength(this.lastKey, key);
		const suffix = key.subarray(shared);
		const record = new ByteWriter()
			.varint(shared)
			.varint(suffix.length * 8 + valueType)
			.bytes(suffix)
			.bytes(value);
		if (this.length + record.length + (isRestart ? 3 : 0) > this.size) return false;
		if (isRestart) this.restarts.push(this.start + this.records.length);
		this.records.bytes(record.finish());
		this.lastKey = key;
		this.count++;
		return true;
	}

	body(): Uint8Array {
		const body = new ByteWriter().bytes(this.records.finish());
		for (const offset of this.restarts) body.uint(3, offset);
		return body.uint(2, this.restarts.length).finish();
	}
}
