/** What the two ref stores, files and reftable, have to provide. The rules for updates live above them. */

import { PlumbError } from "../errors.js";
import type { Identity } from "../identity/identity.js";
import type { ObjectId } from "../objects/object.js";

/** A ref names an object or, if it is symbolic, another ref. */
export type RefValue = { readonly id: ObjectId } | { readonly target: string };

export type StoredValue = RefValue | "broken";

export interface ReflogEntry {
	/** All zeros if the ref was created. */
	readonly oldId: ObjectId;
	/** All zeros if the ref was deleted. */
	readonly newId: ObjectId;
	readonly committer: Identity;
	readonly message: string;
}

export interface RefChange {
	readonly name: string;
	/** `null` deletes the ref with its log. Without a value, only the log is written. */
	readonly value: RefValue | null | undefined;
	readonly log: ReflogEntry | undefined;
	/** Whether to start a log for a ref that has none. */
	readonly createLog: boolean;
}

/** One transaction's hold on a store. */
export interface RefSession {
	/** Keeps others from changing the ref until the session ends. */
	lock(name: string): void;
	/** Does all that can be done without any change becoming visible. */
	stage(changes: readonly RefChange[]): void;
	commit(): void;
	/** Gives up every lock. Never throws. */
	release(): void;
}

export interface LogRewrite {
	/** For each old entry, what takes its place, or nothing to drop it. */
	readonly entries: readonly (ReflogEntry | undefined)[];
	/** A new value for the ref itself. */
	readonly tip?: ObjectId | undefined;
}

export interface RefStore {
	read(name: string): StoredValue | undefined;
	/** The refs under `refs/` whose names begin with `prefix`, in any order. */
	list(prefix: string): Map<string, StoredValue>;
	begin(): RefSession;
	hasLog(name: string): boolean;
	/** Oldest first. */
	readLog(name: string): ReflogEntry[];
	listLogs(): string[];
	/** Calls `rewrite` with the ref locked. If that returns nothing, the log stays as it is. */
	rewriteLog(name: string, rewrite: (entries: ReflogEntry[]) => LogRewrite | undefined): void;
	/** Gives a ref these entries, oldest first, as its whole log. They come from a log of the same store. */
	replaceLog(name: string, entries: readonly ReflogEntry[]): void;
	deleteLog(name: string): void;
}

/** A failure in the middle of a commit, reworded to say what had been done by then. */
export function partlyApplied(error: unknown, applied: readonly string[]): unknown {
	if (!(error instanceof PlumbError)) return error;
	const outcome = applied.length > 0 ? `already applied: ${applied.join(", ")}` : "no ref was changed";
	return new PlumbError(error.code, `${error.message} (${outcome})`, error.details);
}
