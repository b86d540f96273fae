/**
 * Changes to several refs that happen together or not at all.
 *
 * `prepare` locks every ref and checks its old value under the lock; `commit` then has only to rename.
 * An update of a symbolic ref becomes two steps: one that writes only its log, and one for its target.
 */

import { attempt, badInput, PlumbError } from "../errors.js";
import { currentIdentity } from "../identity/current.js";
import type { Identity } from "../identity/identity.js";
import type { ObjectId } from "../objects/object.js";
import { runHook } from "../programs/hooks.js";
import type { Repository } from "../repository/repository.js";
import { finish, type Steps } from "../steps.js";
import { NameConflicts } from "./conflicts.js";
import { isValidRefName } from "./name.js";
import { MAX_SYMREF_DEPTH } from "./refs.js";
import type { RefChange, RefSession, RefValue } from "./store.js";
import {
	checkNewValue,
	checkOldValue,
	checkRefName,
	normalizeLogMessage,
	RefRejection,
	type RefUpdate,
	startsLog,
} from "./update.js";

interface Step {
	readonly name: string;
	/** The steps that stem from one request, itself included. They succeed or fail as one. */
	readonly family: Family;
	logOnly: boolean;
	found?: RefValue | undefined;
}

interface Family {
	readonly update: RefUpdate;
	/** The symbolic refs followed so far, then the ref that really changes. */
	readonly chain: string[];
	oldId?: ObjectId | undefined;
	rejected?: boolean;
}

export interface RejectedUpdate {
	/** The ref at which the update failed, after following symbolic refs. */
	readonly name: string;
	readonly update: RefUpdate;
	readonly error: RefRejection;
}

export class RefTransaction {
	/** In a partial transaction, the updates that were left out. */
	readonly rejected: RejectedUpdate[] = [];
	private readonly repo: Repository;
	private readonly isPartial: boolean;
	private readonly steps: Step[] = [];
	private readonly names = new Set<string>();
	private readonly conflicts: NameConflicts;
	private session: RefSession | undefined;
	private changes: RefChange[] = [];

	/** A `partial` transaction goes ahead without the updates that are rejected. */
	constructor(repo: Repository, options: { partial?: boolean | undefined } = {}) {
		this.repo = repo;
		this.isPartial = options.partial ?? false;
		this.conflicts = new NameConflicts(repo.refs.store, this.names);
	}

	add(update: RefUpdate): void {
		checkRefName(update);
		const step: Step = { name: update.name, family: { update, chain: [update.name] }, logOnly: false };
		this.checking(step, () => checkNewValue(this.repo, update.name, update.value));
		if (!step.family.rejected) this.steps.push(step);
	}

	*prepare(): Steps<void> {
		if (this.session) return;
		for (const { name } of this.steps) this.claim(name, `ref '${name}' not allowed`);
		if (this.repo.context.env.GIT_QUARANTINE_PATH)
			throw badInput("ref updates forbidden inside quarantine environment");
		this.announce("preparing");
		const session = this.repo.refs.store.begin();
		this.session = session;
		try {
			const head = this.repo.refs.read("HEAD");
			// The list grows while it is walked, as symbolic refs add steps.
			for (const step of this.steps) {
				this.checking(step, () =>
					this.lock(session, step, typeof head === "object" && "target" in head ? head.target : undefined),
				);
				yield;
			}
			for (const step of this.liveSteps().filter(({ found, logOnly }) => !found && !logOnly)) {
				this.checking(step, () => {
					const conflict = this.conflicts.find(step.name);
					if (conflict) throw conflict;
				});
			}
			this.changes = this.plan();
			session.stage(this.changes);
			this.announce("prepared");
			yield;
		} catch (error) {
			this.release();
			throw error;
		}
	}

	commit(): void {
		try {
			finish(this.prepare());
			this.session?.commit();
		} finally {
			this.release();
		}
		const { observer } = this.repo.context;
		if (observer) {
			const previous = new Map(this.steps.map(({ name, found }) => [name, found]));
			for (const change of this.changes)
				observer({ kind: "ref-changed", repo: this.repo, change, previous: previous.get(change.name) });
		}
		// The refs have moved, so nothing that goes wrong now may look like a failure to move them.
		if (!attempt(() => this.announce("committed")))
			this.repo.context.notify("warning: unable to run the reference-transaction hook");
	}

	abort(): void {
		this.release();
		this.announce("aborted");
	}

	/** Gives up the locks without a word to the hook. Safe to call at any time. */
	release(): void {
		this.session?.release();
		this.session = undefined;
	}

