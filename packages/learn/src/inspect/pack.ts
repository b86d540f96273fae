/** A pack, entry by entry and never whole. Its layout is drawn in the core's `pack/entry.ts` and `pack/delta.ts`. */

import {
	applyDelta,
	attempt,
	BoundedCache,
	CHUNK_SIZE,
	corrupt,
	decodeText,
	type GitObject,
	type ObjectId,
	type ObjectType,
	objectHasher,
	toHex,
} from "@gitplumb/core/internal";
import { counted, quoted } from "../printable.js";
import { inflateAt, type Source } from "./compressed.js";
import { Cursor } from "./cursor.js";
import { readSignature, readVersion } from "./meanings.js";
import { showCompressed } from "./objects.js";
import type { Sheet } from "./sheet.js";

const HEADER_SIZE = 12;
const LONGEST_ENTRY_HEADER = 48;
const CACHE_BUDGET = 64 * 1024 * 1024;
const FEW_DELTAS = 3;
const SEARCHED_FOR_DELTAS = 4 * 1024 * 1024;
const TYPES: readonly (ObjectType | undefined)[] = [undefined, "commit", "tree", "blob", "tag"];
const OFFSET_DELTA = 6;
const ID_DELTA = 7;

/** A delta's base, by its offset or its id, if it is at hand. */
export type FindBase = (base: number | ObjectId) => GitObject | undefined;

export interface EntryReading {
	/** Where the next entry begins. Absent if damage hides that. */
	readonly end?: number;
	readonly isDelta?: boolean;
	readonly object?: GitObject & { readonly id: ObjectId };
}

export function readPack(sheet: Sheet, source: Source): void {
	const header = new Cursor(sheet, source.read(0, HEADER_SIZE));
	let count = 0;
	header.remark("heading", "Header");
	const isReadable = header.readAll(() => {
		readSignature(header, "PACK");
		readVersion(header, 4, [2, 3]);
		count = header.number(4, (value) => counted(value, "object"));
	});
	if (!isReadable) return;
	const trailerStart = Math.max(source.size - sheet.format.byteLength, 0);
	const sum = hashUpTo(sheet, source, trailerStart);
	const isSound = sum === toHex(source.read(trailerStart, sheet.format.byteLength));
	const bases = new BoundedCache<number | ObjectId, GitObject>(CACHE_BUDGET, ({ data }) => data.length);
	let offset: number | undefined = HEADER_SIZE;
	let [read, deltas] = [0, 0];
	// Inflating every entry takes long, and can find little if the checksum holds. But deltas tend to come late.
	const looksForDeltas = (): boolean =>
		deltas < Math.min(FEW_DELTAS, sheet.limit) && (offset ?? 0) < SEARCHED_FOR_DELTAS;
	sheet.list(
		"entries",
		0,
		() => read < count && offset !== undefined && (!isSound || read < sheet.limit || looksForDeltas()),
		() => {
			header.remark("heading", `Entry ${++read}`);
			const { end, object, isDelta } = readPackEntry(sheet, source, offset as number, (base) => bases.get(base));
			if (object) for (const key of [offset as number, object.id]) bases.set(key, object);
			const isNotable = isDelta && looksForDeltas();
			if (isDelta) deltas++;
			offset = end;
			return isNotable ? "notable" : undefined;
		},
		() => (offset === undefined ? 0 : count - read),
	);
	if (offset === undefined) return;
	const end = read < count ? trailerStart : offset;
	const trailer = new Cursor(sheet, source.read(end, CHUNK_SIZE), end);
	trailer.remark("heading", "Trailer");
	trailer.readAll(() => trailer.compareChecksum(end === trailerStart ? sum : hashUpTo(sheet, source, end)));
}

function hashUpTo({ host, format }: Sheet, source: Source, end: number): string {
	const hash = host.createHash(format.name);
	for (let at = 0; at < end; at += CHUNK_SIZE) hash.update(source.read(at, Math.min(CHUNK_SIZE, end - at)));
	return hash.hex();
}

