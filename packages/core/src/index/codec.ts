/**
 * The index lists what the next commit will hold.
 *
 *     "DIRC" <version: 4> <count: 4> <entry>... <extension>... <checksum>
 *
 *     entry:      <ctime: 8> <mtime: 8> <dev: 4> <ino: 4> <mode: 4> <uid: 4> <gid: 4> <size: 4> <id>
 *                 <flags: 2>           assume-unchanged, extended, stage (2 bits), path length (12 bits)
 *                 [<more flags: 2>]    reserved, skip-worktree, intent-to-add; from version 3
 *                 <path> NUL...        padded to a multiple of 8 bytes; version 4 has instead
 *                                      <bytes to drop from the previous path: varint> <the rest> NUL
 *
 *     extension:  <name: 4> <size: 4> <data>
 */

import { commonPrefixLength, concatBytes, NO_BYTES, NUL, toHex, toLatin1, uint32At } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";
import type { IdFormat } from "../objects/object.js";
import { decodePart, encodeText } from "../text/encoding.js";
import type { IndexEntry, StatData } from "./entry.js";

export type IndexVersion = 2 | 3 | 4;

export interface IndexData {
	readonly version: IndexVersion;
	readonly entries: IndexEntry[];
	readonly extensions: ReadonlyMap<string, Uint8Array>;
}

const ASSUME_UNCHANGED = 0x8000;
const EXTENDED = 0x4000;
const STAGE_SHIFT = 12;
const MAX_PATH_LENGTH = 0xfff;
const SKIP_WORKTREE = 0x4000;
const INTENT_TO_ADD = 0x2000;

export function isIndexVersion(version: number): version is IndexVersion {
	return version === 2 || version === 3 || version === 4;
}

function paddingAfter(entryLength: number): number {
	return (8 - (entryLength % 8)) % 8;
}

/** `data` is the file without its checksum. */
export function parseIndex(data: Uint8Array, format: IdFormat): IndexData {
	const reader = new ByteReader(data);
	if (toLatin1(reader.bytes(4)) !== "DIRC") throw corrupt("bad signature");
	const version = reader.uint(4);
	if (!isIndexVersion(version)) throw corrupt(`bad index version ${version}`);
	const entries: IndexEntry[] = [];
	const fixedLength = 42 + format.byteLength;
	let previous = NO_BYTES;
	for (let count = reader.uint(4); count > 0; count--) {
		const start = reader.skip(fixedLength);
		const flags = uint32At(data, reader.offset - 4) & 0xffff;
		const more = flags & EXTENDED ? reader.uint(2) : 0;
		if (more & ~(SKIP_WORKTREE | INTENT_TO_ADD)) throw corrupt(`unknown index entry format 0x${more.toString(16)}`);
		let path: string;
		let length: number;
		if (version === 4) {
			const kept = previous.length - reader.varint();
			if (kept < 0) throw corrupt("malformed name field");
			previous = concatBytes([previous.subarray(0, kept), reader.until(NUL)]);
			length = previous.length;
			path = decodePart(previous, 0, length);
		} else {
			length = data.indexOf(NUL, reader.offset) - reader.offset;
			const from = reader.skip(length);
			reader.skip(1 + paddingAfter(reader.offset + 1 - start));
			path = decodePart(data, from, from + length);
		}
		if (Math.min(length, MAX_PATH_LENGTH) !== (flags & MAX_PATH_LENGTH)) throw corrupt("malformed name field");
		entries.push({
			path,
			mode: uint32At(data, start + 24),
			id: toHex(data, start + 40, format.byteLength),
			stage: (flags >> STAGE_SHIFT) & 3,
			stat: statDataAt(data, start),
			assumeUnchanged: (flags & ASSUME_UNCHANGED) !== 0,
			skipWorktree: (more & SKIP_WORKTREE) !== 0,
			intentToAdd: (more & INTENT_TO_ADD) !== 0,
		});
	}
	const extensions = new Map<string, Uint8Array>();
	while (reader.remaining > 0) extensions.set(toLatin1(reader.bytes(4)), reader.bytes(reader.uint(4)));
	return { version, entries, extensions };
}

function statDataAt(data: Uint8Array, at: number): StatData {
	return {
		ctime: uint32At(data, at),
		ctimeNanos: uint32At(data, at + 4),
		mtime: uint32At(data, at + 8),
		mtimeNanos: uint32At(data, at + 12),
		dev: uint32At(data, at + 16),
		ino: uint32At(data, at + 20),
		uid: uint32At(data, at + 28),
		gid: uint32At(data, at + 32),
		size: uint32At(data, at + 36),
	};
}

/** Versions 2 and 3 differ only in the extra flags, so the entries decide between them. */
export function versionFor(wanted: IndexVersion, entries: readonly IndexEntry[]): IndexVersion {
	return wanted === 4 ? 4 : entries.some((entry) => entry.skipWorktree || entry.intentToAdd) ? 3 : 2;
}

/** Returns the file without its checksum. */
export function formatIndex({ version, entries, extensions }: IndexData): Uint8Array {
	const writer = new ByteWriter().text("DIRC").uint(4, versionFor(version, entries)).uint(4, entries.length);
	let previous = NO_BYTES;
	for (const entry of entries) {
		const start = writer.length;
		const { ctime, ctimeNanos, mtime, mtimeNanos, dev, ino, uid, gid, size } = entry.stat;
		for (const word of [ctime, ctimeNanos, mtime, mtimeNanos, dev, ino, entry.mode, uid, gid, size])
			writer.uint(4, word);
		const path = encodeText(entry.path);
		const more = (entry.skipWorktree ? SKIP_WORKTREE : 0) | (entry.intentToAdd ? INTENT_TO_ADD : 0);
		const flags = (entry.assumeUnchanged ? ASSUME_UNCHANGED : 0) | (more ? EXTENDED : 0) | (entry.stage << STAGE_SHIFT);
		writer.hex(entry.id).uint(2, flags | Math.min(path.length, MAX_PATH_LENGTH));
		if (more) writer.uint(2, more);
		if (version === 4) {
			const shared = commonPrefixLength(previous, path);
			writer
				.varint(previous.length - shared)
				.bytes(path.subarray(shared))
				.byte(NUL);
			previous = path;
		} else {
			writer.bytes(path).byte(NUL);
			writer.zeros(paddingAfter(writer.length - start));
		}
	}
	for (const [name, data] of extensions) writer.text(name).uint(4, data.length).bytes(data);
	return writer.finish();
}
