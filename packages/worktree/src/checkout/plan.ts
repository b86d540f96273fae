/** The next index, and the files to write and remove for it, worked out in full before anything is changed. */

import {
	type IndexEntry,
	leadingDirectories,
	Mode,
	newEntry,
	type Repository,
	type StagedFile,
	type Steps,
} from "@gitplumb/core/internal";
import type { Guard } from "./guard.js";
import type { Loss } from "./refusal.js";
import type { Row } from "./rows.js";
import type { Verdict } from "./rules.js";
import type { IsWanted } from "./sparse.js";
import { isSameFile } from "./tree-listing.js";
import { checkPath } from "./writer.js";

export interface PlanOptions {
	/** Without one, the work tree is not looked at. */
	readonly guard: Guard | undefined;
	readonly isWanted: IsWanted | undefined;
	readonly updatesFiles: boolean;
	readonly discardsChanges: boolean;
	readonly discardsUntracked: boolean;
	/** Write a changed file again even if its entry stays the same. */
	readonly repairsFiles: boolean;
}

export class Plan {
	entries: IndexEntry[] = [];
	readonly writes: Set<IndexEntry> = new Set();
	readonly removals: Map<string, StagedFile> = new Map();
	readonly losses: Loss[] = [];
	/** The paths that the sparse patterns leave out, but whose files have changes. */
	readonly leftBehind: string[] = [];
	private readonly repo: Repository;
	private readonly options: PlanOptions;
	/** The entries at whose path and stage the index had nothing. */
	private readonly arrivals = new Set<IndexEntry>();

	constructor(repo: Repository, options: PlanOptions) {
		this.repo = repo;
		this.options = options;
	}

	/** Rows come in the order of the index. */
	*follow({ path, current, versions }: Row, verdict: Verdict): Steps<void> {
		if (verdict.action === "refuse") this.losses.push({ kind: "staged", path });
		else if (verdict.action === "keep") yield* this.keep(current);
		else if (verdict.action === "remove") yield* this.remove(current, versions.find(Boolean));
		else if (verdict.action === "take") yield* this.take(verdict.version, current);
		else {
			if (current) yield* this.requireUnchanged(current);
			for (const entry of verdict.stages.map((stage) => this.admit(stage))) {
				this.entries.push(entry);
				this.arrivals.add(entry);
			}
		}
	}

	/** Where a file and a directory want one name in one stage, what was there gives way to what has come. */
	settleClashes(): void {
		if (this.arrivals.size === 0) return;
		const files = new Map<string, IndexEntry>();
		const losers = new Set<IndexEntry>();
		for (const entry of this.entries) {
			files.set(entry.stage + entry.path, entry);
			for (const directory of leadingDirectories(entry.path)) {
				const above = files.get(entry.stage + directory);
				if (above && this.arrivals.has(entry)) losers.add(above);
				else if (above && this.arrivals.has(above)) losers.add(entry);
			}
		}
		for (const entry of losers)
			if (!this.arrivals.has(entry) && !this.options.discardsChanges)
				this.losses.push({ kind: "staged", path: entry.path });
		this.entries = this.entries.filter((entry) => !losers.has(entry));
	}

	private *keep(entry: IndexEntry | undefined): Steps<void> {
		if (!entry) return;
		const { guard, isWanted, repairsFiles } = this.options;
		const skips = isWanted ? !isWanted(entry) : entry.skipWorktree;
		if (skips && !entry.skipWorktree && (yield* this.hasChanges(entry))) {
			this.leftBehind.push(entry.path);
			this.entries.push(entry);
			return;
		}
		const kept = skips === entry.skipWorktree ? entry : { ...entry, skipWorktree: skips };
		this.entries.push(kept);
		if (skips && !entry.skipWorktree) this.removals.set(entry.path, entry);
		if (skips || !guard) return;
		// A file that is there already when its path is wanted again is the user's.
		if (repairsFiles ? !(yield* guard.isIntact(kept)) : entry.skipWorktree && guard.isVacant(entry))
			this.writes.add(kept);
	}

	private *take(version: StagedFile, current: IndexEntry | undefined): Steps<void> {
		if (current?.stage === 0 && isSameFile(current, version) && !current.intentToAdd) return yield* this.keep(current);
		const { isWanted } = this.options;
		const isLeftOut = isWanted !== undefined && !isWanted(version);
		const entry = { ...this.admit(version), skipWorktree: isWanted ? isLeftOut : (current?.skipWorktree ?? false) };
		this.entries.push(entry);
		if (!current) this.arrivals.add(entry);
		else if (current.stage === 0 && !(isLeftOut && current.skipWorktree)) yield* this.requireUnchanged(current);
		if (isLeftOut) {
			if (current && !current.skipWorktree) this.removals.set(current.path, current);
			return;
		}
		this.writes.add(entry);
		if (!current || (current.skipWorktree && isWanted))
			this.requireFree((guard) => guard.untrackedAt(entry, "overwritten", this.removals));
		else if (current.stage > 0 || current.mode === Mode.gitlink)
			this.requireFree((guard) => guard.untrackedInside(entry));
		if (this.options.updatesFiles && entry.mode !== Mode.gitlink && this.repo.prefix === `${entry.path}/`)
			this.losses.push({ kind: "current directory", path: entry.path });
	}

	/** `former` is what a tree had there. A file of that name that is no longer tracked is not removed in passing. */
	private *remove(current: IndexEntry | undefined, former: StagedFile | undefined): Steps<void> {
		if (!current && former) this.requireFree((guard) => guard.untrackedAt(former, "removed", this.removals));
		if (!current || (current.skipWorktree && this.options.isWanted?.(current) === false)) return;
		this.removals.set(current.path, current);
		const isFree = this.requireFree((guard) => guard.untrackedInside(current));
		if (isFree && current.stage === 0) yield* this.requireUnchanged(current);
	}

	private admit(file: StagedFile): IndexEntry {
		checkPath(this.repo, file);
		return newEntry(file);
	}

	private *requireUnchanged(entry: IndexEntry): Steps<void> {
		if (yield* this.hasChanges(entry)) this.losses.push({ kind: "modified", path: entry.path });
	}

	/** Changes that the index was told to overlook have never been shown to the user, so they are never discarded. */
	private *hasChanges(entry: IndexEntry): Steps<boolean> {
		const { guard, discardsChanges } = this.options;
		if (!guard || (discardsChanges && !entry.assumeUnchanged && !entry.skipWorktree)) return false;
		return yield* guard.hasChanges(entry);
	}

	private requireFree(look: (guard: Guard) => Loss | undefined): boolean {
		const { guard, updatesFiles, discardsUntracked } = this.options;
		const loss = guard && updatesFiles && !discardsUntracked ? look(guard) : undefined;
		if (loss) this.losses.push(loss);
		return !loss;
	}
}
