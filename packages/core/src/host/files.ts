/** Conveniences over a host's files. */

import { FileError, isFileError } from "../errors.js";
import { decodeText } from "../text/encoding.js";
import type { FileStat, Files, OpenFile } from "./host.js";
import { basename, dirname, joinPath } from "./path.js";

export function readText(files: Files, path: string, seen?: FileStat): string | undefined {
	const bytes = files.read(path, seen);
	return bytes && decodeText(bytes);
}

/** A path that cannot be examined counts as no directory. */
export function isDirectory(files: Files, path: string): boolean {
	return unlessRefused(() => files.stat(path))?.kind === "directory";
}

/** The result of a look at the file system, or nothing if it was refused for want of rights or sense. */
export function unlessRefused<T>(look: () => T): T | undefined {
	try {
		return look();
	} catch (error) {
		if (isFileError(error, "EACCES", "EPERM", "ELOOP", "ENAMETOOLONG", "EISDIR", "EINVAL")) return undefined;
		throw error;
	}
}

export function withFile<T>(file: OpenFile, use: (file: OpenFile) => T): T {
	try {
		return use(file);
	} finally {
		file.close();
	}
}

export function removeIfPresent(files: Files, path: string): void {
	try {
		files.remove(path);
	} catch (error) {
		if (!isFileError(error, "ENOENT", "ENOTDIR")) throw error;
	}
}

/** Resolves symbolic links in as much of `path` as exists, and keeps the rest as it is. */
export function canonicalPath(files: Files, path: string): string {
	const real = files.realPath(path);
	if (real !== undefined) return real;
	if (dirname(path) === path) throw new FileError("ENOENT", "resolve", path);
	const parent = canonicalPath(files, dirname(path));
	const name = basename(path);
	if (name === "" || name === ".") return parent;
	return name === ".." ? dirname(parent) : joinPath(parent, name);
}

/** Whether two looks at one path saw the same version of the file, or both saw none. */
export function isSameVersion(a: FileStat | undefined, b: FileStat | undefined): boolean {
	const fields = ["ino", "size", "mtime", "mtimeNanos", "ctime", "ctimeNanos"] as const;
	return fields.every((field) => a?.[field] === b?.[field]);
}

export function randomName(): string {
	return Math.floor(Math.random() * 2 ** 32)
		.toString(16)
		.padStart(8, "0");
}
