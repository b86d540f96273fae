/**
 * The first pass over a pack, as its bytes arrive. An entry does not say how long it is, so each has to be inflated
 * to find the next. Whole objects get their ids on the way; deltas wait for the second pass.
 */

import {
	allocate,
	ByteReader,
	CHUNK_SIZE,
	concatBytes,
	corrupt,
	ENTRY_HEADER_LIMIT,
	type Hash,
	type Host,
	hasCode,
	type IdFormat,
	NO_BYTES,
	objectHasher,
	PACK_HEADER_SIZE,
	type PackEntry,
	parseEntry,
	parsePackHeader,
	type StartHash,
	type Steps,
	toHex,
	toLatin1,
	type ZlibStream,
} from "@gitplumb/core/internal";
import { crc32 } from "../format/crc32.js";
import { holdsEntryHeader } from "../format/headers.js";
import { Entries } from "./entries.js";

interface OpenEntry {
	readonly header: PackEntry;
	readonly stream: ZlibStream;
	readonly hash: Hash | undefined;
	inflated: number;
	crc: number;
}

export class PackScanner {
	readonly entries: Entries;
	/** How many objects the pack says that it holds, once it has said so. */
	count: number | undefined;
	/** Set when the whole pack has been read and found sound. */
	checksum: string | undefined;
	/** How many bytes have been dealt with. */
	position = 0;
	private readonly host: Host;
	private readonly format: IdFormat;
	private readonly startHash: StartHash;
	private readonly packHash: Hash;
	private readonly output = allocate(CHUNK_SIZE);
	/** The start of a header or of the checksum, whose rest is still to come. */
	private carried: Uint8Array = NO_BYTES;
	private open: OpenEntry | undefined;

	constructor(host: Host, format: IdFormat) {
		this.host = host;
		this.format = format;
		this.startHash = objectHasher(host, format);
		this.packHash = host.createHash(format.name);
		this.entries = new Entries(format.byteLength);
	}

	/** Returns how many of these bytes lie past the end of the pack. */
	*feed(chunk: Uint8Array): Steps<number> {
		const data = this.carried.length > 0 ? concatBytes([this.carried, chunk]) : chunk;
		let at = 0;
		for (let taken = this.step(data, at); taken !== undefined; taken = this.step(data, at)) {
			at += taken;
			this.position += taken;
			// A few bytes can inflate to very many.
			if (this.open && this.open.inflated >= CHUNK_SIZE) yield;
		}
		this.packHash.update(data.subarray(0, at));
		const { byteLength, name } = this.format;
		if (this.entries.count !== this.count || data.length - at < byteLength) {
			this.carried = new Uint8Array(data.subarray(at));
			return 0;
		}
		const checksum = toHex(data, at, byteLength);
		if (this.packHash.hex() !== checksum) throw corrupt(`pack is corrupted (${name.toUpperCase()} mismatch)`);
		this.checksum = checksum;
		this.position += byteLength;
		return data.length - at - byteLength;
	}

	close(): void {
		this.open?.stream.close();
		this.open = undefined;
	}

	/** Takes the next part and returns its length. Nothing if more has to arrive first, or the entries are over. */
	private step(data: Uint8Array, at: number): number | undefined {
		if (at === data.length || this.entries.count === this.count) return undefined;
		if (this.count === undefined) return this.takePackHeader(data);
		const offset = this.open?.header.offset ?? this.position;
		try {
			return this.open ? this.takeData(this.open, data, at) : this.takeEntryHeader(data, at);
		} catch (error) {
			throw hasCode(error, "CORRUPT") ? error.within(`pack has bad object at offset ${offset}`) : error;
		}
	}

	private takePackHeader(data: Uint8Array): number | undefined {
		if (data.length < PACK_HEADER_SIZE) return undefined;
		const version = new ByteReader(data, 4).uint(4);
		if (toLatin1(data.subarray(0, 4)) !== "PACK") throw corrupt("pack signature mismatch");
		if (version !== 2 && version !== 3) throw corrupt(`pack version ${version} unsupported`);
		this.count = parsePackHeader(data);
		this.entries.end = PACK_HEADER_SIZE;
		return PACK_HEADER_SIZE;
	}

	private takeEntryHeader(data: Uint8Array, at: number): number | undefined {
		if (data.length - at < ENTRY_HEADER_LIMIT && !holdsEntryHeader(data, at, this.format.byteLength)) return undefined;
		const reader = new ByteReader(data, at);
		const header = parseEntry(reader, this.position, this.format);
		const hash = header.type && this.startHash(header.type, header.size);
		this.open = {
			header,
			stream: this.host.zlib.inflater(),
			hash,
			inflated: 0,
			crc: crc32(0, data, at, reader.offset),
		};
		return reader.offset - at;
	}

	private takeData(open: OpenEntry, data: Uint8Array, at: number): number {
		const { header, stream, hash } = open;
		const { consumed, produced } = stream.process(data.subarray(at), this.output, false);
		open.crc = crc32(open.crc, data, at, at + consumed);
		open.inflated += produced;
		if (open.inflated > header.size) throw corrupt("its data inflates past its declared size");
		hash?.update(this.output.subarray(0, produced));
		// zlib leaves both input and room over only at the end of its stream, and something always follows an entry.
		if (produced === this.output.length || at + consumed === data.length) return consumed;
		if (open.inflated < header.size) throw corrupt("its data is shorter than its declared size");
		const entry = this.entries.add(header, open.crc, this.position + consumed);
		if (hash) this.entries.setId(entry, hash.hex());
		this.close();
		return consumed;
	}
}
