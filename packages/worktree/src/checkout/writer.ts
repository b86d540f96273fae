/**
 * The only code that writes or removes the files of a work tree. Every directory on the way to a file is
 * examined first, and a file is created anew, never opened, so nothing is reached through a symbolic link.
 */

import {
	type AttributeSources,
	attempt,
	badInput,
	bytesOf,
	type Content,
	Converter,
	decodeText,
	dirname,
	FileError,
	type FileStat,
	type Files,
	type Index,
	type IndexEntry,
	isFileError,
	isRegularMode,
	isValidIndexPath,
	joinPath,
	leadingDirectories,
	Mode,
	PlumbError,
	type Repository,
	removeIfPresent,
	resolvePath,
	type StagedFile,
	type Steps,
	statDataOf,
} from "@gitplumb/core/internal";

export interface WriterOptions extends AttributeSources {
	/** Text to put before every path, to write somewhere else. It may lead through symbolic links. */
	readonly prefix?: string | undefined;
	/** Fail where a file stands in the place of a directory, and leave it. */
	readonly cautious?: boolean | undefined;
}

export function checkPath(repo: Repository, { path, mode }: StagedFile): void {
	if (!isValidIndexPath(repo, path, mode)) throw badInput(`invalid path '${path}'`);
}

export function unreadable({ path, id }: StagedFile): PlumbError {
	return new PlumbError("MISSING_OBJECT", `unable to read sha1 file of ${path} (${id})`);
}

export class FileWriter {
	private readonly repo: Repository;
	private readonly files: Files;
	private readonly converter: Converter;
	private readonly cautious: boolean;
	/** What goes before a path to make it absolute. */
	private readonly base: string;
	private readonly realDirectories = new Set<string>();

	constructor(repo: Repository, index: Index, options: WriterOptions = {}) {
		const root = repo.requireWorkTree();
		this.repo = repo;
		this.files = repo.files;
		this.converter = new Converter(repo, index, options);
		this.cautious = options.cautious ?? false;
		this.base = resolvePath(root, `${options.prefix ?? ""}x`).slice(0, -1);
	}

	/** What is at a path, unless that lies beyond a symbolic link. */
	look(path: string): FileStat | undefined {
		for (const directory of leadingDirectories(path)) {
			if (this.realDirectories.has(directory)) continue;
			if (this.files.lstat(this.base + directory)?.kind !== "directory") return undefined;
			this.realDirectories.add(directory);
		}
		return this.files.lstat(this.base + path);
	}

	/** The bytes that an entry has in the work tree. */
	contentOf(file: StagedFile): Content {
		const blob = this.repo.objects.open(file.id);
		if (blob?.type !== "blob") throw unreadable(file);
		return isRegularMode(file.mode) ? this.converter.toWorkTree(file.path, blob) : blob;
	}

	/** Replaces whatever is at the entry's path, and returns the entry with the new file's look. */
	*write(entry: IndexEntry): Steps<IndexEntry> {
		const { repo, files } = this;
		const { path, mode } = entry;
		checkPath(repo, entry);
		// A blob that cannot be read, or a filter that fails, must not cost the old file.
		const content = mode === Mode.gitlink ? undefined : this.contentOf(entry);
		const target = this.base + path;
		const old = this.look(path);
		if (!content && old?.kind === "directory") return entry;
		if (old) this.clear(path, old);
		else this.makeWayTo(path);
		if (!content) files.makeDirectory(target);
		else if (mode === Mode.symlink && (repo.config.boolean("core.symlinks") ?? true))
			files.makeLink(decodeText(bytesOf(content)), target);
		else yield* this.create(target, mode === Mode.executable ? 0o777 : 0o666, content);
		const stat = files.lstat(target);
		const assumeUnchanged = entry.assumeUnchanged || (repo.config.boolean("core.ignoreStat") ?? false);
		return stat ? { ...entry, stat: statDataOf(stat), assumeUnchanged } : entry;
	}

