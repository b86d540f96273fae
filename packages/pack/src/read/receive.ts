/** Takes a pack from a stream into the repository. It goes to disk as it arrives, and counts only once all of it is sound. */

import {
	badInput,
	type Config,
	contentOf,
	corrupt,
	dirname,
	finish,
	type GitObject,
	humanSize,
	type Meter,
	NO_BYTES,
	type ObjectId,
	PlumbError,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { Severities } from "../check/severity.js";
import { wholeHeader } from "../format/headers.js";
import { PackTables } from "../format/tables.js";
import { PackDraft, temporaryPack } from "../store/draft.js";
import { installPack, type TableSettings, tableSettings } from "../store/install.js";
import { EntryWriter } from "../write/entry-writer.js";
import { type Indexed, type IndexingOptions, indexScanned, readBase, type ScannedPack } from "./indexer.js";
import { PackScanner } from "./scanner.js";
import { unpack } from "./unpack.js";

/** The next bytes, which need only last until the next call. Nothing at the end. */
export type Pull = () => Promise<Uint8Array | undefined>;

export interface ReceiveOptions extends IndexingOptions {
	/** A pack of fewer objects than this is stored as loose objects. */
	readonly unpackLimit?: number | undefined;
	readonly maxSize?: number | undefined;
	/** The text of a `.keep` file, which protects the pack until refs point into it. */
	readonly keep?: string | undefined;
	/** Where the files go, if not under the pack's own name in the repository. */
	readonly packPath?: string | undefined;
	readonly indexPath?: string | undefined;
	readonly tables?: Partial<TableSettings> | undefined;
	/** Check it, and store nothing. */
	readonly dryRun?: boolean | undefined;
	/** If it is damaged, store the objects that can be read before failing. */
	readonly salvage?: boolean | undefined;
	readonly title?: string | undefined;
	readonly perform?: (<T>(steps: Steps<T>) => Promise<T>) | undefined;
}

export interface Received {
	readonly count: number;
	readonly checksum: string;
	/** Absent if it was stored as loose objects. */
	readonly packPath?: string | undefined;
	/** The caller removes it. */
	readonly keepFile?: string | undefined;
	/** The pack's name, if it is known to hold all that its objects point at. */
	readonly closedPack?: string | undefined;
	/** What was read beyond its end. */
	readonly rest: Uint8Array;
}

/** What the config says about the packs that a fetch or a push brings. */
export function intakeSettings(
	config: Config,
	side: "fetch" | "receive",
	warn?: (line: string) => void,
): ReceiveOptions {
	const strict = config.boolean(`${side}.fsckObjects`) ?? config.boolean("transfer.fsckObjects") ?? false;
	return {
		unpackLimit: config.integer(`${side}.unpackLimit`) ?? config.integer("transfer.unpackLimit") ?? 100,
		maxSize: side === "receive" ? config.integer("receive.maxInputSize") : undefined,
		strict,
		severities: strict ? new Severities(true).configure(config, `${side}.fsck`, warn ?? (() => {})) : undefined,
	};
}

export async function receivePack(repo: Repository, pull: Pull, options: ReceiveOptions = {}): Promise<Received> {
	const { context, format } = repo;
	const { maxSize, perform = async (steps) => finish(steps) } = options;
	const isSmall = (count: number): boolean => count < (options.unpackLimit ?? 0) && options.promisor === undefined;
	const scanner = new PackScanner(context.host, format);
	const { entries } = scanner;
	const file = temporaryPack(repo, options.packPath ? dirname(options.packPath) : repo.gitPath("objects/pack"));
	const pack = { context, format, repo, entries, path: file.path };
	let meter: Meter | undefined;
	let rest = NO_BYTES;
	function* take(chunk: Uint8Array): Steps<void> {
		let end = chunk.length;
		try {
			end -= yield* scanner.feed(chunk);
		} finally {
			file.write(chunk.subarray(0, end));
		}
		rest = new Uint8Array(chunk.subarray(end));
		const { count, position } = scanner;
		if (maxSize && position > maxSize) throw badInput(`pack exceeds maximum allowed size (${humanSize(maxSize)})`);
		if (count === undefined) return;
		const title = options.title ?? (isSmall(count) ? "Unpacking objects" : "Receiving objects");
		meter ??= options.progress?.start(title, count);
		meter?.update(entries.count, position);
	}
	try {
		while (scanner.checksum === undefined) {
			const chunk = await pull();
			if (!chunk) throw corrupt("early EOF");
			await perform(take(chunk));
		}
		meter?.finish();
		const scanned = { ...pack, checksum: scanner.checksum };
		const received = { count: entries.count, checksum: scanner.checksum, rest };
		const isLoose = isSmall(entries.count);
		const indexed = await perform(indexScanned(scanned, isLoose ? { ...options, progress: undefined } : options));
		if (options.dryRun || (entries.count === 0 && options.unpackLimit !== undefined)) return received;
		if (!isLoose) return { ...received, ...(await perform(store(repo, scanned, file, indexed, options))) };
		await perform(unpack(repo, file.path, entries));
		return received;
	} catch (error) {
		if (options.salvage && !options.dryRun && error instanceof PlumbError)
			await perform(unpack(repo, file.path, entries));
		throw error;
	} finally {
		scanner.close();
		file.discard();
	}
}

function* store(
	repo: Repository,
	pack: ScannedPack,
	file: PackDraft["file"],
	{ tables: thin, borrowed, isClosed }: Indexed,
	options: ReceiveOptions,
): Steps<Omit<Received, "count" | "rest">> {
	const { entries } = pack;
	const draft = borrowed.length > 0 && new PackDraft(repo, dirname(file.path), entries.count + borrowed.length);
	try {
		const tables = draft ? yield* complete(repo, pack, draft, borrowed) : thin;
		const name = `pack-${tables.checksum}.pack`;
		const { packPath = repo.gitPath(`objects/pack/${name}`), keep, promisor } = options;
		const keepFile = installPack(repo.storage, tables, {
			...tableSettings(repo.config),
			...options.tables,
			file: draft ? draft.file : file,
			packPath,
			indexPath: options.indexPath ?? packPath.replace(/\.pack$/, ".idx"),
			keep,
			promisor,
		});
		return { checksum: tables.checksum, packPath, keepFile, closedPack: isClosed ? name : undefined };
	} finally {
		if (draft) draft.file.discard();
	}
}

/** A pack on disk has to stand on its own, so a thin one gets the bases that it lacks at its end. */
function* complete(
	repo: Repository,
	{ path, entries }: ScannedPack,
	draft: PackDraft,
	bases: readonly ObjectId[],
): Steps<PackTables> {
	const writer = new EntryWriter(repo, -1);
	yield* draft.copyEntries(path, entries.end);
	for (const id of bases) {
		const { type, data } = readBase(repo, id) as GitObject;
		const [offset, header] = [draft.position, wholeHeader(type, data.length)];
		const crc = yield* draft.addEntry(header, writer.deflate(contentOf(data)));
		const entry = { offset, dataOffset: offset + header.length, size: data.length, type, base: undefined };
		entries.setId(entries.add(entry, crc, draft.position), id);
	}
	return new PackTables(repo.context.host, repo.format, entries, draft.seal());
}

export type PackSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Like `receivePack`, for a source that holds the pack and nothing else. */
export async function receiveAll(repo: Repository, source: PackSource, options: ReceiveOptions): Promise<Received> {
	const pieces = (async function* (): AsyncGenerator<Uint8Array, undefined> {
		yield* source instanceof Uint8Array ? [source] : source;
	})();
	try {
		return await receivePack(repo, async () => (await pieces.next()).value, options);
	} finally {
		await pieces.return(undefined);
	}
}
