/** Reads a pack that lies on disk already. No repository is needed for that. */

import type { Meter, Progress } from "@gitplumb/core/internal";
import {
	allocate,
	CHUNK_SIZE,
	type Context,
	corrupt,
	type IdFormat,
	PlumbError,
	type Repository,
	reasonOf,
	resolvePath,
	rewording,
	type Steps,
} from "@gitplumb/core/internal";
import type { ScannedPack } from "./indexer.js";
import { PackScanner } from "./scanner.js";

export interface Reader {
	readonly context: Context;
	readonly format: IdFormat;
	readonly repo: Repository | undefined;
}

export function* scanFile(
	reader: Reader,
	name: string,
	progress?: Progress,
	title = "Indexing objects",
): Steps<ScannedPack> {
	const { host, cwd } = reader.context;
	const path = resolvePath(cwd, name);
	const file = rewording(
		() => host.files.open(path),
		(error) => new PlumbError("IO", `could not open '${name}' for reading: ${reasonOf(error)}`),
	);
	const scanner = new PackScanner(host, reader.format);
	const buffer = allocate(CHUNK_SIZE);
	let meter: Meter | undefined;
	try {
		while (scanner.checksum === undefined) {
			const length = file.read(buffer);
			if (length === 0) throw corrupt("early EOF");
			yield* scanner.feed(buffer.subarray(0, length));
			meter ??= progress?.start(title, scanner.count);
			yield meter?.update(scanner.entries.count);
		}
		if (file.stat().size > scanner.position) throw corrupt("pack has junk at the end");
		meter?.finish();
		return { ...reader, path, entries: scanner.entries, checksum: scanner.checksum };
	} finally {
		scanner.close();
		file.close();
	}
}
