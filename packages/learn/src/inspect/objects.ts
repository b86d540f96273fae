/** Loose objects, and the content of each type of object. */

import {
	corrupt,
	decodeText,
	hasRawBytes,
	isObjectType,
	NUL,
	type ObjectId,
	type ObjectType,
	parseId,
	parseIdentity,
	SPACE,
	typeOfMode,
} from "@gitplumb/core/internal";
import { counted, quoted } from "../printable.js";
import { type Inflated, inflateAt, type Source } from "./compressed.js";
import { Cursor } from "./cursor.js";
import { describeIdentity, describeMode } from "./meanings.js";
import type { Sheet } from "./sheet.js";

const ZLIB_HEADER_SIZE = 2;
const ZLIB_TRAILER_SIZE = 4;
const BINARY_ROW = 10;

/** `named` is the id that the file's path spells. */
export function readLooseObject(sheet: Sheet, source: Source, named: ObjectId | undefined): void {
	const hash = sheet.host.createHash(sheet.format.name);
	const inflated = inflateAt(sheet.host.zlib, source, 0, (piece) => hash.update(piece));
	const at = (start: number, length: number): Cursor => rangeOf(sheet, source, start, length);
	const { consumed, problem, size } = inflated;
	at(0, 0).remark("heading", "The file: compressed with zlib");
	if (source.size === 0) at(0, 0).flag("the file is empty");
	else if (problem !== undefined) showCompressed(sheet, source, 0, inflated);
	else {
		const length = consumed - ZLIB_HEADER_SIZE - ZLIB_TRAILER_SIZE;
		at(0, ZLIB_HEADER_SIZE).say("zlib's header");
		at(ZLIB_HEADER_SIZE, length).say(`${counted(length, "byte")} that inflate to ${size}`, length);
		at(consumed - ZLIB_TRAILER_SIZE, ZLIB_TRAILER_SIZE).say("zlib's checksum: correct");
		if (consumed < source.size) at(consumed, source.size - consumed).flag("bytes after the end of the compressed data");
	}
	if (size === 0 && problem !== undefined) return;
	const inside = new Cursor(sheet, inflated.data, 0, 1);
	inside.remark("heading", problem ? "Inflated, as far as that goes" : "Inflated: the bytes that are hashed");
	inside.attempt(() => {
		const type = inside.textUntil(SPACE);
		if (!isObjectType(type)) throw corrupt(`${quoted(type, 20)} is no type of object`);
		inside.say(`type: ${type}`);
		const declared = inside.textUntil(NUL);
		const actual = size - inside.offset;
		const complaint = `the size is given as ${quoted(declared, 20)}, but ${counted(actual, "byte")} follow`;
		inside.check(declared === `${actual}` || problem !== undefined, `size: ${declared}, then NUL`, complaint);
		inside.part(inside.remaining, (content) => readContent(content, type));
		if (size > inflated.data.length) inside.remark("note", `… ${counted(size - inflated.data.length, "more byte")}`);
	});
	if (problem !== undefined) return;
	const id = hash.hex();
	if (named === undefined || id === named)
		inside.remark("note", `Hashed, these ${size} bytes give the object's id: ${id}`);
	else new Cursor(sheet, new Uint8Array(0), 0, 1).flag(`they hash to ${id}, but the file's name says ${named}`);
}

/** A cursor that has consumed a stretch of the source, or as much of it as a row shows, and is ready to say so. */
export function rangeOf(sheet: Sheet, source: Source, start: number, length: number): Cursor {
	const cursor = new Cursor(sheet, source.read(start, Math.min(length, sheet.bytesPerRow, 2 ** 20)), start);
	cursor.skip(cursor.remaining);
	return cursor;
}

export function showCompressed(
	sheet: Sheet,
	source: Source,
	start: number,
	{ consumed, size, problem }: Inflated,
): void {
	const meaning = `zlib data: ${counted(consumed, "byte")} that inflate to ${size}`;
	if (consumed > 0) rangeOf(sheet, source, start, consumed).say(meaning, consumed);
	if (problem !== undefined) rangeOf(sheet, source, start + consumed, BINARY_ROW).flag(problem);
}

export function readContent(cursor: Cursor, type: ObjectType): void {
	if (type === "tree") cursor.list("entries", undefined, () => readTreeEntry(cursor));
	else if (type === "blob") readLines(cursor);
	else readHeadedText(cursor, type);
}

/** Any data: as lines if it is text. */
export function readLines(cursor: Cursor): void {
	const start = decodeText(cursor.data.subarray(cursor.offset, cursor.offset + 8000));
	const isBinary = start.includes("\0") || (hasRawBytes(start) && !start.includes("\n"));
	cursor.list(isBinary ? "rows" : "lines", undefined, () =>
		cursor.say(quoted(isBinary ? cursor.text(Math.min(cursor.remaining, BINARY_ROW)) : cursor.line())),
	);
}

function readTreeEntry(cursor: Cursor): void {
	const digits = cursor.textUntil(SPACE);
	if (!/^[0-7]{1,7}$/.test(digits)) throw corrupt("an entry should begin with a mode in octal digits");
	const mode = Number.parseInt(digits, 8);
	cursor.say(describeMode(mode));
	const name = cursor.textUntil(NUL);
	cursor.check(
		name !== "" && !name.includes("/"),
		`name ${quoted(name)}, then NUL`,
		`${quoted(name)} cannot be a name`,
	);
	cursor.say(`the ${typeOfMode(mode)}'s id, in raw bytes: ${cursor.id()}`);
}

function readHeadedText(cursor: Cursor, type: "commit" | "tag"): void {
	const required = type === "commit" ? ["tree"] : ["object", "type", "tag"];
	for (let count = 0; cursor.remaining > 0 || count < required.length; count++) {
		let line = cursor.line();
		while (line !== "\n" && cursor.data[cursor.offset] === SPACE) line += cursor.line();
		const [, name = "", value = ""] = /^(\S*) ?(.*?)\n?$/s.exec(line) ?? [];
		if (count < required.length && name !== required[count])
			throw corrupt(`the "${required[count]}" line should be here`);
		if (line === "\n") {
			cursor.say("an empty line; the message follows");
			readLines(cursor);
			return;
		}
		if (/^(tree|parent|object)$/.test(name)) {
			cursor.check(
				parseId(value, cursor.sheet.format) !== undefined,
				`${name}, as text: ${value}`,
				`the ${name} is not an id`,
			);
		} else if (/^(author|committer|tagger)$/.test(name)) {
			const identity = parseIdentity(value);
			cursor.check(
				identity !== undefined,
				`${name}: ${identity && describeIdentity(identity)}`,
				`the ${name} has no <address>`,
			);
		} else cursor.say(`${name}: ${quoted(value, 60)}`);
	}
}
