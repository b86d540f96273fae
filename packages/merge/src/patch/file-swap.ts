/**
 * Changes many files as one. The new ones are first written under other names, which is when a full disk shows.
 * Then only names change, without a pause, and each such step can be taken back.
 */

import {
	attempt,
	decodeText,
	dirname,
	FileError,
	type Files,
	isFileError,
	leadingDirectories,
	Mode,
	PendingFile,
	PlumbError,
	randomName,
	removeIfPresent,
	Storage,
} from "@gitplumb/core/internal";
import type { Target, Version } from "./target.js";

interface Arrival extends Version {
	readonly path: string;
	/** A link or a submodule has none. */
	readonly draft: PendingFile | undefined;
}

export class FileSwap {
	private readonly target: Target;
	private readonly files: Files;
	private readonly arrivals = new Map<string, Arrival>();
	private readonly departures: string[] = [];
	private readonly undoing: (() => void)[] = [];
	/** The old files, under the names that they have until all is done. */
	private readonly retired: string[] = [];

	constructor(target: Target) {
		this.target = target;
		this.files = target.context.host.files;
	}

	remove(path: string): void {
		this.departures.push(path);
	}

	/** `data` is as the work tree is to have it. */
	put(path: string, { mode, data }: Version): void {
		const { context, config } = this.target;
		const isFile = mode !== Mode.gitlink && (mode !== Mode.symlink || config.boolean("core.symlinks") === false);
		const permissions = mode === Mode.executable ? 0o777 : 0o666;
		const draft = isFile ? new PendingFile(new Storage(context), this.spareName(path), { permissions }) : undefined;
		this.arrivals.set(path, { path, mode, data, draft });
		draft?.write(data);
		draft?.close();
	}

	/** If this or `conclude` fails, the files are put back. */
	commit(conclude: () => void): void {
		try {
			for (const path of this.departures) this.vacate(path);
			for (const arrival of this.arrivals.values()) this.install(arrival);
			conclude();
		} catch (error) {
			for (const undo of this.undoing.toReversed()) attempt(undo);
			throw error;
		}
		for (const path of this.retired) attempt(() => this.files.remove(path));
		for (const path of this.departures) this.prune(dirname(path));
	}

	discard(): void {
		for (const { draft } of this.arrivals.values()) draft?.discard();
	}

	/** In the nearest directory that is there, and that no file is about to replace. */
	private spareName(path: string): string {
		const { target } = this;
		let home = "";
		for (const directory of leadingDirectories(path)) {
			if (this.files.lstat(target.absolute(directory))?.kind !== "directory") break;
			if (this.arrivals.has(directory)) break;
			home = `${directory}/`;
		}
		return target.absolute(`${home}.plumb-${randomName()}`);
	}

	private vacate(path: string): void {
		const kind = this.target.look(path)?.kind;
		if (kind === undefined) return;
		if (kind !== "directory") this.retire(path);
		else if (!attempt(() => this.removeDirectory(path)))
			this.target.context.notify(`warning: unable to rmdir '${path}': Directory not empty`);
	}

	/** A file that `isReplaced` keeps its own name too, so that not even a crash finds the path empty. */
	private retire(path: string, isReplaced = false): void {
		const { files } = this;
		const [home, refuge] = [this.target.absolute(path), this.spareName(path)];
		if (!isReplaced || !attempt(() => files.makeHardLink(home, refuge))) files.rename(home, refuge);
		this.retired.push(refuge);
		this.undoing.push(() => {
			files.rename(refuge, home);
			// Renaming a file onto another of its own names does nothing.
			removeIfPresent(files, refuge);
		});
	}

	private install({ path, mode, data, draft }: Arrival): void {
		const { files, target } = this;
		const home = target.absolute(path);
		try {
			// Each step is looked at now, so that not even a link which this patch has just made is followed.
			for (const directory of leadingDirectories(path))
				if (files.lstat(target.absolute(directory))?.kind !== "directory") this.makeDirectory(directory);
			const kind = files.lstat(home)?.kind;
			if (kind === "directory" && mode === Mode.gitlink) return;
			if (kind === "directory") this.removeEmptyTree(path);
			else if (kind) this.retire(path, kind === "file" && draft !== undefined);
			if (mode === Mode.gitlink) this.makeDirectory(path);
			else {
				if (draft) draft.renameTo(home);
				else files.makeLink(decodeText(data), home);
				this.undoing.push(() => files.remove(home));
			}
		} catch (error) {
			if (!isFileError(error)) throw error;
			const { reason } = error.errno === "EEXIST" ? new FileError("ENOTDIR", "", "") : error;
			throw new PlumbError("IO", `unable to write file '${path}' mode ${mode.toString(8)}: ${reason}`);
		}
	}

	private makeDirectory(path: string): void {
		this.files.makeDirectory(this.target.absolute(path));
		this.undoing.push(() => this.files.removeDirectory(this.target.absolute(path)));
	}

	private removeDirectory(path: string): void {
		this.files.removeDirectory(this.target.absolute(path));
		this.undoing.push(() => this.files.makeDirectory(this.target.absolute(path)));
	}

	private removeEmptyTree(path: string): void {
		for (const { name, kind } of this.files.list(this.target.absolute(path)) ?? [])
			if (kind === "directory") this.removeEmptyTree(`${path}/${name}`);
		this.removeDirectory(path);
	}

	private prune(directory: string): void {
		const { target } = this;
		for (let path = directory; path !== "" && target.repo?.prefix !== `${path}/`; path = dirname(path))
			if (target.look(path)?.kind !== "directory" || !attempt(() => this.removeDirectory(path))) break;
	}
}
