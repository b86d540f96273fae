/** From a path or an object's name to rows. */

import {
	attempt,
	badInput,
	basename,
	bytesOf,
	type Context,
	canonicalPath,
	dirname,
	findObject,
	findRepository,
	foreignContext,
	type GitObject,
	ID_FORMATS,
	NO_BYTES,
	type ObjectFormat,
	type ObjectId,
	PlumbError,
	pathWithin,
	type Repository,
	relativePath,
	resolvePath,
	toLatin1,
	unlessRefused,
	withFile,
} from "@gitplumb/core/internal";
import { counted, printable } from "../printable.js";
import { sourceOfFile } from "./compressed.js";
import { Cursor } from "./cursor.js";
import { formatOf, idInPath } from "./formats.js";
import { readContent } from "./objects.js";
import { readPackEntry } from "./pack.js";
import type { Row } from "./rows.js";
import { Sheet } from "./sheet.js";

export interface InspectOptions {
	/** How many entries or lines of each list are shown. With no limit, every byte is. */
	readonly limit?: number | undefined;
	/** For a file whose repository is not at hand. */
	readonly objectFormat?: ObjectFormat | undefined;
}

export const DEFAULT_LIMIT = 20;

/** `target` is a file's path, or else an object's name, or else a path within the Git directory. */
export function inspect(context: Context, target: string, options: InspectOptions, emit: (row: Row) => void): void {
	const { files } = context.host;
	const path = resolvePath(context.cwd, target);
	const kindOf = (each: string): string | undefined => unlessRefused(() => files.stat(each))?.kind;
	const kind = target === "" ? undefined : kindOf(path);
	if (kind === "file") {
		inspectFile(context, canonicalPath(files, path), target, options, emit);
		return;
	}
	const repo = repositoryAt(context);
	try {
		const inGitDir = repo && kind === undefined && repo.gitPath(target);
		const file = inGitDir && kindOf(inGitDir) === "file" ? inGitDir : undefined;
		// A reflog begins with an id, and so would pass for a ref.
		const id = file && target.startsWith("logs/") ? undefined : repo && findObject(repo, target)?.id;
		const shown = `'${printable(target)}'`;
		if (repo && id) inspectObject(context, repo, id, options, emit);
		else if (file) inspectFile(context, file, relativePath(context.cwd, file), options, emit);
		else if (kind !== undefined)
			throw badInput(`${shown} is ${kind === "directory" ? "a directory" : "not a regular file"}`);
		else
			throw new PlumbError(
				"UNKNOWN_NAME",
				`${shown} is no file, and ${repo ? "names no object" : "there is no repository here"}`,
			);
	} finally {
		repo?.close();
	}
}

export function inspectRows(context: Context, target: string, options: InspectOptions = {}): Row[] {
	const rows: Row[] = [];
	inspect(context, target, options, (row) => rows.push(row));
	return rows;
}

/** A repository may be too damaged to open, and that is when its files are most worth a look. */
function repositoryAt(context: Context): Repository | undefined {
	let repo: Repository | undefined;
	attempt(() => {
		repo = findRepository(context);
	});
	return repo;
}

function inspectFile(
	context: Context,
	path: string,
	shown: string,
	options: InspectOptions,
	emit: (row: Row) => void,
): void {
	const { host } = context;
	const repo = repositoryAt(foreignContext(context, dirname(path))) ?? repositoryAt(context);
	const within =
		(repo && (pathWithin(repo.gitDir, path) ?? pathWithin(repo.location.commonDir, path))) ??
		/.*\.git\/(.*)$/s.exec(path)?.[1];
	const name = within?.replace(/^worktrees\/[^/]+\//, "") ?? basename(path);
	withFile(host.files.open(path), (file) => {
		const source = sourceOfFile(file);
		const saysSha256 = idInPath(path)?.length === 64 || /^REFT.{20}s256/s.test(toLatin1(source.read(0, 28)));
		const format = ID_FORMATS[options.objectFormat ?? (saysSha256 ? "sha256" : (repo?.objectFormat ?? "sha1"))];
		const sheet = new Sheet(host, format, options.limit ?? DEFAULT_LIMIT, emit);
		const { title, read } = formatOf(source, name, within !== undefined);
		new Cursor(sheet, NO_BYTES).remark("title", `${shown}: ${title}, ${counted(source.size, "byte")}`, source.size);
		read(sheet, source, path);
	});
}

/** Shows the object as it is stored, so `refs/replace/` plays no part. */
function inspectObject(
	context: Context,
	repo: Repository,
	id: ObjectId,
	options: InspectOptions,
	emit: (row: Row) => void,
): void {
	const footprint = repo.objects.footprint(id, "as-stored");
	const sheet = new Sheet(context.host, repo.format, options.limit ?? DEFAULT_LIMIT, emit);
	const outside = new Cursor(sheet, NO_BYTES);
	if (!footprint) {
		if (id !== repo.format.emptyTree) throw new PlumbError("MISSING_OBJECT", `object ${id} is not in this repository`);
		outside.remark("title", `${id}: the empty tree, which needs no file`);
		return;
	}
	const { path, offset, deltaBase } = footprint;
	const shown = relativePath(context.cwd, path);
	if (offset === undefined) {
		inspectFile(context, path, shown, { ...options, objectFormat: repo.objectFormat }, emit);
		return;
	}
	outside.remark(
		"title",
		`${id}: a packed object, ${counted(footprint.diskSize, "byte")}`,
		offset + footprint.diskSize,
	);
	outside.remark("heading", `Its entry in ${shown}`);
	let base: GitObject | undefined;
	attempt(() => {
		const content = deltaBase && repo.objects.open(deltaBase, "as-stored");
		base = content ? { type: content.type, data: bytesOf(content) } : undefined;
	});
	const { object } = withFile(repo.files.open(path), (file) =>
		readPackEntry(sheet, sourceOfFile(file), offset, () => base),
	);
	if (deltaBase) outside.remark("note", `Its base is ${deltaBase}`);
	if (!object) return;
	if (object.id !== id) outside.flag(`the pack's index says that ${id} is here`);
	const content = new Cursor(sheet, object.data, 0, 1);
	content.remark("heading", `The ${object.type}'s content`);
	content.readAll(() => readContent(content, object.type));
}
