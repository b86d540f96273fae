/**
 * The `FSMN` extension marks the entries that matched their files at a moment which a token names. A file system
 * monitor can say what has changed since, and Git does not look at the other marked files.
 *
 *     <version: 4> <token> NUL <size of the bitmap: 4> <bitmap: entries without the mark>
 *
 * Version 1 has <nanoseconds since 1970: 8> for the token and its NUL.
 */

import { NUL } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";
import { decodeText, encodeText } from "../text/encoding.js";
import type { IndexEntry } from "./entry.js";
import { readBitmap, writeBitmap } from "./ewah.js";

export interface MonitorMarks {
	readonly token: string;
	/** Entries never change in place, so one that changes leaves its mark behind. */
	readonly valid: Set<IndexEntry>;
}

export function parseMonitorMarks(data: Uint8Array, entries: readonly IndexEntry[]): MonitorMarks {
	const reader = new ByteReader(data);
	const version = reader.uint(4);
	if (version !== 1 && version !== 2) throw corrupt(`bad fsmonitor version ${version}`);
	const token = version === 1 ? `${BigInt(`0x${reader.hex(8)}`)}` : decodeText(reader.until(NUL));
	const unmarked = new Set(readBitmap(new ByteReader(reader.bytes(reader.uint(4))), entries.length));
	return { token, valid: new Set(entries.filter((_, position) => !unmarked.has(position))) };
}

export function formatMonitorMarks({ token, valid }: MonitorMarks, entries: readonly IndexEntry[]): Uint8Array {
	const bitmap = new ByteWriter();
	writeBitmap(
		bitmap,
		entries.flatMap((entry, position) => (valid.has(entry) ? [] : position)),
	);
	const writer = new ByteWriter().uint(4, 2).bytes(encodeText(token)).byte(NUL);
	return writer.uint(4, bitmap.length).bytes(bitmap.finish()).finish();
}
