/** The ways to get objects from a repository on this machine without the protocol: borrowing, linking and copying. */

import {
	attempt,
	badInput,
	type Context,
	canonicalPath,
	checkOwnership,
	dirname,
	type FileKind,
	foreignContext,
	objectDirectories,
	quotePath,
	type Repository,
	readFormat,
	readText,
	replaceFile,
	type Steps,
	temporaryFile,
} from "@gitplumb/core/internal";
import { localRepository } from "./source.js";

const CHUNK_SIZE = 1024 * 1024;

export function borrowFrom(repo: Repository, directories: readonly string[]): void {
	const path = repo.gitPath("objects/info/alternates");
	const lines = directories.map((directory) => `${quotePath(canonicalPath(repo.files, directory), false)}\n`);
	const known = readText(repo.files, path)?.match(/.*\n/g) ?? [];
	if (lines.length > 0) replaceFile(repo.storage, path, [...new Set([...known, ...lines])].join(""));
}

/** The object directory of a `--reference`. If it is of no use and need not be, that is only said. */
export function referenceObjects(repo: Repository, context: Context, path: string, isRequired: boolean): string | [] {
	const directory = localRepository(context, path);
	const has = (name: string): boolean => repo.files.lstat(`${directory}/${name}`) !== undefined;
	let fault: string;
	if (directory === undefined) fault = "is not a local repository.";
	else if (has("shallow")) fault = "is shallow";
	else if (has("info/grafts")) fault = "is grafted";
	else if (readFormat(context, directory, directory).objectFormat !== repo.objectFormat) fault = "uses another hash";
	else return `${directory}/objects`;
	const problem = `reference repository '${path}' ${fault}`;
	if (isRequired) throw badInput(problem);
	context.notify(`info: Could not add alternate for '${path}': ${problem}`);
	return [];
}

/** `links` is true if a file that cannot be linked is an error, and false if none is to be. */
export function* copyObjects(repo: Repository, source: string, links: boolean | undefined): Steps<void> {
	const { files, storage } = repo;
	// Its owner could change a file after it has been linked, or swap it for a link while it is copied.
	checkOwnership(repo.context, files.realPath(source) ?? source, [source]);
	let tries = links !== false;
	function* copyEntry(name: string, kind: FileKind | undefined): Steps<void> {
		const [from, to] = [`${source}/${name}`, repo.gitPath(name)];
		// It could lead to any file of the user's, which would then lie in the clone.
		if (kind === "symlink") throw badInput(`symlink '${name}' exists, refusing to clone with --local`);
		if (kind === "directory") {
			storage.makeDirectories(to);
			for (const entry of files.list(from) ?? [])
				if (!/^tmp_|\.lock$|^alternates$/.test(entry.name)) yield* copyEntry(`${name}/${entry.name}`, entry.kind);
		} else if (kind === "file") {
			if (links) files.makeHardLink(from, to);
			else tries &&= attempt(() => files.makeHardLink(from, to));
			if (!tries) yield* copyFile(repo, from, to);
			else if (files.lstat(to)?.kind !== "file") throw badInput(`hardlink different from source at '${to}'`);
			yield;
		}
	}
	yield* copyEntry("objects", files.lstat(`${source}/objects`)?.kind);
	const context = foreignContext(repo.context, source);
	borrowFrom(repo, objectDirectories(context, `${source}/objects`).slice(1));
}

function* copyFile({ files, storage }: Repository, from: string, to: string): Steps<void> {
	const source = files.open(from);
	try {
		const { size, permissions } = source.stat();
		const copy = temporaryFile(storage, `${dirname(to)}/tmp_obj_`, {
			permissions: permissions & 0o200 ? 0o666 : 0o444,
		});
		try {
			const chunk = new Uint8Array(Math.min(size, CHUNK_SIZE));
			for (let count = source.read(chunk); count > 0; count = source.read(chunk)) {
				copy.write(chunk.subarray(0, count));
				yield;
			}
			copy.renameTo(to);
		} finally {
			copy.discard();
		}
	} finally {
		source.close();
	}
}
