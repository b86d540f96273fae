/** The files that hold refs as text: a loose ref, `packed-refs` and a reflog. A bad line spoils no other. */

import { compareText, encodeText, isValidRefName, parseId, parseIdentity } from "@gitplumb/core/internal";
import { quoted } from "../printable.js";
import type { Cursor } from "./cursor.js";
import { describeIdentity } from "./meanings.js";

const REFTABLE_STUB = "refs/heads/.invalid";
const CUT_SHORT = "the line is cut short: it has no newline";

/** Hands each line to `read` as a cursor of its own, and as text. */
function eachLine(cursor: Cursor, plural: string, read: (line: Cursor, text: string, number: number) => void): void {
	cursor.list(plural, undefined, (i) => {
		const start = cursor.offset;
		const text = cursor.line();
		const length = cursor.offset - start;
		cursor.offset = start;
		cursor.part(length, (line) => read(line, text, i + 1));
	});
}

/** Consumes `text`, which is what comes next. */
function over(line: Cursor, text: string): Cursor {
	line.skip(encodeText(text).length);
	return line;
}

function idField(line: Cursor, text: string, meaning: string, ifZero = ""): void {
	const { format } = line.sheet;
	const id = parseId(text.replace(/^\^|\s+$/g, ""), format);
	const told = id === format.zero && ifZero ? ifZero : id;
	over(line, text).check(
		id !== undefined,
		`${meaning} ${told}`,
		`an id of ${format.hexLength} hexadecimal digits should be here`,
	);
}

export function readLooseRef(cursor: Cursor): void {
	if (cursor.remaining === 0) cursor.flag("the file is empty");
	// MERGE_HEAD and FETCH_HEAD have a line for each commit, and the latter a remark after the id.
	eachLine(cursor, "lines", (line, text) => {
		const [, prefix, target = ""] = /^(ref:\s*)(.*)$/s.exec(text) ?? [];
		if (prefix === undefined) {
			const [, id = "", rest] = /^(\S*\s?)(.*)$/s.exec(text) ?? [];
			idField(line, id, "points at");
			if (rest) over(line, rest).say(`remark: ${quoted(rest)}`);
			return;
		}
		over(line, prefix).say('"ref: ", so it is a symbolic ref');
		const name = target.trimEnd();
		if (name === REFTABLE_STUB) over(line, target).say("a name that no ref can have: the real HEAD is in reftable/");
		else over(line, target).check(isValidRefName(name), `stands for ${name}`, `${quoted(target)} is no ref's name`);
	});
}

export function readPackedRefs(cursor: Cursor): void {
	let [previous, isSorted, mayPeel] = ["", false, false];
	eachLine(cursor, "lines", (line, text, number) => {
		const traits = number === 1 ? /^# pack-refs with:(.*)\n$/s.exec(text)?.[1] : undefined;
		const isPeeled = text.startsWith("^");
		const [, id = "", name = ""] = /^([^ ]* ?)(.*)$/s.exec(text) ?? [];
		if (!text.endsWith("\n")) over(line, text).flag(CUT_SHORT);
		else if (traits !== undefined) {
			isSorted = traits.split(" ").includes("sorted");
			over(line, text).say(`header: ${traits.trim().split(" ").join(", ")}`);
		} else if (isPeeled && !mayPeel) over(line, text).flag("a peeled id that follows no ref");
		else if (isPeeled) idField(line, text, "that is a tag, which leads to");
		else {
			idField(line, id, "the object");
			const ref = name.slice(0, -1);
			if (isSorted && compareText(previous, ref) >= 0) over(line, name).flag(`${quoted(ref)} is out of order`);
			else over(line, name).check(isValidRefName(ref), `is named ${ref}`, `${quoted(ref)} is no ref's name`);
			previous = ref;
		}
		mayPeel = traits === undefined && !isPeeled;
	});
}

export function readReflog(cursor: Cursor): void {
	eachLine(cursor, "entries", (line, text, number) => {
		line.remark("heading", `Entry ${number}${number === 1 ? ", the oldest" : ""}`);
		const [, from = "", to = "", who = "", message = ""] = /^([^ ]* ?)([^ ]* ?)([^\t\n]*)(.*)$/s.exec(text) ?? [];
		idField(line, from, "from", "nothing: the ref was created");
		idField(line, to, "to", "nothing: the ref was deleted");
		const identity = parseIdentity(who);
		const meaning = `by ${identity && describeIdentity(identity)}`;
		over(line, who).check(Boolean(identity?.zone), meaning, "a name, an <address> and a time should be here");
		const why = message.length > 2 ? `why: ${quoted(message.slice(1, -1))}` : "no reason is given";
		over(line, message).check(message.endsWith("\n"), why, CUT_SHORT);
	});
}
