/** What a patch is applied to: a directory of files, the index, or both. Outside a repository, only files. */

import {
	badInput,
	bytesOf,
	type Config,
	type Context,
	Converter,
	contentOf,
	encodeText,
	type FileStat,
	type Index,
	type IndexEntry,
	isRegularMode,
	joinPath,
	leadingDirectories,
	Mode,
	NO_BYTES,
	type Repository,
	readIndex,
	type Steps,
	WorkTree,
} from "@gitplumb/core/internal";
import { Contents } from "@gitplumb/diff/internal";

export type Destination = "files" | "index" | "both";

/** A file as a patch sees it: as it would be stored. */
export interface Version {
	readonly mode: number;
	readonly data: Uint8Array;
}

export function submoduleLine(id: string): Uint8Array {
	return encodeText(`Subproject commit ${id}\n`);
}

export class Target {
	readonly repo: Repository | undefined;
	readonly context: Context;
	readonly config: Config;
	readonly contents: Contents;
	readonly usesFiles: boolean;
	readonly usesIndex: boolean;
	readonly root: string;
	private loaded: Index | undefined;
	private converter: Converter | undefined;
	private workTree: WorkTree | undefined;

	constructor(where: Repository | Context, destination: Destination) {
		this.contents = new Contents(where);
		this.repo = this.contents.repo;
		this.context = this.contents.context;
		this.config = this.contents.config;
		this.usesFiles = destination !== "index";
		this.usesIndex = destination !== "files";
		this.root = (destination === "both" && this.repo?.requireWorkTree()) || this.context.cwd;
		if (this.usesIndex) this.contents.useIndex(() => this.index);
	}

	get index(): Index {
		this.loaded ??= readIndex(this.repo as Repository);
		return this.loaded;
	}

	/** An index that was read before its lock was taken may be out of date. */
	forgetIndex(): void {
		this.loaded = this.converter = this.workTree = undefined;
	}

	absolute(path: string): string {
		return joinPath(this.root, path);
	}

	/** What is at a path, unless something other than a real directory leads to it. */
	look(path: string): FileStat | undefined {
		const { files } = this.context.host;
		for (const directory of leadingDirectories(path))
			if (files.lstat(this.absolute(directory))?.kind !== "directory") return undefined;
		return files.lstat(this.absolute(path));
	}

	isLink(path: string): boolean {
		const isStaged = this.usesIndex && this.index.get(path)?.mode === Mode.symlink;
		return isStaged || (this.usesFiles && this.look(path)?.kind === "symlink");
	}

	/** Nothing if there is no such file. `usualMode` stands in where the file system cannot tell. */
	*read(path: string, usualMode: number | undefined, keepsCrlf: boolean): Steps<Version | undefined> {
		if (!this.usesIndex) return this.readFile(path, usualMode, keepsCrlf);
		const entry = this.index.get(path);
		if (!entry) return undefined;
		if (this.usesFiles && !(yield* this.agreesWithFile(entry))) throw badInput(`${path}: does not match index`);
		const { mode, id } = entry;
		if (entry.intentToAdd) return { mode, data: NO_BYTES };
		return { mode, data: mode === Mode.gitlink ? submoduleLine(id) : this.contents.bytes(entry) };
	}

	toWorkTree(path: string, { mode, data }: Version): Uint8Array {
		const converted = isRegularMode(mode) && this.conversions?.toWorkTree(path, contentOf(data));
		return converted ? bytesOf(converted) : data;
	}

	private get conversions(): Converter | undefined {
		if (this.repo) this.converter ??= new Converter(this.repo, this.usesIndex ? this.index : undefined);
		return this.converter;
	}

	/** A file that is missing holds nothing that could be lost. */
	private *agreesWithFile(entry: IndexEntry): Steps<boolean> {
		const stat = this.look(entry.path);
		if (!stat || entry.mode === Mode.gitlink) return !stat || stat.kind === "directory";
		this.workTree ??= new WorkTree(this.repo as Repository, this.index);
		return !(yield* this.workTree.isModified(entry, stat));
	}

	private readFile(path: string, usualMode: number | undefined, keepsCrlf: boolean): Version | undefined {
		const { files } = this.context.host;
		const stat = this.look(path);
		if (!stat) return undefined;
		if (stat.kind === "directory") return { mode: Mode.gitlink, data: NO_BYTES };
		if (stat.kind === "symlink") return { mode: Mode.symlink, data: encodeText(files.readLink(this.absolute(path))) };
		const raw = stat.kind === "file" && files.read(this.absolute(path));
		if (!raw) throw badInput(`failed to read ${path}`);
		const converted = this.conversions?.toRepository(path, contentOf(raw), false, keepsCrlf);
		const isTold = this.config.boolean(usualMode === Mode.symlink ? "core.symlinks" : "core.fileMode") ?? true;
		const mode = isTold ? (stat.permissions & 0o100 ? Mode.executable : Mode.file) : (usualMode ?? Mode.file);
		return { mode, data: converted ? bytesOf(converted) : raw };
	}
}
