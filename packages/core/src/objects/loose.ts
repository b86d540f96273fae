/**
 * A loose object is a file of its own, named by its id:
 *
 *     objects/ce/013625030ba8dba906f756967f9e9ca394464a  =  zlib( "blob 6" NUL "hello\n" )
 */

import { allocate, toLatin1 } from "../bytes/bytes.js";
import { CHUNK_SIZE, type Content, contentOf, STREAMING_THRESHOLD } from "../bytes/content.js";
import { Deflater, Inflater } from "../bytes/zlib.js";
import { attempt, badInput, corrupt, hasCode, isFileError } from "../errors.js";
import type { OpenFile } from "../host/host.js";
import type { Steps } from "../steps.js";
import { temporaryFile } from "../storage/pending-file.js";
import type { Storage } from "../storage/storage.js";
import {
	type IdFormat,
	isObjectType,
	type ObjectContent,
	type ObjectId,
	type ObjectInfo,
	type ObjectType,
	objectHasher,
	objectHeader,
	parseId,
} from "./object.js";
import type { Footprint, ObjectSource } from "./source.js";

const SHORTEST_HEADER = "tag 0\0".length;
const LONGEST_HEADER = 32;

export class LooseObjects implements ObjectSource {
	readonly directory: string;
	private readonly storage: Storage;
	private readonly format: IdFormat;

	constructor(storage: Storage, directory: string, format: IdFormat) {
		this.storage = storage;
		this.directory = directory;
		this.format = format;
	}

	has(id: ObjectId): boolean {
		return this.footprint(id) !== undefined;
	}

	info(id: ObjectId): ObjectInfo | undefined {
		return this.reading(id, (reader) => {
			const info = reader.header();
			// Like Git, it inflates a little more, which in a small object reaches zlib's checksum.
			reader.inflater.read(allocate(LONGEST_HEADER - `${info.type} ${info.size}\0`.length));
			return info;
		});
	}

	footprint(id: ObjectId): Footprint | undefined {
		const path = this.pathOf(id);
		const stat = this.storage.files.stat(path);
		return stat && { path, diskSize: stat.size, deltaBase: undefined };
	}

	open(id: ObjectId): ObjectContent | undefined {
		return this.reading(id, (reader) => {
			const { type, size } = reader.header();
			if (size > STREAMING_THRESHOLD) return { type, size, chunks: () => this.stream(id) };
			const data = reader.inflater.readExactly(size);
			reader.expectEnd();
			return { type, ...contentOf(data) };
		});
	}

	/** The empty file that a power cut can leave does not count, so writing the object again repairs it. */
	freshen(id: ObjectId): boolean {
		return (this.footprint(id)?.diskSize ?? 0) > 0 && attempt(() => this.storage.files.touch(this.pathOf(id)));
	}

	idsWithPrefix(prefix: string): ObjectId[] {
		const fanOut = prefix.slice(0, 2);
		// Each short id asks this. In a packed repository there is no such directory, and a failed listing is slow.
		if (!this.storage.files.stat(`${this.directory}/${fanOut}`)) return [];
		const names = this.storage.files.list(`${this.directory}/${fanOut}`) ?? [];
		return names
			.map(({ name }) => fanOut + name)
			.filter((id) => id.startsWith(prefix) && parseId(id, this.format) === id);
	}

	*write(id: ObjectId, type: ObjectType, content: Content, level: number): Steps<void> {
		const { host } = this.storage.context;
		const prefix = `${this.directory}/${id.slice(0, 2)}/tmp_obj_`;
		const file = temporaryFile(this.storage, prefix, { permissions: 0o444, component: "loose-object" });
		const deflater = new Deflater(host.zlib, level, content.size, (compressed) => file.write(compressed));
		try {
			// A file is read a second time here, and must not be stored under its old id if it has changed.
			const hash = content.bytes ? undefined : objectHasher(host, this.format)(type, content.size);
			deflater.write(objectHeader(type, content.size));
			for (const chunk of content.chunks()) {
				hash?.update(chunk);
				deflater.write(chunk);
				yield;
			}
			deflater.write(allocate(0), true);
			if (hash && hash.hex() !== id) throw badInput(`the data for ${id} changed while it was being stored`);
			file.renameTo(this.pathOf(id));
		} finally {
			deflater.close();
			file.discard();
		}
	}

	private pathOf(id: ObjectId): string {
		return `${this.directory}/${id.slice(0, 2)}/${id.slice(2)}`;
	}

	private reading<T>(id: ObjectId, read: (reader: LooseReader) => T): T | undefined {
		let reader: LooseReader | undefined;
		try {
			reader = new LooseReader(this.storage, this.pathOf(id));
			return read(reader);
		} catch (error) {
			if (isFileError(error, "ENOENT", "ENOTDIR")) return undefined;
			throw this.blame(id, error);
		} finally {
			reader?.close();
		}
	}

	private *stream(id: ObjectId): Iterable<Uint8Array> {
		const reader = new LooseReader(this.storage, this.pathOf(id));
		try {
			yield* reader.inflater.chunks(reader.header().size);
			reader.expectEnd();
		} catch (error) {
			throw this.blame(id, error);
		} finally {
			reader.close();
		}
	}

	private blame(id: ObjectId, error: unknown): unknown {
		if (!hasCode(error, "CORRUPT")) return error;
		const cause = error.message.startsWith("inflate:") ? error.causing(`unable to unpack ${id}`) : error;
		return cause.causing(`loose object ${id} (stored in ${this.pathOf(id)}) is corrupt`);
	}
}

class LooseReader {
	readonly inflater: Inflater;
	private readonly file: OpenFile;
	private bytesRead = 0;
	private buffer: Uint8Array = allocate(4096);

	constructor(storage: Storage, path: string) {
		this.file = storage.files.open(path);
		this.inflater = new Inflater(storage.context.host.zlib, () => this.pull());
	}

	/** Inflates the header and not a byte more, so that the content starts a buffer of its own. */
	header(): ObjectInfo {
		const bytes = allocate(LONGEST_HEADER);
		let length = this.inflater.read(bytes.subarray(0, SHORTEST_HEADER));
		while (bytes[length - 1] !== 0) {
			if (length === LONGEST_HEADER) throw corrupt(`its header is too long, exceeds ${LONGEST_HEADER} bytes`);
			if (this.inflater.read(bytes.subarray(length, ++length)) === 0) throw corrupt("its header is cut short");
		}
		const [, type, size] = /^([^ ]*) (0|[1-9]\d{0,14})$/.exec(toLatin1(bytes.subarray(0, length - 1))) ?? [];
		if (type === undefined) throw corrupt("unable to parse its header");
		if (!isObjectType(type)) throw corrupt(`invalid object type "${type}"`);
		return { type, size: Number(size) };
	}

	expectEnd(): void {
		if (this.inflater.consumed < this.bytesRead) throw corrupt("garbage at end of loose object");
	}

	close(): void {
		this.inflater.close();
		this.file.close();
	}

	private pull(): Uint8Array {
		if (this.bytesRead >= this.buffer.length && this.buffer.length < CHUNK_SIZE)
			this.buffer = allocate(this.buffer.length * 8);
		const length = this.file.read(this.buffer);
		this.bytesRead += length;
		if (this.bytesRead === 0) throw corrupt("the object file is empty");
		return this.buffer.subarray(0, length);
	}
}
