/** Holds a pack against its index, by indexing it anew. */

import { ByteReader, corrupt, equalBytes, PlumbError, resolvePath, type Steps } from "@gitplumb/core/internal";
import { DEFAULT_INDEX_VERSION, type IndexVersion } from "../format/tables.js";
import { type Entries, NONE } from "./entries.js";
import { type Reader, scanFile } from "./from-file.js";
import { type IndexingOptions, resolvePack } from "./indexer.js";

export function* verifyFiles(
	reader: Reader,
	packName: string,
	indexName: string,
	options: IndexingOptions = {},
): Steps<Entries> {
	const { host, cwd } = reader.context;
	const index = host.files.read(resolvePath(cwd, indexName));
	if (!index) throw new PlumbError("IO", `Cannot open existing pack file '${indexName}'`);
	const pack = yield* scanFile(reader, packName, options.progress);
	const { tables } = yield* resolvePack(pack, options);
	if (!equalBytes(index, tables.index(versionOf(index, pack.entries, reader.format.byteLength))))
		throw corrupt(`'${indexName}' does not match its pack`);
	const reverseName = indexName.replace(/\.idx$/, ".rev");
	const reverse = reverseName === indexName ? undefined : host.files.read(resolvePath(cwd, reverseName));
	if (reverse && !equalBytes(reverse, tables.reverseIndex())) throw corrupt(`'${reverseName}' does not match its pack`);
	return pack.entries;
}

/** An index may put smaller offsets into its table of large ones than it has to. The table's size tells how many. */
function versionOf(index: Uint8Array, { count, offsets }: Entries, idLength: number): IndexVersion {
	if (index.length < 4 || new ByteReader(index).uint(4) !== 0xff744f63) return { ...DEFAULT_INDEX_VERSION, number: 1 };
	const largeCount = (index.length - 8 - 1024 - count * (idLength + 8) - 2 * idLength) / 8;
	const firstLarge = offsets[count - largeCount] ?? Number.POSITIVE_INFINITY;
	return { number: 2, largestSmallOffset: Math.min(firstLarge - 1, DEFAULT_INDEX_VERSION.largestSmallOffset) };
}

/** For each entry, how many deltas lie between it and a whole object. */
export function depthsOf({ bases }: Entries): number[] {
	return bases.map((start) => {
		let depth = 0;
		for (let base = start; base !== NONE; base = bases[base] as number) depth++;
		return depth;
	});
}
