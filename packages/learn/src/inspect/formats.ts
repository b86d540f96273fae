/** Which format a file has. Its name counts before its first bytes, since those may be the damaged ones. */

import { type ObjectId, STREAMING_THRESHOLD, toLatin1 } from "@gitplumb/core/internal";
import { counted } from "../printable.js";
import type { Source } from "./compressed.js";
import { Cursor } from "./cursor.js";
import { readIndexFile } from "./index-file.js";
import { readLines, readLooseObject } from "./objects.js";
import { readPack } from "./pack.js";
import { PACK_INDEX_SIGNATURE, readChunkFile, readPackColumn, readPackIndex } from "./pack-tables.js";
import { readLooseRef, readPackedRefs, readReflog } from "./ref-files.js";
import { readReftable } from "./reftable.js";
import type { Sheet } from "./sheet.js";

export interface Format {
	/** As in "it is …". */
	readonly title: string;
	read(sheet: Sheet, source: Source, path: string): void;
}

const whole =
	(read: (cursor: Cursor) => void): Format["read"] =>
	(sheet, source) =>
		void new Cursor(sheet, source.read(0, source.size)).readAll(read);

const LOOSE_PATH = /(?:^|\/)([\da-f]{2})\/([\da-f]{38}|[\da-f]{62})$/;

export function idInPath(path: string): ObjectId | undefined {
	return LOOSE_PATH.exec(path)?.slice(1).join("");
}

/** `name` is matched against the path within the Git directory, and `start` against the first bytes. */
const FORMATS: readonly (Format & { readonly name: RegExp; readonly start: RegExp | string })[] = [
	{
		title: "a reflog",
		name: /^logs\//,
		start: /^[\da-f]{40,64} [\da-f]{40,64} /,
		read: whole(readReflog),
	},
	{
		title: "a ref",
		name: /^(refs\/(?!heads$)|[A-Z_]*HEAD$|AUTO_MERGE$)/,
		start: /^ref: refs\//,
		read: whole(readLooseRef),
	},
	{
		title: "a loose object",
		name: LOOSE_PATH,
		// zlib's header, at each level of compression.
		start: /^x[\cA^\x9c\xda]/,
		read: (sheet, source, path) => readLooseObject(sheet, source, idInPath(path)),
	},
	{ title: "an index", name: /^(index(\.lock)?|sharedindex\.\w+)$/, start: "DIRC\0", read: whole(readIndexFile) },
	{ title: "packed refs", name: /^packed-refs$/, start: "# pack-refs", read: whole(readPackedRefs) },
	{ title: "a reftable", name: /^reftable\/.*\.(ref|log)$/, start: "REFT", read: whole(readReftable) },
	{ title: "a pack", name: /\.pack$/, start: "PACK\0", read: readPack },
	{ title: "a pack's index", name: /\.idx$/, start: PACK_INDEX_SIGNATURE, read: whole(readPackIndex) },
	{
		title: "a pack's reverse index",
		name: /\.rev$/,
		start: "RIDX\0",
		read: whole((cursor) => readPackColumn(cursor, "RIDX")),
	},
	{
		title: "the times of a cruft pack",
		name: /\.mtimes$/,
		start: "MTME\0",
		read: whole((cursor) => readPackColumn(cursor, "MTME")),
	},
	{
		title: "a commit-graph",
		name: /\/(commit-graph|graph-\w+\.graph)$/,
		start: "CGPH",
		read: whole((cursor) => readChunkFile(cursor, "CGPH")),
	},
	{
		title: "a multi-pack index",
		name: /\/multi-pack-index$/,
		start: "MIDX",
		read: whole((cursor) => readChunkFile(cursor, "MIDX")),
	},
];

const PLAIN: Format = {
	title: "a plain file",
	read(sheet, source) {
		const cursor = new Cursor(sheet, source.read(0, STREAMING_THRESHOLD));
		cursor.readAll(readLines);
		if (source.size > cursor.offset) cursor.remark("note", `… ${counted(source.size - cursor.offset, "more byte")}`);
	},
};

/** `name` is the file's path within its Git directory, or else its last part. */
export function formatOf(source: Source, name: string, isInGitDir: boolean): Format {
	const first = toLatin1(source.read(0, 140));
	// Outside a Git directory, a file that is called `index` or `HEAD` may be anything.
	const byName = FORMATS.find((format) => (isInGitDir || /\.(pack|idx)$/.test(name)) && format.name.test(name));
	return (
		byName ??
		FORMATS.find(({ start }) => (typeof start === "string" ? first.startsWith(start) : start.test(first))) ??
		PLAIN
	);
}
