/**
 * Renaming or copying a branch with its reflog.
 *
 * No one transaction can do it, so it goes in steps: the new name first, then the old one's deletion, then
 * each HEAD. Some ref holds the commit and the log at every moment, and a failure takes back the steps so far.
 */

import {
	applyRefUpdates,
	attempt,
	currentIdentity,
	listWorktrees,
	type ObjectId,
	PlumbError,
	type ReflogEntry,
	type RefUpdate,
	type RefValue,
	type Repository,
	randomName,
	startsLog,
} from "@gitplumb/core/internal";

interface Branch {
	readonly value: RefValue | null;
	/** Absent if it keeps no log. */
	readonly log: readonly ReflogEntry[] | undefined;
}

export class BranchMover {
	private readonly repo: Repository;
	private readonly message: string;
	private readonly undo: (() => void)[] = [];

	/** `message` is the reason, for the reflogs. */
	constructor(repo: Repository, message: string) {
		this.repo = repo;
		this.message = message;
	}

	/** Both names are full ones. Without `force`, the new one must be free. */
	move(from: string, to: string, { copy, force }: { copy: boolean; force: boolean }): void {
		const source = this.read(from);
		const heads = copy ? [] : this.headsOn(from);
		if (source.value && "target" in source.value) {
			const problem = `refname ${from} is a symbolic ref, ${copy ? "copying" : "renaming"} it is not supported`;
			throw new PlumbError("REF_REJECTED", problem);
		}
		if (!source.value && heads.length === 0) throw new PlumbError("UNKNOWN_NAME", `refname ${from} not found`);
		if (from === to && this.repo.refFormat === "reftable") return;
		for (const head of heads) this.keepLog(head);
		if (source.value) {
			const branch = { value: source.value, log: this.extendedLog(source, source.value.id, to, copy) };
			if (from === to) this.writeLog(to, branch.log);
			else if (!copy && (to.startsWith(`${from}/`) || from.startsWith(`${to}/`))) {
				// The two names cannot exist side by side, so the branch waits under a third.
				const shelter = `refs/renaming/${randomName()}`;
				this.put(shelter, branch, false);
				this.remove(from, source);
				this.put(to, branch, force);
				this.remove(shelter, branch);
			} else {
				this.put(to, branch, force);
				if (!copy) this.remove(from, source);
			}
		}
		for (const name of from === to ? [] : heads) {
			this.update({ name, value: { target: to }, expected: { target: from } });
			this.undo.push(() => this.update({ name, value: { target: from } }));
		}
	}

	/** It stops at a step that cannot be taken back, since the next might delete the only name that is left. */
	rollBack(): boolean {
		return this.undo.toReversed().every((step) => attempt(step));
	}

	private read(name: string): Branch {
		const { refs } = this.repo;
		const value = refs.read(name) ?? null;
		if (value === "broken") throw new PlumbError("CORRUPT", `unable to resolve reference '${name}': reference broken`);
		return { value, log: refs.hasLog(name) ? refs.readLog(name) : undefined };
	}

	private headsOn(branch: string): string[] {
		return listWorktrees(this.repo).flatMap(({ refPrefix, refs }) => {
			const head = refs.read("HEAD");
			return typeof head === "object" && "target" in head && head.target === branch ? `${refPrefix}HEAD` : [];
		});
	}

	/** The files store records a rename as one entry, and reftable as a deletion and a creation. */
	private extendedLog({ log }: Branch, id: ObjectId, name: string, copy: boolean): ReflogEntry[] | undefined {
		const { repo, message } = this;
		if (!log && !startsLog(repo, name)) return undefined;
		const { zero } = repo.format;
		const committer = currentIdentity(repo, "committer", "lenient");
		const entry = (oldId: ObjectId, newId: ObjectId): ReflogEntry => ({ oldId, newId, committer, message });
		if (repo.refFormat === "files") return [...(log ?? []), entry(id, id)];
		return [...(log ?? []), ...(copy ? [] : [entry(id, zero)]), entry(zero, id)];
	}

	private put(name: string, { value, log }: Branch, force: boolean): void {
		const before = this.read(name);
		const mayReplace = force || this.repo.refs.resolve(name).id === undefined;
		this.update({ name, value, expected: mayReplace ? before.value : null });
		this.undo.push(() => this.restore(name, before, value));
		if (log) this.writeLog(name, log);
	}

	private remove(name: string, before: Branch): void {
		// Recorded first, since a deletion that fails may have got part of the way.
		this.undo.push(() => this.restore(name, before, undefined));
		this.update({ name, value: null, expected: before.value });
	}

	/** Without `expected`, it brings back a ref that is gone and leaves alone one that is not. */
	private restore(name: string, { value, log }: Branch, expected: RefValue | null | undefined): void {
		if (expected === undefined && this.repo.refs.read(name)) return;
		this.update({ name, value, expected: expected ?? null });
		this.writeLog(name, value ? log : undefined);
	}

	private keepLog(name: string): void {
		const { log } = this.read(name);
		this.undo.push(() => {
			if (log && this.repo.refs.readLog(name).length !== log.length) this.writeLog(name, log);
		});
	}

	private writeLog(name: string, log: Branch["log"]): void {
		const { store } = this.repo.refs;
		if (log) store.replaceLog(name, log);
		else if (store.hasLog(name)) store.deleteLog(name);
	}

	private update(update: RefUpdate): void {
		const createReflog = update.name.endsWith("/HEAD") && startsLog(this.repo, "HEAD");
		applyRefUpdates(this.repo, [{ ...update, noDeref: true, message: this.message, createReflog }]);
	}
}
