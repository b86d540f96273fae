/** From the index file, and the shared file behind a split one, to an `Index`. */

import { toHex } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { attempt, corrupt, decoding, PlumbError } from "../errors.js";
import { dirname } from "../host/path.js";
import { Mode } from "../objects/mode.js";
import { checksum } from "../objects/object.js";
import { walkTree } from "../objects/read.js";
import { monitorSetting } from "../programs/monitor.js";
import type { Repository } from "../repository/repository.js";
import { type IndexData, type IndexVersion, isIndexVersion, parseIndex } from "./codec.js";
import { compareEntries, type IndexEntry, newEntry } from "./entry.js";
import { Index, isSparseDirectory } from "./index.js";
import { parseMonitorMarks } from "./monitor-marks.js";
import { parseResolveUndo } from "./resolve-undo.js";
import { joinSplit, type SharedIndex } from "./split.js";
import { parseTreeCache } from "./tree-cache.js";

/** A repository without an index file has an empty index. */
export function readIndex(repo: Repository): Index {
	const path = repo.gitPath("index");
	repo.context.observer?.({ kind: "index-read", path });
	const expand = (directory: IndexEntry): IndexEntry[] =>
		[...walkTree(repo, directory.id)]
			.filter(({ mode }) => mode !== Mode.directory)
			.map((file) => ({ ...newEntry({ ...file, path: directory.path + file.path, stage: 0 }), skipWorktree: true }));
	// The time is taken first: if the file is replaced in between, an early time only costs extra checks.
	const stat = repo.files.stat(path);
	const data = stat && readIndexFile(repo, path);
	if (!stat || !data) return emptyIndex(repo);
	const link = data.extensions.get("link");
	const shared = link && readShared(repo, path, link);
	return decoding(`index file ${path}`, () => {
		const index = new Index(
			data.version,
			checkOrder(link && shared ? joinSplit(shared, data.entries, link) : data.entries),
			expand,
		);
		index.timestamp = stat.mtime;
		index.shared = shared;
		for (const [name, extension] of data.extensions) {
			if (name === "TREE") index.treeCache = parseTreeCache(extension, repo.format);
			else if (name === "REUC") index.resolveUndo = parseResolveUndo(extension, repo.format);
			else if (name === "UNTR") index.hasUntrackedCache = true;
			else if (name === "FSMN" && monitorSetting(repo)) {
				// Without the marks Git only has more files to look at, so damage to them is no reason to stop.
				attempt(() => {
					index.monitorMarks = parseMonitorMarks(extension, index.entries);
				});
			}
			// A capital letter marks an extension as optional. Those that are not kept up to date are dropped.
			else if (!/^([A-Z]|link|sdir)/.test(name))
				throw new PlumbError("UNSUPPORTED", `${path} uses the ${name} extension, which plumb does not understand`);
		}
		return withSettings(repo, index);
	});
}

/** An index that owes nothing to the present file, which may be damaged. */
export function emptyIndex(repo: Repository): Index {
	return withSettings(repo, new Index(defaultVersion(repo), [], () => []));
}

function readIndexFile(
	{ files, format, context }: Repository,
	path: string,
): (IndexData & { checksum: string }) | undefined {
	const bytes = files.read(path);
	if (!bytes) return undefined;
	return decoding(`index file ${path}`, () => {
		if (bytes.length < 12 + format.byteLength) throw corrupt("index file smaller than expected");
		const body = bytes.subarray(0, -format.byteLength);
		const recorded = toHex(bytes.subarray(body.length));
		// `index.skipHash` writes zeros in place of the checksum.
		if (recorded !== format.zero && recorded !== checksum(context.host, format, body))
			throw corrupt("bad index file checksum");
		return { ...parseIndex(body, format), checksum: recorded };
	});
}

export function sharedIndexPath(repo: Repository, sum: string): string {
	return `${repo.gitDir}/sharedindex.${sum}`;
}

function readShared(repo: Repository, indexPath: string, link: Uint8Array): SharedIndex | undefined {
	const sum = decoding(`index file ${indexPath}`, () => new ByteReader(link).hex(repo.format.byteLength));
	if (sum === repo.format.zero) return undefined;
	for (const path of [sharedIndexPath(repo, sum), `${dirname(indexPath)}/sharedindex.${sum}`]) {
		const shared = readIndexFile(repo, path);
		if (!shared) continue;
		if (shared.checksum !== sum) throw corrupt(`broken index, expect ${sum} in ${path}, got ${shared.checksum}`);
		// Shared files that have not been used for a while are deleted.
		attempt(() => repo.files.touch(path));
		return shared;
	}
	throw corrupt(`${sharedIndexPath(repo, sum)}: index file open failed: No such file or directory`);
}

function checkOrder(entries: IndexEntry[]): IndexEntry[] {
	const misplaced = entries.find(
		(entry, i) => entry.path === "" || (i > 0 && compareEntries(entries[i - 1] as IndexEntry, entry) >= 0),
	);
	if (misplaced) throw corrupt(`its entries are out of order at '${misplaced.path}'`);
	return entries;
}

function defaultVersion({ context, config }: Repository): IndexVersion {
	const fromEnvironment = context.env.GIT_INDEX_VERSION;
	const version = Number(
		fromEnvironment ?? config.integer("index.version") ?? (config.boolean("feature.manyFiles") ? 4 : 3),
	);
	if (isIndexVersion(version)) return version;
	context.notify(
		`warning: ${fromEnvironment === undefined ? "index.version" : "GIT_INDEX_VERSION"} set, but the value is invalid.\nUsing version 3`,
	);
	return 3;
}

function withSettings(repo: Repository, index: Index): Index {
	const { config, files, workTree } = repo;
	const split = config.boolean("core.splitIndex");
	if (split !== undefined && split !== (index.shared !== undefined)) {
		index.shared = split ? "new" : undefined;
		index.changed = index.timestamp > 0;
	}
	if (
		workTree !== undefined &&
		config.boolean("core.sparseCheckout") &&
		!config.boolean("sparse.expectFilesOutsideOfPatterns")
	) {
		// A file that is there after all may hold the user's work, so it stops being skipped.
		const isPresent = (entry: IndexEntry): boolean => files.lstat(`${workTree}/${entry.path}`) !== undefined;
		index.expand(isPresent);
		for (const [position, entry] of index.entries.entries()) {
			if (entry.skipWorktree && !isSparseDirectory(entry) && isPresent(entry))
				index.entries[position] = { ...entry, skipWorktree: false };
		}
	}
	return index;
}
