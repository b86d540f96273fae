/** The tables beside packs: a pack's index, its reverse index, and files made of chunks, such as the commit-graph. */

import { corrupt, type ObjectId } from "@gitplumb/core/internal";
import { counted, hexByte, quoted } from "../printable.js";
import type { Cursor } from "./cursor.js";
import { describeTime, readSignature, readVersion } from "./meanings.js";

export const PACK_INDEX_SIGNATURE = "\xfftOc";

const LARGE_OFFSET = 2 ** 31;

export function readPackIndex(cursor: Cursor): void {
	// Version 1 has no header. Its first count cannot be this large.
	const hasHeader = cursor.data[0] !== 0;
	if (hasHeader) {
		cursor.remark("heading", "Header");
		readSignature(cursor, PACK_INDEX_SIGNATURE);
		readVersion(cursor, 4, [2]);
	}
	cursor.remark("heading", "Fan-out: for each first byte, how many ids begin with it or a lower one");
	const totals = readFanOut(cursor);
	const count = totals[255] as number;
	const ids: ObjectId[] = [];
	const readId = (i: number): void => {
		const id = cursor.id();
		const first = Number.parseInt(id.slice(0, 2), 16);
		const isInPlace = id > (ids.at(-1) ?? "") && i >= (totals[first - 1] ?? 0) && i < (totals[first] as number);
		cursor.check(isInPlace, id, `${id} is out of order`);
		ids.push(id);
	};
	const short = (i: number): string => `${ids[i]?.slice(0, 7)}`;
	if (hasHeader) {
		cursor.remark("heading", "Ids, sorted");
		cursor.list("ids", count, readId);
		cursor.remark("heading", "CRC-32 of each entry in the pack, in the same order");
		cursor.list("sums", count, (i) => cursor.number(4, () => `for ${short(i)}`));
		cursor.remark("heading", "Offsets in the pack, in the same order");
		let large = 0;
		cursor.list("offsets", count, (i) => {
			const place = (value: number): string =>
				value < LARGE_OFFSET ? `at ${value}` : `at large offset ${value - LARGE_OFFSET}`;
			if (cursor.number(4, (value) => `${short(i)} is ${place(value)}`) >= LARGE_OFFSET) large++;
		});
		if (large > 0) cursor.remark("heading", "Large offsets");
		cursor.list("offsets", large, (i) => cursor.number(8, `large offset ${i}`));
	} else {
		cursor.remark("heading", "Offsets and ids, sorted by id");
		cursor.list("objects", count, (i) => {
			cursor.number(4, "at offset");
			readId(i);
		});
	}
	readPackTrailer(cursor);
}

/** Counts that repeat the one before share a row, or there would be 256 of them. */
function readFanOut(cursor: Cursor): number[] {
	const totals: number[] = [];
	const repeats = (): boolean =>
		cursor.remaining >= 4 &&
		[0, 1, 2, 3].every((i) => cursor.data[cursor.offset + i] === cursor.data[cursor.offset + i - 4]);
	cursor.sheet.list(
		"rows",
		0,
		() => totals.length < 256,
		() => {
			const [first, total] = [totals.length, cursor.uint(4)];
			totals.push(total);
			while (totals.length < 256 && repeats()) totals.push(cursor.uint(4));
			const range = totals.length - first > 1 ? `${hexByte(first)} to ${hexByte(totals.length - 1)}` : hexByte(first);
			cursor.check(
				total >= (totals[first - 1] ?? 0),
				`${range}: ${counted(total, "id")}`,
				`${range}: the count falls to ${total}`,
			);
		},
	);
	return totals;
}

function readPackTrailer(cursor: Cursor): void {
	cursor.remark("heading", "Trailer");
	cursor.say(`the pack's checksum: ${cursor.id()}`);
	cursor.checksum();
}

/** A `.rev` or a `.mtimes` file: a number for each object of the pack. */
export function readPackColumn(cursor: Cursor, signature: "RIDX" | "MTME"): void {
	cursor.remark("heading", "Header");
	readSignature(cursor, signature);
	readVersion(cursor, 4, [1]);
	cursor.number(4, describeHash);
	const count = Math.floor((cursor.remaining - 2 * cursor.sheet.format.byteLength) / 4);
	cursor.remark(
		"heading",
		signature === "RIDX" ? "The pack's entries, in their order" : "When each object was last written",
	);
	cursor.list("objects", count, (i) =>
		cursor.number(4, (value) =>
			signature === "RIDX" ? `entry ${i + 1} is id ${value + 1} of the index` : `id ${i + 1}: ${describeTime(value)}`,
		),
	);
	readPackTrailer(cursor);
}

/** gitformat-chunk(5). The chunks are named and measured, but not opened. */
export function readChunkFile(cursor: Cursor, signature: "CGPH" | "MIDX"): void {
	cursor.remark("heading", "Header");
	readSignature(cursor, signature);
	cursor.number(1, "version");
	cursor.number(1, describeHash);
	const count = cursor.number(1, (value) => counted(value, "chunk"));
	cursor.number(1, "files before it in a chain");
	if (signature === "MIDX") cursor.number(4, (value) => counted(value, "pack"));
	cursor.remark("heading", "Table of contents");
	const table = Array.from({ length: count + 1 }, (_, i) => {
		const [name, offset] = [cursor.text(4), cursor.uint(8)];
		cursor.say(`${i < count ? `chunk ${quoted(name)}` : "the end"} is at ${offset}`);
		return { name, offset };
	});
	cursor.remark("heading", "Chunks");
	for (const [i, { name, offset }] of table.slice(0, -1).entries()) {
		if (offset !== cursor.offset) throw corrupt(`chunk ${quoted(name)} should begin here`);
		cursor.say(`${quoted(name)}: ${counted(cursor.bytes((table[i + 1]?.offset ?? 0) - offset).length, "byte")}`);
	}
	cursor.remark("heading", "Trailer");
	cursor.checksum();
}

function describeHash(code: number): string {
	return `hash ${code}: ${["SHA-1", "SHA-256"][code - 1] ?? "unknown"}`;
}
