/** A pack as upkeep sees it: a file with marks beside it, whose entries can be copied as they lie. */

import {
	allocate,
	attempt,
	type BoundedCache,
	ByteReader,
	CHUNK_SIZE,
	corrupt,
	decoding,
	ENTRY_HEADER_LIMIT,
	type FilePool,
	lowerBound,
	type ObjectId,
	PACK_HEADER_SIZE,
	type PackEntry,
	PackIndex,
	type PooledFile,
	parseEntry,
	parsePackHeader,
	type Repository,
	toHex,
} from "@gitplumb/core/internal";
import { crc32 } from "../format/crc32.js";
import { parseMtimes } from "../format/tables.js";

const WINDOW_SIZE = 32 * 1024;
const INDEX_SIGNATURE = 0xff744f63;
const INDEX_HEADER_SIZE = 8 + 256 * 4;

export interface PackPlace {
	/** Its path without `.pack`. */
	readonly stem: string;
	/** Whether it is the repository's own, and not borrowed. */
	readonly isLocal: boolean;
	readonly isKept: boolean;
	readonly isPromisor: boolean;
	/** It holds unreachable objects, with a time for each. */
	readonly isCruft: boolean;
}

export interface Shelf {
	readonly repo: Repository;
	readonly pool: FilePool;
	readonly windows: BoundedCache<string, Uint8Array>;
}

/** The entries' offsets in rising order, and the position of each in the index. */
interface Layout {
	readonly offsets: Float64Array;
	readonly positions: Uint32Array;
}

export class StoredPack implements PackPlace {
	readonly stem: string;
	readonly isLocal: boolean;
	readonly isKept: boolean;
	readonly isPromisor: boolean;
	readonly isCruft: boolean;
	/** Such as `pack-1a2b.pack`. */
	readonly name: string;
	readonly index: PackIndex;
	readonly size: number;
	readonly mtime: number;
	private readonly shelf: Shelf;
	private readonly file: PooledFile;
	private readonly indexFile: PooledFile;
	private window: Uint8Array = allocate(0);
	private windowStart = -1;
	private knownLayout: Layout | undefined;
	private crcs: Uint8Array | undefined;
	private times: Uint32Array | undefined;

	constructor(shelf: Shelf, { stem, isLocal, isKept, isPromisor, isCruft }: PackPlace) {
		const { repo, pool } = shelf;
		[this.stem, this.isLocal, this.isKept, this.isPromisor, this.isCruft] = [
			stem,
			isLocal,
			isKept,
			isPromisor,
			isCruft,
		];
		this.shelf = shelf;
		this.name = `${stem.slice(stem.lastIndexOf("/") + 1)}.pack`;
		this.indexFile = pool.open(`${stem}.idx`);
		this.index = decoding(`pack index ${stem}.idx`, () => new PackIndex(this.indexFile, repo.format));
		this.file = pool.open(`${stem}.pack`);
		this.size = this.file.size;
		this.mtime = repo.files.stat(this.file.path)?.mtime ?? repo.context.host.system.now();
		decoding(`pack ${stem}.pack`, () => {
			const count = parsePackHeader(this.file.read(0, PACK_HEADER_SIZE));
			if (
				count !== this.index.count ||
				toHex(this.file.read(this.end, this.size - this.end)) !== this.index.packChecksum
			)
				throw corrupt("it is cut short, or does not match its index");
		});
	}

	has(id: ObjectId): boolean {
		return this.index.offsetOf(id) !== undefined;
	}

	verifyIndex(): void {
		const { context, format } = this.shelf.repo;
		this.index.verify(context.host.createHash(format.name));
	}

	/** Its objects in the order in which they lie, each with the time at which it was last written. */
	*objects(): Iterable<{ id: ObjectId; mtime: number }> {
		const times = this.isCruft ? this.mtimes() : undefined;
		for (const position of this.layout().positions)
			yield { id: this.index.idAt(position), mtime: times?.[position] ?? this.mtime };
	}

	entryAt(offset: number): PackEntry {
		const header = this.bytes(offset, Math.min(offset + ENTRY_HEADER_LIMIT, this.end));
		return parseEntry(new ByteReader(header), offset, this.shelf.repo.format);
	}

