/**
 * One reftable. It never changes once written.
 *
 *     header:  "REFT" <version: 1> <block size: 3> <first update index: 8> <last: 8> [<hash name: 4>]
 *     ref blocks, padded to the block size; then their index, and object blocks, if any
 *     log blocks, deflated and not padded; then their index, if any
 *     footer:  the header again, <ref index: 8> <objects: 8> <object index: 8> <logs: 8> <log index: 8>
 *              <CRC-32 of the footer: 4>
 */

import { equalBytes, toLatin1 } from "../../bytes/bytes.js";
import { ByteReader } from "../../bytes/reader.js";
import { ByteWriter } from "../../bytes/writer.js";
import { corrupt } from "../../errors.js";
import type { IdFormat } from "../../objects/object.js";

export interface TableHeader {
	readonly blockSize: number;
	readonly firstUpdateIndex: number;
	readonly lastUpdateIndex: number;
}

/** Where sections begin. 0 means absent, or for logs, that they come first. */
export interface Sections {
	readonly refIndex: number;
	readonly logs: number;
	readonly logIndex: number;
}

export interface Frame extends TableHeader, Sections {
	readonly headerSize: number;
	readonly footerStart: number;
}

const FOOTER_EXTRA = 5 * 8 + 4;

export function formatHeader(
	{ blockSize, firstUpdateIndex, lastUpdateIndex }: TableHeader,
	format: IdFormat,
): Uint8Array {
	const header = new ByteWriter().text("REFT").byte(format.name === "sha1" ? 1 : 2);
	header.uint(3, blockSize).uint(8, firstUpdateIndex).uint(8, lastUpdateIndex);
	return header.text(format.name === "sha1" ? "" : "s256").finish();
}

export function formatFooter(header: Uint8Array, { refIndex, logs, logIndex }: Sections): Uint8Array {
	const footer = new ByteWriter().bytes(header).uint(8, refIndex).zeros(16).uint(8, logs).uint(8, logIndex);
	return footer.uint(4, crc32(footer.finish())).finish();
}

export function parseFrame(data: Uint8Array, format: IdFormat): Frame {
	const reader = new ByteReader(data);
	if (toLatin1(reader.bytes(4)) !== "REFT") throw corrupt("it is not a reftable");
	const version = reader.byte();
	if (version !== 1 && version !== 2) throw corrupt(`its version, ${version}, is unknown`);
	const header = { blockSize: reader.uint(3), firstUpdateIndex: reader.uint(8), lastUpdateIndex: reader.uint(8) };
	const hash = version === 1 ? "sha1" : toLatin1(reader.bytes(4));
	if (hash !== (format.name === "sha1" ? "sha1" : "s256")) throw corrupt("its hash is not the repository's");
	const headerSize = reader.offset;
	const footerStart = data.length - headerSize - FOOTER_EXTRA;
	reader.skip(footerStart - headerSize);
	const repeatsHeader = equalBytes(reader.bytes(headerSize), data.subarray(0, headerSize));
	const [refIndex = 0, , , logs = 0, logIndex = 0] = Array.from({ length: 5 }, () => reader.uint(8));
	if (!repeatsHeader || reader.uint(4) !== crc32(data.subarray(footerStart, -4)))
		throw corrupt("its footer does not match");
	return { ...header, refIndex, logs, logIndex, headerSize, footerStart };
}

export function crc32(data: Uint8Array): number {
	let crc = ~0;
	for (const byte of data) {
		crc ^= byte;
		for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return ~crc >>> 0;
}