	private lock(session: RefSession, step: Step, headTarget: string | undefined): void {
		const { name, family } = step;
		const { update, chain } = family;
		const { refs } = this.repo;
		if (family.rejected) return;
		if (name === headTarget && !step.logOnly && !chain.includes("HEAD")) {
			this.claim("HEAD", `'HEAD' (including one via its referent '${name}') are not allowed`);
			this.steps.push({ name: "HEAD", family, logOnly: true });
		}
		const found = this.acquire(session, step);
		if (step.logOnly) return;
		step.found = found;
		if (found && "target" in found && !update.noDeref) {
			if (chain.push(found.target) > MAX_SYMREF_DEPTH)
				throw new PlumbError("LIMIT_EXCEEDED", `cannot lock ref '${update.name}': symbolic refs nest too deeply`);
			this.claim(found.target, `'${found.target}' (including one via symref '${name}') are not allowed`);
			if (!isValidRefName(found.target)) checkRefName({ ...update, name: found.target });
			step.logOnly = true;
			this.steps.push({ name: found.target, family, logOnly: false });
			return;
		}
		family.oldId = found && "id" in found ? found.id : found && refs.resolve(found.target).id;
		checkOldValue(update.name, update.expected, { name, value: found, id: family.oldId });
		if (name !== update.name) checkNewValue(this.repo, name, update.value);
	}

	/** Takes a ref's lock and returns the ref's value. */
	private acquire(session: RefSession, { name, family }: Step): RefValue | undefined {
		const context = `cannot lock ref '${family.update.name}'`;
		try {
			session.lock(name);
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			// A file or directory in the way most often means that another ref is in the way.
			const below = this.isPartial ? undefined : this.liveSteps().find((step) => step.name.startsWith(`${name}/`));
			const blocked = below && this.repo.refs.store.read(name) ? this.conflicts.find(below.name) : undefined;
			if (blocked) throw blocked;
			const cause = (error.code !== "LOCKED" && this.conflicts.find(name)) || error;
			throw cause instanceof RefRejection
				? new RefRejection(cause.reason, `${context}: ${cause.message}`)
				: cause.within(context);
		}
		const value = this.repo.refs.store.read(name);
		if (value === "broken")
			throw new PlumbError("CORRUPT", `${context}: unable to resolve reference '${name}': reference broken`);
		return value;
	}

	private plan(): RefChange[] {
		const { repo } = this;
		let committer: Identity | undefined;
		return this.liveSteps().flatMap(({ name, family, logOnly, found }): RefChange | [] => {
			const { value, message = "", createReflog } = family.update;
			const isUnchanged =
				value === null ? !found : value && "id" in value && found && "id" in found && found.id === value.id;
			if (value === undefined || (isUnchanged && value && !logOnly)) return [];
			const newId = value === null ? repo.format.zero : "id" in value ? value.id : repo.refs.resolve(value.target).id;
			committer ??= currentIdentity(repo, "committer", "lenient");
			const oldId = family.oldId ?? repo.format.zero;
			const log = newId === undefined ? undefined : { oldId, newId, committer, message: normalizeLogMessage(message) };
			return { name, value: logOnly ? undefined : value, log, createLog: createReflog || startsLog(repo, name) };
		});
	}

	private liveSteps(): Step[] {
		return this.steps.filter((step) => !step.family.rejected);
	}

	private claim(name: string, complaint: string): void {
		if (this.names.has(name)) throw badInput(`multiple updates for ${complaint}`);
		this.names.add(name);
	}

	private checking({ name, family }: Step, check: () => void): void {
		try {
			check();
		} catch (error) {
			if (!this.isPartial || !(error instanceof RefRejection)) throw error;
			family.rejected = true;
			this.names.delete(name);
			this.rejected.push({ name, update: family.update, error });
		}
	}

	private announce(state: "preparing" | "prepared" | "committed" | "aborted"): void {
		const spell = (value: RefValue | null | undefined): string => (value ? textOf(value) : this.repo.format.zero);
		const input = (): string =>
			this.liveSteps()
				.filter((step) => !step.logOnly)
				.map(({ name, family: { update } }) => `${spell(update.expected)} ${spell(update.value)} ${name}\n`)
				.join("");
		if (!runHook(this.repo, "reference-transaction", [state], input) && state.startsWith("prepar")) {
			this.abort();
			throw new PlumbError("PROGRAM_FAILED", `in '${state}' phase, update aborted by the reference-transaction hook`);
		}
	}
}

function textOf(value: RefValue): string {
	return "id" in value ? value.id : `ref:${value.target}`;
}

/** Makes all the updates, or none. */
export function applyRefUpdates(repo: Repository, updates: readonly RefUpdate[]): void {
	const transaction = new RefTransaction(repo);
	for (const update of updates) transaction.add(update);
	transaction.commit();
}
