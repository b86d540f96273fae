/** The index in memory: entries sorted by path and stage, and the caches that must follow their changes. */

import { leadingDirectories } from "../host/path.js";
import { Mode } from "../objects/mode.js";
import type { IndexVersion } from "./codec.js";
import { compareEntries, type IndexEntry } from "./entry.js";
import { EntryList } from "./entry-list.js";
import type { MonitorMarks } from "./monitor-marks.js";
import type { ResolveUndo } from "./resolve-undo.js";
import type { SharedIndex } from "./split.js";
import { invalidatePath, type TreeCache } from "./tree-cache.js";

/** Lists the files for which one entry of a sparse index, a whole directory, stands. */
export type ExpandDirectory = (directory: IndexEntry) => IndexEntry[];

export class Index {
	version: IndexVersion;
	treeCache: TreeCache | undefined;
	resolveUndo: ResolveUndo = new Map();
	/** The shared part of a split index, or `"new"` if one is to be made on writing. */
	shared: SharedIndex | "new" | undefined;
	/** Whether Git is to keep an untracked cache in it. */
	hasUntrackedCache = false;
	/** Kept for Git. plumb itself looks at every file. */
	monitorMarks: MonitorMarks | undefined;
	/** When the file was written, in seconds. 0 if there was no file. */
	timestamp = 0;
	changed = false;
	/** The entries whose files this process has compared with them. */
	readonly verified: WeakSet<IndexEntry> = new WeakSet();
	private readonly expandDirectory: ExpandDirectory;
	private list: EntryList;
	private isSparse: boolean;

	constructor(version: IndexVersion, entries: IndexEntry[], expandDirectory: ExpandDirectory) {
		this.version = version;
		this.list = new EntryList(entries);
		this.expandDirectory = expandDirectory;
		this.isSparse = entries.some(isSparseDirectory);
	}

	/** In a sparse index some are directories, with a final slash. Looking inside one opens it up. */
	get entries(): IndexEntry[] {
		return this.list.all;
	}

	set entries(sorted: IndexEntry[]) {
		this.list = new EntryList(sorted);
	}

	get(path: string, stage = 0): IndexEntry | undefined {
		return this.stagesOf(path).find((entry) => entry.stage === stage);
	}

	stagesOf(path: string): IndexEntry[] {
		this.openHolder(path);
		return this.list.stagesOf(path);
	}

	/** Everything below a directory. */
	under(directory: string): IndexEntry[] {
		this.openHolder(`${directory}/`);
		return this.list.under(directory);
	}

	/** Adds or replaces an entry. One at stage 0 resolves the path's conflict. */
	put(entry: IndexEntry): void {
		const stages = this.stagesOf(entry.path);
		const kept = entry.stage === 0 && stages[0]?.stage !== 0 ? [] : stages.filter(({ stage }) => stage !== entry.stage);
		if (entry.stage === 0 && kept.length === 0) this.rememberConflict(stages);
		this.replaceStages(
			entry.path,
			[...kept, entry].sort((a, b) => a.stage - b.stage),
		);
	}

	/** Removes a path at one stage, or at all of them. */
	remove(path: string, onlyStage?: number): void {
		const stages = this.stagesOf(path);
		const kept = stages.filter(({ stage }) => onlyStage !== undefined && stage !== onlyStage);
		if (kept.length === stages.length) return;
		this.rememberConflict(stages.filter((entry) => !kept.includes(entry)));
		this.replaceStages(path, kept);
	}

	/** Removes paths, and gives each path among `added` those stages in place of all that it has. */
	exchange(removed: Iterable<string>, added: readonly IndexEntry[] = []): void {
		const changes = new Map<string, IndexEntry[]>();
		for (const path of removed) changes.set(path, []);
		for (const entry of added) changes.set(entry.path, [...(changes.get(entry.path) ?? []), entry]);
		for (const path of changes.keys()) this.rememberConflict(this.stagesOf(path));
		for (const [path, stages] of changes) this.replaceStages(path, stages.sort(compareEntries));
	}

	/** Changes what is known about an entry's file. That leaves its tree as it was. */
	amend(position: number, change: Partial<Pick<IndexEntry, "stat" | "assumeUnchanged" | "skipWorktree">>): IndexEntry {
		const entry = { ...(this.entries[position] as IndexEntry), ...change };
		this.entries[position] = entry;
		this.changed = true;
		return entry;
	}

	/** The entries that keep a file of that name out: files where it needs directories, and the reverse. */
	obstacles(path: string, stage: number): IndexEntry[] {
		const files = [...leadingDirectories(path)].flatMap((directory) => this.stagesOf(directory));
		return [...files, ...this.under(path)].filter((entry) => entry.stage === stage);
	}

	/** Replaces the directories of a sparse index by their files: all, or those that `wanted` picks. */
	expand(wanted: (directory: IndexEntry) => boolean = () => true): void {
		if (!this.isSparse) return;
		this.entries = this.entries.flatMap((entry) => {
			if (!isSparseDirectory(entry) || !wanted(entry)) return entry;
			invalidatePath(this.treeCache, entry.path.slice(0, -1));
			return this.expandDirectory(entry);
		});
		this.isSparse = this.entries.some(isSparseDirectory);
	}

	/** Opens the sparse directory that holds `path`, if one does. */
	private openHolder(path: string): void {
		if (!this.isSparse) return;
		const position = this.list.position(path);
		const holder = [this.entries[position - 1], this.entries[position]].find(
			(entry) => entry && isSparseDirectory(entry) && path.startsWith(entry.path),
		);
		if (holder) this.expand((entry) => entry === holder);
	}

	private replaceStages(path: string, stages: readonly IndexEntry[]): void {
		this.list.replace(path, stages);
		invalidatePath(this.treeCache, path);
		this.changed = true;
	}

	private rememberConflict(removed: readonly IndexEntry[]): void {
		for (const { path, mode, id, stage } of removed.filter((entry) => entry.stage > 0)) {
			const others = this.resolveUndo.get(path)?.filter((other) => other.stage !== stage) ?? [];
			this.resolveUndo.set(
				path,
				[...others, { path, mode, id, stage }].sort((a, b) => a.stage - b.stage),
			);
		}
	}
}

export function isSparseDirectory(entry: IndexEntry): boolean {
	return entry.mode === Mode.directory && entry.path.endsWith("/");
}