	/** `target` is absolute, and must be free. No part of a file is left to pass for the whole. */
	*create(target: string, permissions: number, content: Content): Steps<void> {
		const { system } = this.repo.context.host;
		const file = this.files.create(target, permissions);
		let isWhole = false;
		if (!content.bytes) system.removeOnSignal(target);
		try {
			for (const chunk of content.chunks()) {
				file.write(chunk);
				if (!content.bytes) yield;
			}
			isWhole = true;
		} finally {
			system.keepOnSignal(target);
			file.close();
			if (!isWhole) attempt(() => this.files.remove(target));
		}
	}

	/** Removes a tracked file, and the directories that this leaves empty. A failure is only worth a warning. */
	remove(file: StagedFile): void {
		const { path, mode } = file;
		if (!isValidIndexPath(this.repo, path, 0)) return;
		try {
			const stat = this.look(path);
			if (!stat && path.includes("/") && !this.realDirectories.has(dirname(path))) return;
			if (mode !== Mode.gitlink) removeIfPresent(this.files, this.base + path);
			else if (stat && !this.isCurrentDirectory(path)) this.removeDirectory(this.base + path);
		} catch (error) {
			if (!isFileError(error)) throw error;
			const action = mode === Mode.gitlink ? "rmdir" : "unlink";
			this.repo.context.notify(`warning: unable to ${action} '${path}': ${error.reason}`);
			return;
		}
		for (let parent = dirname(path); parent !== "" && !this.isCurrentDirectory(parent); parent = dirname(parent))
			if (!attempt(() => this.removeDirectory(this.base + parent))) break;
	}

	private isCurrentDirectory(path: string): boolean {
		return this.repo.prefix === `${path}/`;
	}

	private makeWayTo(path: string): void {
		if (!this.realDirectories.has("")) makeDirectories(this.files, dirname(`${this.base}x`));
		this.realDirectories.add("");
		for (const directory of leadingDirectories(path)) {
			if (this.realDirectories.has(directory)) continue;
			const stat = this.files.lstat(this.base + directory);
			if (stat?.kind !== "directory") {
				if (stat && this.cautious) throw badInput(`cannot create directory at '${directory}': File exists`);
				if (stat) this.clear(directory, stat);
				this.files.makeDirectory(this.base + directory);
			}
			this.realDirectories.add(directory);
		}
	}

	private clear(path: string, { kind }: FileStat): void {
		try {
			this.removeAll(this.base + path, kind === "directory");
		} catch (error) {
			throw isFileError(error) ? new FileError(error.errno, "unlink old", path) : error;
		}
	}

	private removeAll(target: string, isDirectory: boolean): void {
		if (!isDirectory) this.files.remove(target);
		else {
			for (const { name, kind } of this.files.list(target) ?? [])
				this.removeAll(joinPath(target, name), kind === "directory");
			this.removeDirectory(target);
		}
	}

	private removeDirectory(target: string): void {
		this.files.removeDirectory(target);
		// Where case is ignored it may be known under other names too, and a link may be about to take its place.
		this.realDirectories.clear();
	}
}

/** These belong to the user, so unlike the repository's own they get no shared permissions. */
function makeDirectories(files: Files, path: string): void {
	if (files.stat(path)?.kind === "directory") return;
	if (dirname(path) !== path) makeDirectories(files, dirname(path));
	if (files.stat(path)?.kind !== "directory") files.makeDirectory(path);
}

/** Runs one file's step. A refusal by the file system is reported, and must not keep the other files back. */
export function* orReport<T>(repo: Repository, steps: Steps<T>): Steps<T | undefined> {
	try {
		return yield* steps;
	} catch (error) {
		if (!(error instanceof PlumbError) || (error.code !== "IO" && error.code !== "MISSING_OBJECT")) throw error;
		repo.context.notify(`error: ${error.message}`);
		return undefined;
	}
}

export function blobsOf(files: Iterable<StagedFile>): string[] {
	return [...files].flatMap(({ id, mode }) => (mode === Mode.gitlink ? [] : id));
}
