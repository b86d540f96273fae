/**
 * A pack holds many objects in one file, most of them as deltas against others.
 *
 *     "PACK" <version: 4> <count: 4> <entry>... <checksum>
 *
 *     entry:  Mtttssss Msssssss...   its type and its inflated size; M says that another byte follows
 *             <distance to the base>   if the type is 6
 *             <id of the base>         if the type is 7
 *             <zlib data>
 */

import { ByteReader } from "../bytes/reader.js";
import { corrupt } from "../errors.js";
import type { IdFormat, ObjectId, ObjectType } from "../objects/object.js";

export const PACK_HEADER_SIZE = 12;
export const ENTRY_HEADER_LIMIT = 48;

const SIGNATURE = 0x5041434b;
const TYPES: readonly (ObjectType | undefined)[] = [undefined, "commit", "tree", "blob", "tag"];
const OFFSET_DELTA = 6;
const ID_DELTA = 7;

export interface PackEntry {
	readonly offset: number;
	/** Absent for a delta, which has its base's type. */
	readonly type: ObjectType | undefined;
	/** A delta's base, by its offset or by its id. */
	readonly base: number | ObjectId | undefined;
	/** The size of the inflated data: the object itself, or the delta. */
	readonly size: number;
	readonly dataOffset: number;
}

/** Returns how many objects the pack says that it holds. */
export function parsePackHeader(bytes: Uint8Array): number {
	const reader = new ByteReader(bytes);
	if (reader.uint(4) !== SIGNATURE) throw corrupt("it is not a pack");
	const version = reader.uint(4);
	if (version !== 2 && version !== 3) throw corrupt(`its version, ${version}, is unknown`);
	return reader.uint(4);
}

/** `reader` stands at the entry, which lies at `offset` in the pack. */
export function parseEntry(reader: ByteReader, offset: number, format: IdFormat): PackEntry {
	const start = reader.offset;
	const first = reader.byte();
	const code = (first >> 4) & 7;
	const size = (first & 15) + (first & 0x80 ? reader.littleEndianVarint() * 16 : 0);
	const type = TYPES[code];
	let base: PackEntry["base"];
	if (code === ID_DELTA) base = reader.hex(format.byteLength);
	else if (code === OFFSET_DELTA) {
		base = offset - reader.varint();
		if (base < PACK_HEADER_SIZE || base === offset)
			throw corrupt(`the delta at offset ${offset} has its base out of bounds`);
	} else if (!type) throw corrupt(`unknown object type ${code} at offset ${offset}`);
	return { offset, type, base, size, dataOffset: offset + reader.offset - start };
}
