/** Writing one reftable. It leaves out the optional blocks that lead from an object to its refs. */

import { compareBytes } from "../../bytes/bytes.js";
import { ByteWriter } from "../../bytes/writer.js";
import { Deflater } from "../../bytes/zlib.js";
import { PlumbError } from "../../errors.js";
import type { Zlib } from "../../host/host.js";
import type { IdFormat } from "../../objects/object.js";
import { BlockType, BlockWriter, type RawRecord } from "./block.js";
import { formatFooter, formatHeader, type TableHeader } from "./frame.js";
import { encodeLog, encodeRef, type LogRecord, type RefRecord } from "./records.js";

export interface TableContent {
	readonly refs: readonly RefRecord[];
	readonly logs: readonly LogRecord[];
}

export interface TableOptions extends TableHeader {
	readonly restartInterval: number;
	readonly format: IdFormat;
	readonly zlib: Zlib;
}

/** So few blocks are as quickly searched without an index. */
const MAX_UNINDEXED_BLOCKS = 3;
const BEST_COMPRESSION = 9;

export function formatTable({ refs, logs }: TableContent, options: TableOptions): Uint8Array {
	const header = formatHeader(options, options.format);
	const out = new ByteWriter().bytes(header);
	let padding = 0;

	/** Writes as many blocks as the records need, and returns an index record for each. */
	const writeBlocks = (type: number, records: readonly RawRecord[]): RawRecord[] => {
		const index: RawRecord[] = [];
		for (let next = 0; next < records.length; ) {
			const start = out.zeros(padding).length === header.length ? 0 : out.length;
			const block = new BlockWriter(out.length - start, options.blockSize, options.restartInterval);
			const first = next;
			while (next < records.length && block.add(records[next] as RawRecord)) next++;
			if (next === first) throw tooLarge();
			out.byte(type).uint(3, block.length);
			if (type === BlockType.log) deflateInto(out, block.body(), options.zlib);
			else out.bytes(block.body());
			padding = type === BlockType.log ? 0 : options.blockSize - block.length;
			index.push({ key: block.lastKey, valueType: 0, value: new ByteWriter().varint(start).finish() });
		}
		return index;
	};

	/** Returns where the root of the section's index lies, or 0 if it needs none. */
	const writeSection = (type: number, records: RawRecord[]): number => {
		let level = writeBlocks(
			type,
			records.sort((a, b) => compareBytes(a.key, b.key)),
		);
		let root = 0;
		while (level.length > MAX_UNINDEXED_BLOCKS) {
			root = out.length + padding;
			const above = writeBlocks(BlockType.index, level);
			if (above.length === level.length) throw tooLarge();
			level = above;
		}
		return root;
	};

	const refIndex = writeSection(
		BlockType.ref,
		refs.map((ref) => encodeRef(ref, options.firstUpdateIndex)),
	);
	padding = 0;
	const logsStart = logs.length > 0 && refs.length > 0 ? out.length : 0;
	const logIndex = writeSection(BlockType.log, logs.map(encodeLog));
	return out.bytes(formatFooter(header, { refIndex, logs: logsStart, logIndex })).finish();
}

function deflateInto(out: ByteWriter, data: Uint8Array, zlib: Zlib): void {
	const deflater = new Deflater(zlib, BEST_COMPRESSION, data.length, (compressed) => out.bytes(compressed));
	deflater.write(data, true);
	deflater.close();
}

function tooLarge(): PlumbError {
	return new PlumbError("LIMIT_EXCEEDED", "reftable: entry too large for a block; see reftable.blockSize");
}
