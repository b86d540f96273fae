/**
 * The tables that lie beside a pack. All go by the order of the objects' ids, and end in the pack's checksum and
 * their own.
 *
 *     .idx      "\377tOc" <2: 4> <fan-out: 256 x 4> <ids> <CRC-32s> <offsets> <large offsets>
 *               or, in version 1, <fan-out> { <offset: 4> <id> }...
 *     .rev      "RIDX" <1: 4> <hash: 4> <for each entry of the pack, its position in the index: 4>...
 *     .mtimes   "MTME" <1: 4> <hash: 4> <when each object was last written: 4>...
 */

import {
	ByteWriter,
	badInput,
	checksum,
	corrupt,
	type Host,
	type IdFormat,
	lowerBound,
	toHex,
	toLatin1,
} from "@gitplumb/core/internal";

/** What is known of a pack's entries, in the order in which they lie. */
export interface PackRows {
	/** The raw ids, one after another. */
	readonly ids: Uint8Array;
	readonly offsets: readonly number[];
	readonly crcs: readonly number[];
}

export interface IndexVersion {
	readonly number: 1 | 2;
	/** An offset above this goes into the table of large ones. */
	readonly largestSmallOffset: number;
}

const LARGE = 2 ** 31;
const SMALL_HEADER_SIZE = 12;

export const DEFAULT_INDEX_VERSION: IndexVersion = { number: 2, largestSmallOffset: LARGE - 1 };

/** `<version>[,<offset>]` */
export function parseIndexVersion(text: string): IndexVersion {
	const [, number, offset] = /^([12])(?:,(0x[\da-f]+|\d+))?$/i.exec(text) ?? [];
	if (number === undefined || Number(offset) >= LARGE) throw badInput(`bad index version '${text}'`);
	return { number: number === "1" ? 1 : 2, largestSmallOffset: Number(offset ?? LARGE - 1) };
}

export function hashNumber({ name }: IdFormat): number {
	return name === "sha1" ? 1 : 2;
}

export class PackTables {
	readonly checksum: string;
	private readonly host: Host;
	private readonly format: IdFormat;
	private readonly rows: PackRows;
	/** The rows' numbers, in the order of their ids. */
	private readonly order: Uint32Array;

	constructor(host: Host, format: IdFormat, rows: PackRows, packChecksum: string) {
		this.host = host;
		this.format = format;
		this.rows = rows;
		this.checksum = packChecksum;
		this.order = new Uint32Array(rows.offsets.length).map((_, row) => row).sort((a, b) => this.compare(a, b) || a - b);
	}

	/** An id that the pack holds more than once. */
	duplicate(): string | undefined {
		const { order } = this;
		const row = order.find((candidate, i) => i > 0 && this.compare(candidate, order[i - 1] as number) === 0);
		return row === undefined ? undefined : this.idOf(row);
	}

	rowOf(id: string): number | undefined {
		const { order } = this;
		const row = order[lowerBound(order.length, (i) => this.idOf(order[i] as number) < id)];
		return row !== undefined && this.idOf(row) === id ? row : undefined;
	}

	index({ number, largestSmallOffset }: IndexVersion): Uint8Array {
		const { order } = this;
		const { ids, offsets, crcs } = this.rows;
		const width = this.format.byteLength;
		const idOf = (row: number): Uint8Array => ids.subarray(row * width, (row + 1) * width);
		const isOld = number === 1 && (offsets.at(-1) ?? 0) < LARGE;
		const writer = new ByteWriter();
		if (!isOld) writer.byte(0xff).text("tOc").uint(4, 2);
		for (let byte = 0, count = 0; byte < 256; byte++) {
			while (count < order.length && ids[(order[count] as number) * width] === byte) count++;
			writer.uint(4, count);
		}
		for (const row of order) (isOld ? writer.uint(4, offsets[row] as number) : writer).bytes(idOf(row));
		if (isOld) return this.seal(writer);
		for (const row of order) writer.uint(4, crcs[row] as number);
		const large: number[] = [];
		for (const row of order) {
			const offset = offsets[row] as number;
			writer.uint(4, offset > largestSmallOffset ? LARGE + large.push(offset) - 1 : offset);
		}
		for (const offset of large) writer.uint(8, offset);
		return this.seal(writer);
	}

	reverseIndex(): Uint8Array {
		const positions = new Uint32Array(this.order.length);
		this.order.forEach((row, position) => {
			positions[row] = position;
		});
		return this.numbers("RIDX", positions);
	}

	mtimes(secondsByRow: readonly number[]): Uint8Array {
		const clamped = (row: number): number => Math.min(Math.max(secondsByRow[row] as number, 0), 2 ** 32 - 1);
		return this.numbers("MTME", this.order.map(clamped));
	}

	private idOf(row: number): string {
		return toHex(this.rows.ids, row * this.format.byteLength, this.format.byteLength);
	}

	private numbers(signature: string, values: Uint32Array): Uint8Array {
		const writer = new ByteWriter().text(signature).uint(4, 1).uint(4, hashNumber(this.format));
		for (const value of values) writer.uint(4, value);
		return this.seal(writer);
	}

	private seal(writer: ByteWriter): Uint8Array {
		writer.hex(this.checksum);
		return writer.hex(checksum(this.host, this.format, writer.finish())).finish();
	}

	private compare(a: number, b: number): number {
		const { ids } = this.rows;
		const width = this.format.byteLength;
		let difference = 0;
		for (let i = 0; i < width && difference === 0; i++)
			difference = (ids[a * width + i] as number) - (ids[b * width + i] as number);
		return difference;
	}
}

/** The times in a `.mtimes` file, by position in the index. */
export function parseMtimes(host: Host, format: IdFormat, bytes: Uint8Array, count: number): Uint32Array {
	const end = bytes.length - format.byteLength;
	if (end !== SMALL_HEADER_SIZE + 4 * count + format.byteLength) throw corrupt("it has the wrong size");
	if (toLatin1(bytes.subarray(0, 8)) !== "MTME\0\0\0\x01") throw corrupt("its signature or version is unknown");
	if (checksum(host, format, bytes.subarray(0, end)) !== toHex(bytes, end, format.byteLength))
		throw corrupt("its checksum does not match");
	const view = new DataView(bytes.buffer, bytes.byteOffset + SMALL_HEADER_SIZE);
	return new Uint32Array(count).map((_, position) => view.getUint32(4 * position));
}