export function readPackEntry(sheet: Sheet, source: Source, offset: number, findBase: FindBase): EntryReading {
	const cursor = new Cursor(sheet, source.read(offset, LONGEST_ENTRY_HEADER), offset);
	let entry: ReturnType<typeof readEntryHeader> | undefined;
	cursor.attempt(() => {
		entry = readEntryHeader(cursor);
	});
	if (!entry) return {};
	const inflated = inflateAt(sheet.host.zlib, source, cursor.position);
	showCompressed(sheet, source, cursor.position, inflated);
	if (inflated.problem !== undefined) return {};
	if (inflated.size !== entry.size) cursor.flag(`the entry's header says that it inflates to ${entry.size}`);
	const end = cursor.position + inflated.consumed;
	if (inflated.data.length < inflated.size) return { end };
	let object = entry.type && { type: entry.type, data: inflated.data };
	if (entry.base !== undefined) {
		const base = findBase(entry.base);
		const delta = new Cursor(sheet, inflated.data, 0, 1);
		delta.remark("heading", "Inflated: how to build the object from its base");
		delta.readAll(() => readDelta(delta, base?.data));
		attempt(() => {
			object = base && { type: base.type, data: applyDelta(base.data, inflated.data) };
		});
	}
	const isDelta = entry.base !== undefined;
	if (!object) return { end, isDelta };
	const hash = objectHasher(sheet.host, sheet.format)(object.type, object.data.length);
	hash.update(object.data);
	const id = hash.hex();
	cursor.remark("note", `That makes the ${object.type} ${id}`);
	return { end, isDelta, object: { ...object, id } };
}

function readEntryHeader(cursor: Cursor): { size: number; type?: ObjectType; base?: number | ObjectId } {
	const offset = cursor.position;
	const first = cursor.byte();
	const code = (first >> 4) & 7;
	const size = (first & 15) + (first & 0x80 ? cursor.littleEndianVarint() * 16 : 0);
	const type = TYPES[code];
	if (!type && code !== OFFSET_DELTA && code !== ID_DELTA) throw corrupt(`${code} is no type of entry`);
	cursor.say(`type ${code}: a ${type ?? "delta"} of ${counted(size, "byte")}`);
	if (type) return { size, type };
	const base = code === ID_DELTA ? cursor.id() : offset - cursor.varint();
	if (typeof base === "string") cursor.say(`its base is ${base}`);
	else
		cursor.check(
			base >= HEADER_SIZE && base < offset,
			`its base is ${offset - base} bytes back, at ${base}`,
			"its base would lie outside the pack",
		);
	return { size, base };
}

function readDelta(cursor: Cursor, base: Uint8Array | undefined): void {
	const baseSize = cursor.littleEndianVarint();
	const fits = base === undefined || base.length === baseSize;
	cursor.check(
		fits,
		`the base has ${counted(baseSize, "byte")}`,
		`the base has ${base?.length} bytes, not ${baseSize}`,
	);
	const size = cursor.littleEndianVarint();
	cursor.say(`the result has ${counted(size, "byte")}`);
	const sample = (bytes: Uint8Array): string => quoted(decodeText(bytes.subarray(0, 200)), 32);
	/** Each bit says whether one byte of the number is written, the least significant first. */
	const sparseNumber = (present: number): number =>
		[0, 1, 2, 3].reduce((sum, place) => sum + ((present >> place) & 1 ? cursor.byte() * 256 ** place : 0), 0);
	let made = 0;
	cursor.list("instructions", undefined, () => {
		const opcode = cursor.byte();
		if (opcode === 0) throw corrupt("the instruction 0 is reserved");
		if (opcode < 0x80) {
			made += opcode;
			return cursor.say(`insert ${counted(opcode, "byte")}: ${sample(cursor.bytes(opcode))}`);
		}
		const [from, length] = [sparseNumber(opcode & 15), sparseNumber((opcode >> 4) & 7) || 0x10000];
		const copy = `copy ${counted(length, "byte")} from offset ${from}`;
		made += length;
		cursor.check(
			from + length <= baseSize,
			base ? `${copy}: ${sample(base.subarray(from, from + length))}` : copy,
			`${copy}, which is outside the base`,
		);
	});
	if (made !== size) cursor.flag(`the instructions make ${counted(made, "byte")}, not ${size}`);
}
