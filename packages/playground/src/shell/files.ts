/** The in-memory host's files, as just-bash wants them. So the shell and plumb see one and the same disk. */

import {
	decodeText,
	encodeText,
	FileError,
	type FileStat,
	type Files,
	fromLatin1,
	joinPath,
	leadingDirectories,
	NO_BYTES,
	toLatin1,
	withFile,
} from "@gitplumb/core/internal";
import type { BufferEncoding, FileContent, FsStat, IFileSystem } from "just-bash/browser";

type Encoding = BufferEncoding | { encoding?: BufferEncoding | null } | undefined;

const NULL_DEVICE = "/dev/null";

function isBinary(options: Encoding): boolean {
	return /^(binary|latin1)$/.test((typeof options === "object" ? options.encoding : options) ?? "");
}

/** just-bash tells one failure from another by the words that Node would use. */
async function asNode<T>(path: string, work: () => T | undefined): Promise<T> {
	try {
		const result = work();
		if (result === undefined) throw new FileError("ENOENT", "open", path);
		return result;
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw Object.assign(new Error(`${error.errno}: ${error.reason.toLowerCase()}, '${path}'`, { cause: error }), {
			code: error.errno,
		});
	}
}

function change(path: string, work: () => void): Promise<void> {
	return asNode(path, () => work() ?? true).then(() => {});
}

function statOf(stat: FileStat | undefined): FsStat | undefined {
	if (!stat) return undefined;
	const { kind, permissions: mode, size, mtime, mtimeNanos, dev, ino } = stat;
	const kinds = { isFile: kind === "file", isDirectory: kind === "directory", isSymbolicLink: kind === "symlink" };
	return { ...kinds, mode, size, dev, ino, mtime: new Date(mtime * 1000 + mtimeNanos / 1e6) };
}

export function removeAll(files: Files, path: string): void {
	if (files.lstat(path)?.kind !== "directory") files.remove(path);
	else {
		for (const { name } of files.list(path) ?? []) removeAll(files, joinPath(path, name));
		files.removeDirectory(path);
	}
}

export function shellFiles(files: Files): IFileSystem {
	const read = (path: string): Uint8Array | undefined =>
		files.read(path) ?? (path === NULL_DEVICE ? NO_BYTES : undefined);
	const write = (path: string, content: FileContent, options: Encoding, appends: boolean): void => {
		if (path === NULL_DEVICE) return;
		const bytes = typeof content !== "string" ? content : isBinary(options) ? fromLatin1(content) : encodeText(content);
		withFile(files.append(path), (file) => {
			if (!appends) files.truncate(path, 0);
			file.write(bytes);
		});
	};
	const copy = (from: string, to: string): void => {
		const stat = files.lstat(from);
		if (!stat) throw new FileError("ENOENT", "copy", from);
		if (stat.kind === "symlink") files.makeLink(files.readLink(from), to);
		else if (stat.kind === "directory") {
			const entries = files.list(from) ?? [];
			if (!files.stat(to)) files.makeDirectory(to);
			for (const { name } of entries) copy(joinPath(from, name), joinPath(to, name));
		} else {
			write(to, files.read(from) ?? NO_BYTES, undefined, false);
			files.setPermissions(to, stat.permissions);
		}
	};
	const below = (path: string): string[] =>
		(files.list(path) ?? []).flatMap(({ name, kind }) => [
			joinPath(path, name),
			...(kind === "directory" ? below(joinPath(path, name)) : []),
		]);
	const readFileBuffer = (path: string): Promise<Uint8Array> => asNode(path, () => read(path));
	return {
		readFileBuffer,
		readFile: (path, options) => readFileBuffer(path).then(isBinary(options) ? toLatin1 : decodeText),
		writeFile: (path, content, options) => change(path, () => write(path, content, options, false)),
		appendFile: (path, content, options) => change(path, () => write(path, content, options, true)),
		exists: async (path) => files.stat(path) !== undefined,
		stat: (path) => asNode(path, () => statOf(files.stat(path))),
		lstat: (path) => asNode(path, () => statOf(files.lstat(path))),
		readdir: (path) =>
			asNode(path, () =>
				files
					.list(path)
					?.map(({ name }) => name)
					.sort(),
			),
		readlink: (path) => asNode(path, () => files.readLink(path)),
		realpath: (path) => asNode(path, () => files.realPath(path)),
		mkdir: (path, options) =>
			change(path, () => {
				for (const directory of options?.recursive ? [...leadingDirectories(path), path] : [path])
					if (!options?.recursive || files.stat(directory)?.kind !== "directory") files.makeDirectory(directory);
			}),
		createExclusive: (path, { mode, directory }) =>
			change(path, () => (directory ? files.makeDirectory(path) : files.create(path, mode).close())),
		rm: (path, options) =>
			change(path, () => {
				const kind = files.lstat(path)?.kind;
				if (kind === "directory" && !options?.recursive) files.removeDirectory(path);
				else if (kind || !options?.force) removeAll(files, path);
			}),
		cp: (from, to) => change(from, () => copy(from, to)),
		mv: (from, to) => change(from, () => files.rename(from, to)),
		chmod: (path, mode) => change(path, () => files.setPermissions(path, mode)),
		symlink: (target, path) => change(path, () => files.makeLink(target, path)),
		link: (existing, path) => change(path, () => files.makeHardLink(existing, path)),
		utimes: (path) => change(path, () => files.touch(path)),
		getAllPaths: () => below("/"),
		resolvePath(base, path): string {
			const parts: string[] = [];
			for (const part of (path.startsWith("/") ? path : `${base}/${path}`).split("/")) {
				if (part === "..") parts.pop();
				else if (part !== "" && part !== ".") parts.push(part);
			}
			return `/${parts.join("/")}`;
		},
	};
}
