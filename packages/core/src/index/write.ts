/** Changing the index: lock it, read it, and put a new file in its place. */

import { concatBytes, fromHex, NO_BYTES } from "../bytes/bytes.js";
import { parseExpiry } from "../date/approximate.js";
import { clockOf } from "../date/clock.js";
import { attempt, badInput, PlumbError } from "../errors.js";
import { checksum } from "../objects/object.js";
import { runHook } from "../programs/hooks.js";
import type { Repository } from "../repository/repository.js";
import { type LockFile, takeLock, temporaryFile } from "../storage/pending-file.js";
import { WorkTree } from "../worktree/work-tree.js";
import { formatIndex, versionFor } from "./codec.js";
import { type Index, isSparseDirectory } from "./index.js";
import { formatMonitorMarks } from "./monitor-marks.js";
import { readIndex, sharedIndexPath } from "./read.js";
import { formatResolveUndo } from "./resolve-undo.js";
import { type SharedIndex, type Split, splitFrom } from "./split.js";
import { formatTreeCache } from "./tree-cache.js";
import { emptyUntrackedCache } from "./untracked-cache.js";

/** Take this before reading an index that is to be changed, or another process's change could be lost. */
export function lockIndex(repo: Repository): LockFile {
	return takeLock(repo.storage, repo.gitPath("index"), { component: "index", followLinks: true });
}

/** What else has happened, as the `post-index-change` hook is told. */
export type IndexOccasion = "files updated" | "entries reset";

export function writeIndex(repo: Repository, index: Index, lock: LockFile, occasion?: IndexOccasion): void {
	const { config, format, context } = repo;
	const blank = index.entries.find(({ id }) => id === format.zero);
	if (blank) throw badInput(`cache entry has null sha1: ${blank.path}`).causing("Unable to write new index file");
	if (repo.workTree !== undefined) new WorkTree(repo, index).markRacyChanges();

	// An index cannot be both split and sparse.
	const isSparse = index.entries.some(isSparseDirectory);
	const sharedBefore = index.shared;
	const split = index.shared && !isSparse ? splitIndex(repo, index, index.shared) : undefined;
	const extensions = new Map<string, Uint8Array>();
	if (split) extensions.set("link", split.link);
	if (index.treeCache) extensions.set("TREE", formatTreeCache(index.treeCache));
	if (index.resolveUndo.size > 0) extensions.set("REUC", formatResolveUndo(index.resolveUndo));
	if (index.hasUntrackedCache && repo.workTree !== undefined) extensions.set("UNTR", emptyUntrackedCache(repo));
	if (index.monitorMarks) extensions.set("FSMN", formatMonitorMarks(index.monitorMarks, index.entries));
	if (isSparse) extensions.set("sdir", NO_BYTES);
	const body = formatIndex({ version: index.version, entries: split?.own ?? index.entries, extensions });
	const skipsHash = config.boolean("index.skipHash") ?? config.boolean("feature.manyFiles");
	lock.write(body);
	lock.write(fromHex(skipsHash ? format.zero : checksum(context.host, format, body)));
	const before = context.observer && entriesOnDisk(repo);
	lock.commit();
	context.observer?.({ kind: "index-written", path: lock.target, before, after: index.entries });
	index.version = versionFor(index.version, index.entries);
	index.changed = false;
	// The index has changed by now, so nothing that goes wrong from here on can fail the command.
	const { shared } = index;
	if (typeof shared === "object" && shared !== sharedBefore) attempt(() => removeUnusedShared(repo, shared));
	const flags = [occasion === "files updated", occasion === "entries reset"].map((flag) => (flag ? "1" : "0"));
	attempt(() => runHook(repo, "post-index-change", flags));
}

function entriesOnDisk(repo: Repository): Index["entries"] | undefined {
	let entries: Index["entries"] | undefined;
	attempt(() => {
		entries = readIndex(repo).entries;
	});
	return entries;
}

function splitIndex(repo: Repository, index: Index, shared: SharedIndex | "new"): Split {
	const percent = repo.config.integer("splitIndex.maxPercentChange") ?? 20;
	if (percent < 0 || percent > 100) {
		throw new PlumbError("BAD_CONFIG", `splitIndex.maxPercentChange value '${percent}' should be between 0 and 100`);
	}
	const split = shared === "new" || percent === 0 ? undefined : splitFrom(shared, markRacy(index));
	if (split && split.additions * 100 <= index.entries.length * percent) return split;
	index.shared = writeShared(repo, index);
	return splitFrom(index.shared, index.entries);
}

/** Git wants an entry that may yet turn out to be racily clean in the file whose time it is judged by. */
function markRacy({ entries, timestamp }: Index): Index["entries"] {
	return entries.map((entry) => (entry.stat.mtime >= timestamp ? { ...entry } : entry));
}

function writeShared(repo: Repository, { version, entries }: Index): SharedIndex {
	const { context, gitDir } = repo;
	const body = formatIndex({ version, entries, extensions: new Map() });
	const sum = checksum(context.host, repo.format, body);
	const file = temporaryFile(repo.storage, `${gitDir}/sharedindex_`, { component: "index" });
	try {
		file.write(concatBytes([body, fromHex(sum)]));
		file.renameTo(sharedIndexPath(repo, sum));
	} finally {
		file.discard();
	}
	return { checksum: sum, entries: [...entries] };
}

/** Old shared files go only once the index that needed them has been replaced. */
function removeUnusedShared(repo: Repository, current: SharedIndex): void {
	const { files, gitDir, config, context } = repo;
	const expiry = parseExpiry(config.string("splitIndex.sharedIndexExpire") ?? "2.weeks.ago", clockOf(context)) ?? 0;
	for (const { name } of files.list(gitDir) ?? []) {
		const path = `${gitDir}/${name}`;
		if (!name.startsWith("sharedindex.") || path === sharedIndexPath(repo, current.checksum)) continue;
		if (expiry > 0 && (files.stat(path)?.mtime ?? 0) <= expiry) files.remove(path);
	}
}
