/**
 * No file in a repository is written in place. It is written under another name and then renamed, so
 * that a reader, or a crash, meets either the whole old file or the whole new one.
 *
 * A lock is the same thing under the agreed name `<file>.lock`: only one process can create it.
 */

import { attempt, FileError, PlumbError } from "../errors.js";
import { randomName, removeIfPresent } from "../host/files.js";
import type { OpenFile } from "../host/host.js";
import { dirname, resolvePath } from "../host/path.js";
import { toBytes } from "../text/encoding.js";
import type { Component, Storage } from "./storage.js";

export interface PendingOptions {
	readonly permissions?: number;
	/** What `core.fsync` calls this kind of file. */
	readonly component?: Component;
}

export class PendingFile {
	readonly path: string;
	private readonly storage: Storage;
	private readonly component: Component | undefined;
	private handle: OpenFile | undefined;
	private written = false;
	private exists = true;

	constructor(storage: Storage, path: string, { permissions = 0o666, component }: PendingOptions) {
		this.storage = storage;
		this.path = path;
		this.component = component;
		const { system } = storage.context.host;
		// The handler goes in first, so that there is no moment at which a signal would leave the file.
		system.removeOnSignal(path);
		try {
			this.handle = storage.files.create(path, permissions);
		} catch (error) {
			system.keepOnSignal(path);
			throw error;
		}
		try {
			storage.share(path);
		} catch (error) {
			this.discard();
			throw error;
		}
	}

	write(data: string | Uint8Array): void {
		this.handle ??= this.storage.files.append(this.path);
		this.handle.write(toBytes(data));
		this.written = true;
	}

	/** Gives up the descriptor but keeps the file: a transaction may hold more locks than descriptors exist. */
	close(): void {
		const handle = this.handle;
		if (this.written && this.storage.isDurable(this.component)) handle?.sync();
		this.handle = undefined;
		handle?.close();
	}

	renameTo(target: string): void {
		this.close();
		this.storage.files.rename(this.path, target);
		this.forget();
	}

	/** Removes the file, unless it has been renamed into place. Never throws, so it is safe in `finally`. */
	discard(): void {
		if (!this.exists) return;
		attempt(() => this.handle?.close());
		this.handle = undefined;
		const remove = (): void => removeIfPresent(this.storage.files, this.path);
		if (!attempt(remove) && !attempt(remove)) this.storage.context.notify(`warning: unable to unlink '${this.path}'`);
		this.forget();
	}

	/** Lets the file outlive this process. Someone else now has to remove it. */
	leave(): void {
		this.close();
		this.forget();
	}

	private forget(): void {
		this.exists = false;
		this.storage.context.host.system.keepOnSignal(this.path);
	}
}

/** A pending file with a unique name that begins with `prefix`. Its directory is made if need be. */
export function temporaryFile(storage: Storage, prefix: string, options: PendingOptions = {}): PendingFile {
	return storage.inDirectoryOf(prefix, () => new PendingFile(storage, prefix + randomName(), options));
}

export class LockFile extends PendingFile {
	readonly target: string;

	constructor(storage: Storage, target: string, options: PendingOptions) {
		super(storage, `${target}.lock`, options);
		this.target = target;
		storage.context.observer?.({ kind: "lock-taken", path: this.path });
	}

	/** Makes what was written the file's new content, which also releases the lock. */
	commit(): void {
		this.renameTo(this.target);
	}
}

export interface LockOptions extends PendingOptions {
	/** How many milliseconds to wait for another process's lock. A negative number waits for ever. */
	readonly timeout?: number;
	readonly makeDirectories?: boolean;
	/** Locks the file that a symbolic link points to, so that the link survives. */
	readonly followLinks?: boolean;
}

const MAX_LINKS = 5;

export function takeLock(storage: Storage, path: string, options: LockOptions = {}): LockFile {
	let target = path;
	for (
		let links = options.followLinks ? MAX_LINKS : 0;
		links > 0 && storage.files.lstat(target)?.kind === "symlink";
		links--
	) {
		target = resolvePath(dirname(target), storage.files.readLink(target));
	}
	const create = (): LockFile => new LockFile(storage, target, options);
	const timeout = options.timeout ?? 0;
	for (let waited = 0, round = 1; ; round++) {
		try {
			return options.makeDirectories ? storage.inDirectoryOf(target, create) : create();
		} catch (error) {
			if (!(error instanceof FileError)) throw error;
			if (error.errno !== "EEXIST" || (timeout >= 0 && waited >= timeout)) throw new LockError(target, error);
		}
		// Uneven pauses keep two waiting processes from colliding again and again.
		const pause = Math.min(round * round, 200) * (0.75 + Math.random() / 2);
		storage.context.host.system.sleep(pause);
		waited += pause;
	}
}

const LOCK_ADVICE = "Another git process seems to be running in this repository, or the lock file may be stale";

export class LockError extends PlumbError {
	readonly reason: string;

	constructor(target: string, { errno, reason }: FileError) {
		const message = `Unable to create '${target}.lock': ${reason}`;
		super(errno === "EEXIST" ? "LOCKED" : "IO", errno === "EEXIST" ? `${message}.\n\n${LOCK_ADVICE}` : message);
		this.reason = reason;
	}
}

/** Gives a file new content under its lock. */
export function replaceFile(storage: Storage, path: string, data: string | Uint8Array, options?: LockOptions): void {
	const lock = takeLock(storage, path, options);
	try {
		lock.write(data);
		lock.commit();
	} finally {
		lock.discard();
	}
}
