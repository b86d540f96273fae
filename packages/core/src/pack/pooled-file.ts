/** Positional reads from many files through a few descriptors, since a repository may have countless packs. */

import { allocate, toHex } from "../bytes/bytes.js";
import { CHUNK_SIZE } from "../bytes/content.js";
import { attempt, corrupt } from "../errors.js";
import type { Files, Hash, OpenFile } from "../host/host.js";

const MAX_OPEN_FILES = 32;

export interface PooledFile {
	readonly path: string;
	readonly size: number;
	/** Exactly `length` bytes, in `buffer` if one is given. */
	read(position: number, length: number, buffer?: Uint8Array): Uint8Array;
	/** Whether its last `length` bytes are the hash of all before them. */
	endsWithChecksum(hash: Hash, length: number): boolean;
}

export class FilePool {
	private readonly files: Files;
	private readonly handles = new Map<string, OpenFile>();

	constructor(files: Files) {
		this.files = files;
	}

	open(path: string): PooledFile {
		const { size } = this.handle(path).stat();
		const read: PooledFile["read"] = (position, length, buffer) => {
			if (position < 0 || position + length > size) throw corrupt("it ends too early");
			const into = buffer?.subarray(0, length) ?? allocate(length);
			if (this.handle(path).read(into, position) < length) throw corrupt("it ends too early");
			return into;
		};
		const endsWithChecksum: PooledFile["endsWithChecksum"] = (hash, length) => {
			const end = size - length;
			const buffer = allocate(Math.min(CHUNK_SIZE, end));
			for (let at = 0; at < end; at += CHUNK_SIZE) hash.update(read(at, Math.min(CHUNK_SIZE, end - at), buffer));
			return hash.hex() === toHex(read(end, length));
		};
		return { path, size, read, endsWithChecksum };
	}

	close(path: string): void {
		attempt(() => this.handles.get(path)?.close());
		this.handles.delete(path);
	}

	private handle(path: string): OpenFile {
		let handle = this.handles.get(path);
		if (!handle) {
			const [oldest] = this.handles.keys();
			if (oldest !== undefined && this.handles.size >= MAX_OPEN_FILES) this.close(oldest);
			handle = this.files.open(path);
			this.handles.set(path, handle);
		}
		return handle;
	}
}
