/** Reading one reftable. It is in memory, so its blocks are bisected directly and its indexes go unused. */

import { lowerBound, NO_BYTES } from "../../bytes/bytes.js";
import { ByteReader } from "../../bytes/reader.js";
import { Inflater } from "../../bytes/zlib.js";
import { corrupt, decoding } from "../../errors.js";
import type { Zlib } from "../../host/host.js";
import type { IdFormat } from "../../objects/object.js";
import { compareText } from "../../text/encoding.js";
import { BLOCK_HEADER_SIZE, BlockType, readBlock } from "./block.js";
import { type Frame, parseFrame } from "./frame.js";
import { type LogRecord, logReader, type RefRecord, refReader } from "./records.js";

export class Table {
	readonly path: string;
	readonly frame: Frame;
	private readonly data: Uint8Array;
	private readonly format: IdFormat;
	private readonly zlib: Zlib;
	private readonly refBlocks: Uint8Array[] = [];
	private readonly parsedBlocks: (readonly RefRecord[])[] = [];
	private parsedLogs: Map<string, LogRecord[]> | undefined;

	/** `path` only names the file in errors. */
	constructor(path: string, data: Uint8Array, format: IdFormat, zlib: Zlib) {
		this.path = path;
		this.data = data;
		this.format = format;
		this.zlib = zlib;
		this.frame = this.blaming(() => parseFrame(data, format));
		this.blaming(() => this.findRefBlocks());
	}

	/** The refs whose names begin with `prefix`, in order, tombstones included. */
	*refs(prefix: string): Iterable<RefRecord> {
		const isBefore = (record: RefRecord | undefined): boolean => compareText((record as RefRecord).name, prefix) < 0;
		const first = lowerBound(this.refBlocks.length, (block) => isBefore(this.refsIn(block).at(-1)));
		for (let block = first; block < this.refBlocks.length; block++) {
			const records = this.refsIn(block);
			for (let i = lowerBound(records.length, (at) => isBefore(records[at])); i < records.length; i++) {
				const record = records[i] as RefRecord;
				if (!record.name.startsWith(prefix)) return;
				yield record;
			}
		}
	}

	/** By the ref's name. */
	logs(): ReadonlyMap<string, readonly LogRecord[]> {
		this.parsedLogs ??= this.blaming(() => {
			const logs = new Map<string, LogRecord[]>();
			for (const body of this.logBlocks()) {
				for (const record of readBlock(body, logReader(this.format))) {
					if (!logs.get(record.name)?.push(record)) logs.set(record.name, [record]);
				}
			}
			return logs;
		});
		return this.parsedLogs;
	}

	private refsIn(block: number): readonly RefRecord[] {
		this.parsedBlocks[block] ??= this.blaming(() => [
			...readBlock(this.refBlocks[block] as Uint8Array, refReader(this.format, this.frame.firstUpdateIndex)),
		]);
		return this.parsedBlocks[block];
	}

	/** The block that starts at `start`, if it is of that type. Its length counts from `start`. */
	private blockAt(start: number, type: number): { bodyStart: number; bodyLength: number } | undefined {
		const at = start || this.frame.headerSize;
		if (at === this.frame.footerStart) return undefined;
		const reader = new ByteReader(this.data.subarray(0, this.frame.footerStart), at);
		const found = reader.byte();
		if (!(Object.values(BlockType) as number[]).includes(found))
			throw corrupt(`the block at offset ${start} has no known type`);
		const bodyLength = start + reader.uint(3) - at - BLOCK_HEADER_SIZE;
		if (bodyLength <= 0) throw corrupt(`the block at offset ${start} is too short`);
		return found === type ? { bodyStart: reader.offset, bodyLength } : undefined;
	}

	private findRefBlocks(): void {
		const { refIndex, logs, footerStart, blockSize } = this.frame;
		let start = 0;
		for (let block = this.blockAt(0, BlockType.ref); block; block = this.blockAt(start, BlockType.ref)) {
			this.refBlocks.push(new ByteReader(this.data, block.bodyStart).bytes(block.bodyLength));
			const end = block.bodyStart + block.bodyLength;
			start = this.data[end] === 0 ? Math.max(start + blockSize, end) : end;
		}
		// Ending anywhere else would mean that a block has lost its type, and its refs with it.
		const next = this.data[start || this.frame.headerSize];
		const isIndexed = refIndex > 0 && next === BlockType.index;
		const isLog = start === logs && next === BlockType.log;
		if (!isIndexed && !isLog && (start || this.frame.headerSize) !== footerStart)
			throw corrupt(`unexpected block at offset ${start}`);
	}

	private *logBlocks(): Iterable<Uint8Array> {
		const { logs, logIndex, footerStart } = this.frame;
		let start = logs;
		for (let block = this.blockAt(start, BlockType.log); block; block = this.blockAt(start, BlockType.log)) {
			const input = [this.data.subarray(block.bodyStart)];
			const inflater = new Inflater(this.zlib, () => input.pop() ?? NO_BYTES);
			try {
				yield inflater.readExactly(block.bodyLength);
			} finally {
				inflater.close();
			}
			start = block.bodyStart + inflater.consumed;
		}
		if (start > 0 && logIndex === 0 && start !== footerStart) throw corrupt(`unexpected block at offset ${start}`);
	}

	private blaming<T>(read: () => T): T {
		return decoding(`reftable ${this.path}`, read);
	}
}
