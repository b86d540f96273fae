/**
 * The headers in a pack, as they are written. The core's `pack/entry.ts` reads them.
 *
 *     pack:   "PACK" <2: 4> <count: 4>
 *     entry:  Mtttssss Msssssss... [<distance to the base> | <id of the base>]
 */

import { ByteWriter, fromHex, type ObjectId, type ObjectType } from "@gitplumb/core/internal";

const TYPE_CODES: Readonly<Record<ObjectType, number>> = { commit: 1, tree: 2, blob: 3, tag: 4 };
const OFFSET_DELTA = 6;
const ID_DELTA = 7;
const MORE = 0x80;

export function packHeader(count: number): Uint8Array {
	return new ByteWriter().text("PACK").uint(4, 2).uint(4, count).finish();
}

function typeAndSize(code: number, size: number): number[] {
	const bytes = [(code << 4) | (size % 16)];
	for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128))
		bytes.push((bytes.pop() as number) | MORE, rest % 128);
	return bytes;
}

export function wholeHeader(type: ObjectType, size: number): Uint8Array {
	return new Uint8Array(typeAndSize(TYPE_CODES[type], size));
}

/** `base` is an id, or the distance back to the base's entry. */
export function deltaHeader(base: ObjectId | number, size: number): Uint8Array {
	if (typeof base === "string") return new Uint8Array([...typeAndSize(ID_DELTA, size), ...fromHex(base)]);
	const distance = [base % 128];
	for (let rest = Math.floor(base / 128); rest > 0; rest = Math.floor((rest - 1) / 128))
		distance.unshift(MORE | ((rest - 1) % 128));
	return new Uint8Array(typeAndSize(OFFSET_DELTA, size).concat(distance));
}

/** Whether all of the entry header that begins at `start` has arrived. */
export function holdsEntryHeader(data: Uint8Array, start: number, idLength: number): boolean {
	const afterNumber = (from: number): number => {
		let at = from;
		while (at < data.length && (data[at] as number) & MORE) at++;
		return at + 1;
	};
	const code = ((data[start] ?? 0) >> 4) & 7;
	const end = afterNumber(start);
	return (code === OFFSET_DELTA ? afterNumber(end) : code === ID_DELTA ? end + idLength : end) <= data.length;
}