	idAt(offset: number): ObjectId {
		return this.index.idAt(this.layout().positions[this.rankOf(offset)] as number);
	}

	/** An entry's compressed data. Nothing unless the index vouches for every byte of the entry. */
	soundData(id: ObjectId, { offset, dataOffset }: PackEntry): Iterable<Uint8Array> | undefined {
		const { offsets, positions } = this.layout();
		const rank = this.rankOf(offset);
		const end = offsets[rank + 1] ?? this.end;
		const position = positions[rank] as number;
		if (dataOffset >= end || this.index.idAt(position) !== id) return undefined;
		const whole = end - offset <= CHUNK_SIZE ? this.bytes(offset, end) : undefined;
		let crc = 0;
		for (const chunk of whole ? [whole] : this.chunks(offset, end)) crc = crc32(crc, chunk);
		if (crc !== this.crcAt(position)) return undefined;
		return whole ? [whole.subarray(dataOffset - offset)] : this.chunks(dataOffset, end);
	}

	/** False if the object's entry has been damaged, so that another copy of it may be the only good one. */
	holdsSoundly(id: ObjectId): boolean {
		const offset = this.index.offsetOf(id);
		let isSound = offset !== undefined && this.crcAt(0) === undefined;
		attempt(() => {
			isSound ||= offset !== undefined && this.soundData(id, this.entryAt(offset)) !== undefined;
		});
		return isSound;
	}

	private get end(): number {
		return this.size - this.shelf.repo.format.byteLength;
	}

	/** An index of version 1 has none. */
	private crcAt(position: number): number | undefined {
		const { count } = this.index;
		const read = (): Uint8Array =>
			new ByteReader(this.indexFile.read(0, 4)).uint(4) === INDEX_SIGNATURE
				? this.indexFile.read(INDEX_HEADER_SIZE + count * this.shelf.repo.format.byteLength, 4 * count)
				: allocate(0);
		this.crcs ??= read();
		return this.crcs.length === 0 ? undefined : new ByteReader(this.crcs, 4 * position).uint(4);
	}

	private mtimes(): Uint32Array | undefined {
		const { files, context, format } = this.shelf.repo;
		const path = `${this.stem}.mtimes`;
		const bytes = this.times ? undefined : files.read(path);
		if (bytes) this.times = decoding(path, () => parseMtimes(context.host, format, bytes, this.index.count));
		return this.times;
	}

	private *chunks(start: number, end: number): Iterable<Uint8Array> {
		const buffer = allocate(CHUNK_SIZE);
		for (let at = start; at < end; at += CHUNK_SIZE) yield this.file.read(at, Math.min(CHUNK_SIZE, end - at), buffer);
	}

	private bytes(start: number, end: number): Uint8Array {
		const from = start - (start % WINDOW_SIZE);
		if (end > from + WINDOW_SIZE || start >= end) return this.file.read(start, Math.max(end - start, 0));
		if (this.windowStart !== from) {
			const key = `${from} ${this.stem}`;
			this.window = this.shelf.windows.get(key) ?? this.file.read(from, Math.min(WINDOW_SIZE, this.size - from));
			this.windowStart = from;
			this.shelf.windows.set(key, this.window);
		}
		return this.window.subarray(start - from, end - from);
	}

	private rankOf(offset: number): number {
		const { offsets } = this.layout();
		const rank = lowerBound(offsets.length, (i) => (offsets[i] as number) < offset);
		if (offsets[rank] !== offset) throw corrupt(`no entry of ${this.file.path} begins at offset ${offset}`);
		return rank;
	}

	private layout(): Layout {
		if (this.knownLayout) return this.knownLayout;
		const byPosition = this.index.allOffsets();
		this.knownLayout = { offsets: byPosition.slice().sort(), positions: new Uint32Array(byPosition.length) };
		const { positions } = this.knownLayout;
		byPosition.forEach((offset, position) => {
			positions[this.rankOf(offset)] = position;
		});
		return this.knownLayout;
	}
}
