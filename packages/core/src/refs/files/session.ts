/** A transaction in the files store: a lock file for each ref, which holds its new value until the rename. */

import { attempt, isFileError, PlumbError, reasonOf, rewording } from "../../errors.js";
import { removeIfPresent, withFile } from "../../host/files.js";
import { type LockFile, PendingFile } from "../../storage/pending-file.js";
import { encodeText } from "../../text/encoding.js";
import { partlyApplied, type RefChange, type ReflogEntry, type RefSession } from "../store.js";
import { RefRejection } from "../update.js";
import type { FilesLayout } from "./layout.js";
import { formatReflogEntry } from "./log.js";
import { formatLooseRef, removeEmptyTree } from "./loose.js";

export class FilesSession implements RefSession {
	private readonly layout: FilesLayout;
	private readonly locks = new Map<string, LockFile>();
	private changes: readonly RefChange[] = [];
	private packedLock: LockFile | undefined;
	private newPacked: PendingFile | undefined;
	/** For each log that has gained an entry, how to take it back. */
	private readonly undoLog = new Map<string, () => void>();
	private readonly applied = new Set<string>();

	constructor(layout: FilesLayout) {
		this.layout = layout;
	}

	lock(name: string): void {
		const { files } = this.layout.repo;
		const lock = this.layout.lockRef(name);
		this.locks.set(name, lock);
		lock.close();
		if (files.lstat(lock.target)?.kind === "directory" && !removeEmptyTree(files, lock.target)) {
			throw new RefRejection(
				"refname conflict",
				`there is a non-empty directory '${this.layout.repo.spellGitPath(name)}' blocking reference '${name}'`,
			);
		}
	}

	stage(changes: readonly RefChange[]): void {
		this.changes = changes;
		for (const { name, value } of changes) {
			if (!value) continue;
			const lock = this.locks.get(name) as LockFile;
			lock.write(formatLooseRef(value));
			lock.close();
		}
		if (this.deletions().length === 0) return;
		// Held even if no ref is packed: `pack-refs` could otherwise pack one just as its file is removed.
		this.packedLock = this.layout.lockPacked();
		const remaining = this.layout.packed().without(this.deletions());
		if (!remaining) return;
		const { storage, files } = this.layout.repo;
		const path = `${this.packedLock.target}.new`;
		// Only the holder of the lock uses this name, so a file that is there was left by a crash.
		removeIfPresent(files, path);
		this.newPacked = new PendingFile(storage, path, { component: "reference" });
		this.newPacked.write(remaining);
		this.newPacked.close();
	}

	/** Logs come first, because a log can be taken back and a rename cannot. */
	commit(): void {
		try {
			for (const { name, value, log, createLog } of this.changes)
				if (log && value !== null) this.appendLog(name, log, createLog);
			for (const { name, value } of this.changes) {
				if (!value) continue;
				this.locks.get(name)?.commit();
				this.applied.add(name);
			}
			this.deleteRefs();
		} catch (error) {
			for (const { name, value } of this.changes) {
				const stands = value === undefined ? this.applied.size > 0 : this.applied.has(name);
				if (!stands) attempt(() => this.undoLog.get(name)?.());
			}
			throw partlyApplied(error, [...this.applied]);
		}
	}

	release(): void {
		this.newPacked?.discard();
		this.packedLock?.discard();
		for (const lock of this.locks.values()) lock.discard();
		const written = new Set(
			this.changes.filter(({ name, value }) => value && this.applied.has(name)).map(({ name }) => name),
		);
		for (const name of this.locks.keys()) if (!written.has(name)) this.layout.removeEmptyDirectories(name);
	}

	private deletions(): string[] {
		return this.changes.filter(({ value }) => value === null).map(({ name }) => name);
	}

	/** The packed copy goes first. The other way round, its older value would show for a moment. */
	private deleteRefs(): void {
		const { files } = this.layout.repo;
		const names = this.deletions();
		const loose = new Set(names.filter((name) => files.lstat(this.layout.refPath(name))));
		if (this.packedLock) this.newPacked?.renameTo(this.packedLock.target);
		for (const name of names) if (!loose.has(name)) this.applied.add(name);
		for (const name of names) {
			if (loose.has(name)) files.remove(this.layout.refPath(name));
			this.applied.add(name);
			if (files.lstat(this.layout.logPath(name))?.kind === "file") files.remove(this.layout.logPath(name));
		}
	}

	private appendLog(name: string, entry: ReflogEntry, create: boolean): void {
		const { files, storage } = this.layout.repo;
		const path = this.layout.logPath(name);
		const append = (): void => {
			const stat = files.stat(path);
			const size = stat?.kind === "directory" ? undefined : stat?.size;
			if (size === undefined && !create) return;
			if (stat?.kind === "directory" && !removeEmptyTree(files, path))
				throw new PlumbError("IO", `there are still logs under '${path}'`);
			this.undoLog.set(name, () => (size === undefined ? files.remove(path) : files.truncate(path, size)));
			withFile(
				storage.inDirectoryOf(path, () => files.append(path)),
				(file) => file.write(encodeText(formatReflogEntry(entry))),
			);
			if (size === undefined) storage.share(path);
		};
		rewording(append, (error) => {
			const problem = isFileError(error) ? `unable to append to '${path}': ${reasonOf(error)}` : error.message;
			return new PlumbError(error.code, `cannot update the ref '${name}': ${problem}`);
		});
	}
}
