/** Listens to the core during one call, and turns what it hears into events that stand by themselves. */

import {
	attempt,
	compareEntries,
	formatMode,
	fullNames,
	type IndexEntry,
	MAX_SYMREF_DEPTH,
	type ObjectId,
	type ObjectType,
	type RefValue,
	type Repository,
	type RepositoryEvent,
	STAT_FIELDS,
	toHex,
} from "@gitplumb/core/internal";
import type { EntryState, Happening, NameEvent, RefStop } from "./events.js";

type Heard<Kind> = Extract<RepositoryEvent, { kind: Kind }>;

/** How much of each object's content is kept. Of blobs in bulk, little is. */
const CONTENT_KEPT = { usually: 2048, inBulk: 32 } as const;
const BULK = 200;

export class Witness {
	readonly objectsRead: Partial<Record<ObjectType, number>> = {};
	/** The files that the call has changed so far. */
	readonly changed = new Set<string>();
	private readonly record: (event: Happening) => void;
	/** How the names of the variables begin that have played no part so far. */
	private readonly unused = new Set(["GIT_AUTHOR_", "GIT_COMMITTER_", "GIT_INDEX_FILE", "GIT_REFLOG_ACTION"]);
	private readonly isGivenReason: boolean;
	private lastRenamed = "";
	private lastTable: string | undefined;
	private hashed = 0;

	constructor(record: (event: Happening) => void, args: readonly string[]) {
		this.record = record;
		this.isGivenReason = args.includes("-m");
	}

	hasNoUseFor(variable: string): boolean {
		return [...this.unused].some((start) => variable.startsWith(start));
	}

	/** For what the host tells. */
	see(event: Happening): void {
		if (event.event === "program") this.unused.clear();
		if (event.event === "file") this.changed.add(event.path);
		if (event.event === "file" && event.action === "rename") {
			this.lastRenamed = event.path;
			if (/\/reftable\/[^/]*\.ref$/.test(event.path)) this.lastTable = event.path;
		}
		this.record(event);
	}

	/** Nothing that goes wrong while looking closer may disturb the command. */
	hear(event: RepositoryEvent): void {
		attempt(() => {
			if (event.kind === "object-read") this.objectsRead[event.type] = (this.objectsRead[event.type] ?? 0) + 1;
			else if (event.kind === "lock-taken") this.record({ event: "lock", path: event.path });
			else if (event.kind === "file-compared") this.record({ event: "compare", path: event.path, id: event.id });
			else if (event.kind === "identity-used") this.unused.delete(`GIT_${event.role.toUpperCase()}_`);
			else if (event.kind === "index-read") this.unused.delete("GIT_INDEX_FILE");
			else if (event.kind === "connected") this.record({ event: "connection", ...event.peer });
			else if (event.kind === "object-hashed") this.object(event);
			else if (event.kind === "index-written") this.index(event);
			else if (event.kind === "ref-changed") this.ref(event);
			else if (event.step.rule !== "id") this.record(nameEvent(event));
		});
	}

	private object({ id, type, content: { size, bytes }, fate }: Heard<"object-hashed">): void {
		const kept = bytes?.subarray(
			0,
			this.hashed++ < BULK || type !== "blob" ? CONTENT_KEPT.usually : CONTENT_KEPT.inBulk,
		);
		const file = fate === "stored" && this.lastRenamed.endsWith(id.slice(2)) ? this.lastRenamed : undefined;
		this.record({ event: "object", id, type, size, fate, content: kept ? toHex(kept) : "", file });
	}

	private index({ path: file, before = [], after }: Heard<"index-written">): void {
		let [changed, refreshed] = [0, 0];
		for (let [i, j] = [0, 0]; i < before.length || j < after.length; ) {
			const [left, right] = [before[i], after[j]];
			const order = !left ? 1 : !right ? -1 : compareEntries(left, right);
			const [old, now] = [order <= 0 ? before[i++] : undefined, order >= 0 ? after[j++] : undefined];
			if (old && now && old.id === now.id && old.mode === now.mode && `${flagsOf(old)}` === `${flagsOf(now)}`) {
				if (STAT_FIELDS.some((field) => old.stat[field] !== now.stat[field])) refreshed++;
				continue;
			}
			const { path, stage } = (old ?? now) as IndexEntry;
			this.record({ event: "index-entry", path, stage, before: old && stateOf(old), after: now && stateOf(now) });
			changed++;
		}
		this.record({ event: "index", file, entries: after.length, changed, refreshed });
	}

	private ref({ repo, change: { name, value, log }, previous }: Heard<"ref-changed">): void {
		const fileOf = (path: string): string | undefined =>
			[repo.gitPath(path), repo.gitPath("packed-refs")].find((file) => this.changed.has(file)) ?? this.lastTable;
		const spelled = (each: RefValue | null | undefined): string | undefined =>
			each ? ("id" in each ? each.id : `ref: ${each.target}`) : undefined;
		if (log && !this.isGivenReason) this.unused.delete("GIT_REFLOG_ACTION");
		if (value === undefined && previous && "target" in previous) {
			const [stop] = chainFrom(repo, name) as [RefStop];
			this.record({ event: "symbolic-ref", name, target: previous.target, file: stop.file });
		}
		if (value || (value === null && previous))
			this.record({ event: "ref", name, from: spelled(previous), to: spelled(value), file: fileOf(name) });
		if (log && value !== null && repo.refs.hasLog(name))
			this.record({
				event: "reflog",
				name,
				from: log.oldId,
				to: log.newId,
				message: log.message,
				file: fileOf(`logs/${name}`),
			});
	}
}

function flagsOf({ assumeUnchanged, skipWorktree, intentToAdd }: IndexEntry): string[] {
	const flags = { "assume-unchanged": assumeUnchanged, "skip-worktree": skipWorktree, "intent-to-add": intentToAdd };
	return Object.entries(flags).flatMap(([name, isSet]) => (isSet ? name : []));
}

function stateOf(entry: IndexEntry): EntryState {
	return { mode: formatMode(entry.mode), id: entry.id, flags: flagsOf(entry) };
}

function nameEvent({ repo, name, id, step }: Heard<"name-step">): NameEvent {
	const event = { event: "name", name, ...step, id, type: id === undefined ? undefined : typeOf(repo, id) } as const;
	if (step.rule !== "ref") return event;
	const candidates = fullNames(step.short);
	return { ...event, tried: candidates.slice(0, candidates.indexOf(step.ref)), chain: chainFrom(repo, step.ref) };
}

function typeOf({ objects }: Repository, id: ObjectId): ObjectType | undefined {
	let type: ObjectType | undefined;
	// Asking about an absent object would make a partial clone fetch it.
	attempt(() => {
		type = objects.idsWithPrefix(id).length > 0 ? objects.info(id, "as-stored")?.type : undefined;
	});
	return type;
}

function chainFrom(repo: Repository, start: string): RefStop[] {
	const chain: RefStop[] = [];
	for (let name: string | undefined = start; name !== undefined && chain.length < MAX_SYMREF_DEPTH; ) {
		const isLoose = repo.refFormat === "files" && repo.files.lstat(repo.gitPath(name))?.kind === "file";
		const shared = `${repo.location.commonDir}/${repo.refFormat === "files" ? "packed-refs" : "reftable"}`;
		chain.push({ name, file: isLoose || /^(FETCH|MERGE)_HEAD$/.test(name) ? repo.gitPath(name) : shared });
		const value = repo.refs.read(name);
		name = typeof value === "object" && "target" in value ? value.target : undefined;
	}
	return chain;
}
