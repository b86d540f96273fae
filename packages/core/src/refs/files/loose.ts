/**
 * A loose ref is a file that has the ref's name, and one line:
 *
 *     <id> LF        or        ref: <name of another ref> LF
 */

import { attempt, isFileError } from "../../errors.js";
import { readText, unlessRefused } from "../../host/files.js";
import type { Files } from "../../host/host.js";
import { dirname } from "../../host/path.js";
import { parseId } from "../../objects/object.js";
import type { Repository } from "../../repository/repository.js";
import { trim } from "../../text/encoding.js";
import { isValidRefName } from "../name.js";
import type { RefValue, StoredValue } from "../store.js";

export function formatLooseRef(value: RefValue): string {
	return "id" in value ? `${value.id}\n` : `ref: ${value.target}\n`;
}

export function readLooseRef({ files, format }: Repository, path: string): StoredValue | undefined {
	let text: string | undefined;
	try {
		const stat = files.lstat(path);
		const kind = stat?.kind;
		if (kind === undefined || kind === "directory") return undefined;
		// The oldest repositories have symbolic links for symbolic refs.
		const link = kind === "symlink" ? files.readLink(path) : "";
		if (link.startsWith("refs/") && isValidRefName(link)) return { target: link };
		text = readText(files, path, kind === "file" ? stat : undefined);
	} catch (error) {
		if (!isFileError(error, "EISDIR", "ENAMETOOLONG", "EINVAL")) throw error;
	}
	if (text === undefined) return undefined;
	if (text.startsWith("ref:")) return { target: trim(text.slice("ref:".length)) };
	const id = parseId(text.split(/[ \t\r\n]/, 1)[0] as string, format);
	return id ? { id } : "broken";
}

/** The names of the files below `root` that begin with `prefix`, leaving out locks and hidden files. */
export function* fileNames(files: Files, root: string, prefix: string): Iterable<string> {
	const directory = prefix.slice(0, prefix.lastIndexOf("/") + 1);
	for (const { name, kind } of files.list(`${root}/${directory}`) ?? []) {
		const path = directory + name;
		if (!path.startsWith(prefix) || name.startsWith(".") || name.endsWith(".lock")) continue;
		const isDirectory =
			(kind === "symlink" ? unlessRefused(() => files.stat(`${root}/${path}`))?.kind : kind) === "directory";
		if (isDirectory) yield* fileNames(files, root, `${path}/`);
		else yield path;
	}
}

/** Removes a tree of directories that holds no file, as deleted refs leave behind. False if it holds one. */
export function removeEmptyTree(files: Files, path: string): boolean {
	const children = files.list(path) ?? [];
	const isEmpty = children.every(({ name, kind }) => kind === "directory" && removeEmptyTree(files, `${path}/${name}`));
	return isEmpty && (attempt(() => files.removeDirectory(path)) || !files.lstat(path));
}

/** Removes the directories that a deleted ref leaves empty, but keeps those like `refs/heads`. */
export function removeEmptyParents(files: Files, root: string, name: string): void {
	for (let directory = dirname(name); directory.split("/").length > 2; directory = dirname(directory)) {
		if (!attempt(() => files.removeDirectory(`${root}/${directory}`))) return;
	}
}
