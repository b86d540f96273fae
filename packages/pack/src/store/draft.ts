/** A pack on its way to the disk, under a temporary name. */

import {
	allocate,
	ByteWriter,
	CHUNK_SIZE,
	corrupt,
	fromHex,
	type Hash,
	PACK_HEADER_SIZE,
	type PendingFile,
	type Repository,
	type Steps,
	temporaryFile,
} from "@gitplumb/core/internal";
import { crc32 } from "../format/crc32.js";
import { packHeader } from "../format/headers.js";

export function temporaryPack({ storage }: Pick<Repository, "storage">, directory: string): PendingFile {
	return temporaryFile(storage, `${directory}/tmp_pack_`, { permissions: 0o444, component: "pack" });
}

export class PackDraft {
	readonly file: PendingFile;
	position = 0;
	private readonly repo: Repository;
	private readonly hash: Hash;
	private gathered = new ByteWriter();

	constructor(repo: Repository, directory: string, count: number) {
		this.repo = repo;
		this.hash = repo.context.host.createHash(repo.format.name);
		this.file = temporaryPack(repo, directory);
		this.put(packHeader(count));
	}

	/** Returns the entry's CRC. */
	*addEntry(header: Uint8Array, data: Iterable<Uint8Array>): Steps<number> {
		let crc = crc32(0, header);
		this.put(header);
		for (const piece of data) {
			crc = crc32(crc, piece);
			if (this.put(piece)) yield;
		}
		return crc;
	}

	/** A pack begins with its count and ends with its checksum, so one that is to change its count has to be copied. */
	*copyEntries(path: string, end: number): Steps<void> {
		const source = this.repo.files.open(path);
		const buffer = allocate(CHUNK_SIZE);
		try {
			for (let at = PACK_HEADER_SIZE; at < end; at += CHUNK_SIZE) {
				const piece = buffer.subarray(0, Math.min(CHUNK_SIZE, end - at));
				if (source.read(piece, at) < piece.length) throw corrupt(`'${path}' shrank while it was being read`);
				this.put(piece);
				yield;
			}
		} finally {
			source.close();
		}
	}

	/** Ends the pack with its checksum, and returns that. */
	seal(): string {
		this.flush();
		const checksum = this.hash.hex();
		this.file.write(fromHex(checksum));
		return checksum;
	}

	/** Says whether that led to a write. */
	private put(bytes: Uint8Array): boolean {
		this.position += bytes.length;
		const isFull = this.gathered.bytes(bytes).length >= CHUNK_SIZE;
		if (isFull) this.flush();
		return isFull;
	}

	private flush(): void {
		const bytes = this.gathered.finish();
		this.hash.update(bytes);
		this.file.write(bytes);
		this.gathered.length = 0;
	}
}
