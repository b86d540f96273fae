/**
 * The original ref store: a file for each ref, `packed-refs` behind those, and a text file for each log.
 *
 * Loose refs are always read before packed ones. `pack-refs` writes the packed copy before it removes the
 * file, so a ref that moves from one to the other in between is still found.
 */

import { rewording } from "../../errors.js";
import { readText, unlessRefused } from "../../host/files.js";
import type { Repository } from "../../repository/repository.js";
import { type LockFile, replaceFile } from "../../storage/pending-file.js";
import { locateRef, type RefHomes } from "../name.js";
import {
	type LogRewrite,
	partlyApplied,
	type ReflogEntry,
	type RefSession,
	type RefStore,
	type StoredValue,
} from "../store.js";
import { FilesLayout } from "./layout.js";
import { formatReflogEntry, parseReflog } from "./log.js";
import { fileNames, formatLooseRef, readLooseRef } from "./loose.js";
import { FilesSession } from "./session.js";

export class FilesStore implements RefStore {
	private readonly repo: Repository;
	private readonly layout: FilesLayout;

	constructor(repo: Repository, homes: RefHomes) {
		this.repo = repo;
		this.layout = new FilesLayout(repo, homes);
	}

	read(name: string): StoredValue | undefined {
		const loose = readLooseRef(this.repo, this.layout.refPath(name));
		const packed = loose || !name.startsWith("refs/") ? undefined : this.layout.packed().find(name);
		return loose ?? (packed && { id: packed.id });
	}

	list(prefix: string): Map<string, StoredValue> {
		const refs = new Map<string, StoredValue>();
		if (!prefix.startsWith("refs/")) return refs;
		for (const name of this.namesUnder("", prefix)) {
			const value = readLooseRef(this.repo, this.layout.refPath(name));
			if (value) refs.set(name, value);
		}
		for (const { name, id } of this.layout.packed().withPrefix(prefix)) if (!refs.has(name)) refs.set(name, { id });
		return refs;
	}

	begin(): RefSession {
		return new FilesSession(this.layout);
	}

	hasLog(name: string): boolean {
		return unlessRefused(() => this.repo.files.stat(this.layout.logPath(name)))?.kind === "file";
	}

	readLog(name: string): ReflogEntry[] {
		return this.hasLog(name)
			? parseReflog(readText(this.repo.files, this.layout.logPath(name)) ?? "", this.repo.format)
			: [];
	}

	listLogs(): string[] {
		return this.namesUnder("/logs", "");
	}

	rewriteLog(name: string, rewrite: (entries: ReflogEntry[]) => LogRewrite | undefined): void {
		this.withLock(name, (lock) => {
			const result = this.hasLog(name) ? rewrite(this.readLog(name)) : undefined;
			if (!result) return;
			if (result.tip) {
				lock.write(formatLooseRef({ id: result.tip }));
				lock.close();
			}
			const lines = result.entries.map((entry) => (entry ? formatReflogEntry(entry, true) : ""));
			replaceFile(this.repo.storage, this.layout.logPath(name), lines.join(""), { followLinks: true });
			try {
				if (result.tip) lock.commit();
			} catch (error) {
				throw partlyApplied(error, [`the reflog of ${name}`]);
			}
		});
	}

	replaceLog(name: string, entries: readonly ReflogEntry[]): void {
		const text = entries.map((entry) => formatReflogEntry(entry)).join("");
		const options = { followLinks: true, makeDirectories: true };
		this.withLock(name, () => replaceFile(this.repo.storage, this.layout.logPath(name), text, options));
	}

	deleteLog(name: string): void {
		this.withLock(name, () => this.repo.files.remove(this.layout.logPath(name)));
	}

	/** A ref's lock guards its log too. */
	private withLock(name: string, work: (lock: LockFile) => void): void {
		const lock = rewording(
			() => this.layout.lockRef(name),
			(error) => error.within(`cannot lock ref '${name}'`),
		);
		try {
			work(lock);
		} finally {
			lock.discard();
			this.layout.removeEmptyDirectories(name);
		}
	}

	/** The common directory also holds the main worktree's own refs, which are not this worktree's. */
	private namesUnder(subdirectory: string, prefix: string): string[] {
		const { homes } = this.layout;
		return [...new Set([homes.own, homes.common])].flatMap((home) =>
			[...fileNames(this.repo.files, home + subdirectory, prefix)].filter(
				(name) => locateRef(homes, name).home === home,
			),
		);
	}
}
