import type { StatsAhead } from "../host/host.js";
import { type IndexEntry, statDataOf } from "../index/entry.js";
import { type Index, isSparseDirectory } from "../index/index.js";
import { Mode } from "../objects/mode.js";
import type { Repository } from "../repository/repository.js";
import type { Steps } from "../steps.js";
import { WorkTree } from "./work-tree.js";

/** From here on, a second thread saves more than it costs to start. */
const MANY_FILES = 15_000;

export interface RefreshOptions {
	/** Look even at files that are marked assume-unchanged. */
	readonly really?: boolean | undefined;
	readonly ignoreMissing?: boolean | undefined;
	readonly ignoreSubmodules?: boolean | undefined;
	/** Warn of files in directories that may not be searched, in place of failing. */
	readonly skipUnreachable?: boolean | undefined;
	/** Picks the entries to look at. By default, all. */
	readonly only?: ((entry: IndexEntry) => boolean) | undefined;
	/** Other work, which leaves the index alone. It is done only if a second thread is looking at the files by then. */
	readonly meanwhile?: (() => void) | undefined;
}

/** A path whose file does not match the index. */
export interface StalePath {
	readonly path: string;
	readonly state: "modified" | "missing" | "unmerged";
}

/** Records the present look of each file that was only touched, and returns those that really differ. */
export function* refreshIndex(repo: Repository, index: Index, options: RefreshOptions = {}): Steps<StalePath[]> {
	const workTree = new WorkTree(repo, index);
	const { entries } = index;
	const { only = () => true } = options;
	const isLarge = entries.length >= MANY_FILES && entries.filter(only).length >= MANY_FILES;
	// The top of the work tree, which is quickly found, stands in for what is not wanted.
	const pathOf = (entry: IndexEntry): string => (entry.skipWorktree || !only(entry) ? "" : entry.path);
	const ahead = isLarge ? repo.files.lstatAhead?.(workTree.pathOf(""), entries.map(pathOf)) : undefined;
	try {
		if (ahead) options.meanwhile?.();
		return yield* refreshEach(repo, index, workTree, options, ahead);
	} finally {
		ahead?.stop();
	}
}

function* refreshEach(
	repo: Repository,
	index: Index,
	workTree: WorkTree,
	options: RefreshOptions,
	ahead: StatsAhead | undefined,
): Steps<StalePath[]> {
	const assumesUnchanged = Boolean(options.really && repo.config.boolean("core.ignoreStat"));
	const stale: StalePath[] = [];
	const { entries } = index;
	for (let position = 0; position < entries.length; position++) {
		const entry = entries[position] as IndexEntry;
		const { path } = entry;
		if (isSparseDirectory(entry) || (options.ignoreSubmodules && entry.mode === Mode.gitlink)) continue;
		if (options.only && !options.only(entry)) continue;
		if (entry.stage > 0) {
			if (stale.at(-1)?.path !== path) stale.push({ path, state: "unmerged" });
			continue;
		}
		if (entry.skipWorktree || (entry.assumeUnchanged && !options.really)) continue;
		const known = ahead?.take(position);
		const stat =
			(known && !workTree.isBeyondSymlink(path) && known) ||
			(options.skipUnreachable ? workTree.statOrWarn(path) : workTree.stat(path));
		if (stat === "unreachable") continue;
		if (!stat) {
			if (!options.ignoreMissing) stale.push({ path, state: "missing" });
		} else if (!assumesUnchanged && !workTree.isRacy(entry) && workTree.appearance(entry, stat) === "same") {
			// Most files end here, and so quickly that a pause after each would cost more than the look.
			if (position % 256 !== 0) continue;
		} else if (yield* workTree.isModified(entry, stat)) {
			stale.push({ path, state: "modified" });
			if (entry.assumeUnchanged) index.amend(position, { assumeUnchanged: false });
		} else if (
			workTree.appearance(entry, stat) !== "same" ||
			workTree.isRacy(entry) ||
			(assumesUnchanged && !entry.assumeUnchanged)
		) {
			index.verified.add(
				index.amend(position, { stat: statDataOf(stat), assumeUnchanged: entry.assumeUnchanged || assumesUnchanged }),
			);
		}
		yield;
	}
	return stale;
}
