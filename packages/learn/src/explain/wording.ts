/** Single events in plain words. */

import { attempt, decodeText, fromHex, ID_FORMATS, type ObjectId, scanTree } from "@gitplumb/core/internal";
import type { Paint } from "../paint.js";
import { counted, printable, quoted, shortened } from "../printable.js";
import type { EntryEvent, EntryState, IndexEvent, NameEvent, ObjectEvent, RefEvent, ReflogEvent } from "./events.js";

const SHORT_ID = 7;
const BLOB_PREVIEW = 48;
const LONGEST_LINE = 100;
/** With the verb before it, a line of a list fills 100 columns. */
const LONGEST_LIST = 87;

export type Detail = readonly [verb: string, words: string];

export class Wording {
	readonly paint: Paint;
	/** A file as the user would name it. */
	readonly file: (path: string) => string;

	constructor(paint: Paint, file: (path: string) => string) {
		this.paint = paint;
		this.file = file;
	}

	object(id: ObjectId, type: ObjectEvent["type"] | undefined): string {
		return type ? this.paint(type, `${type} ${id.slice(0, SHORT_ID)}`) : id.slice(0, SHORT_ID);
	}

	name(event: NameEvent): string[] {
		const name = this.paint("ref", printable(event.name));
		const found = event.id === undefined ? "nothing" : this.object(event.id, event.type);
		if (event.rule !== "ref")
			return [
				`${name} is ${found}: ${event.id || /id$/.test(event.rule) ? "" : "it would be "}${printable(howFound(event))}`,
			];
		const { tried = [], chain = [], short } = event;
		const stops = chain.map((stop) => `${printable(stop.name)} (in ${this.file(stop.file)})`);
		const others = tried.filter((each) => each.startsWith("refs/")).map((each) => `no ${printable(each)}`);
		return [
			...(short === event.name ? [] : [`${name} is short for ${printable(short)}`]),
			...listed(others, others.length, `${name}: there is `),
			`${chain[0]?.name === event.name ? "" : `${name} → `}${[...stops, found].join(" → ")}`,
		];
	}

	/** The bytes that were hashed, in at most `limit` lines after the header. */
	hashed({ type, size, id, content }: ObjectEvent, limit: number): string[] {
		const header = `${type} ${size}\\0`;
		const bytes = fromHex(content);
		const lines: string[] = [];
		if (type === "tree") {
			const format = id.length === ID_FORMATS.sha1.hexLength ? ID_FORMATS.sha1 : ID_FORMATS.sha256;
			const list = (mode: string, name: string, entry: ObjectId): unknown =>
				lines.push(
					`${quoted(`${mode} ${name}\0`, LONGEST_LINE)} + ${entry.slice(0, SHORT_ID)}… in ${format.byteLength} raw bytes`,
				);
			attempt(() => scanTree(bytes, format, list));
		} else
			lines.push(...(decodeText(bytes).match(/[^\n]*\n+|[^\n]+/g) ?? []).map((line) => quoted(line, LONGEST_LINE)));
		if (type === "blob" && (lines.length < 2 || Number.isFinite(limit))) {
			const text = decodeText(bytes);
			const start = [...text.slice(0, 2 * BLOB_PREVIEW)].slice(0, BLOB_PREVIEW).join("");
			return [`"${header}" ${quoted(start)}${start === text && bytes.length === size ? "" : " …"}`];
		}
		const isCut = lines.length > limit || bytes.length < size;
		const shown = [`"${header}"`, ...lines.slice(0, limit)];
		return isCut ? [...shown.slice(0, -1), `${shown.at(-1)} …`] : shown;
	}

	fate({ id, type, fate, file }: ObjectEvent): string {
		const object = this.object(id, type);
		if (fate !== "stored")
			return `${object}: ${fate === "present" ? "it is already there" : "only hashed, not stored"}`;
		return file === undefined ? object : `${object} in ${this.file(file)}`;
	}

	entry({ path, stage, before, after }: EntryEvent): string {
		const state = ({ mode, id, flags }: EntryState, other: EntryState | undefined): string =>
			[...(mode === other?.mode ? [] : [mode]), this.paint("blob", id.slice(0, SHORT_ID)), ...flags].join(" ");
		const name = printable(path) + (stage > 0 ? ` (stage ${stage})` : "");
		if (before && after) return `changed ${name} from ${state(before, after)} to ${state(after, before)}`;
		return after ? `added ${name} as ${state(after, before)}` : `removed ${name}`;
	}

	index({ file, entries, changed, refreshed }: IndexEvent): string {
		const remarks = [
			counted(entries, "entry", "entries") + (changed === 0 && entries > 0 ? " as before" : ""),
			...(refreshed > 0 ? [`new file times in ${refreshed}`] : []),
		];
		return `${this.file(file)}: ${remarks.join(", ")}`;
	}

	ref({ name, from, to, file }: RefEvent): Detail {
		const value = (text = ""): string =>
			text.startsWith("ref: ") ? printable(text.slice("ref: ".length)) : text.slice(0, SHORT_ID);
		const ref = this.paint("ref", printable(name));
		const place = file === undefined ? "" : `, in ${this.file(file)}`;
		if (!to) return ["deleted", `${ref}, which was at ${value(from)}${place}`];
		if (!from) return ["created", `${ref} at ${value(to)}${place}`];
		if (from === to) return ["kept", `${ref} at ${value(to)}${place}`];
		return ["moved", `${ref} from ${value(from)} to ${value(to)}${place}`];
	}

	/** The entries all have one message. */
	reflogs(entries: readonly ReflogEvent[], limit: number): string[] {
		const places = entries.map(({ name, file }) =>
			file?.endsWith(`/logs/${name}`) ? this.file(file) : `the log of ${printable(name)}`,
		);
		return listed([...new Set(places)], limit, `${quoted(shortened(entries[0]?.message ?? "", 60))} in `);
	}
}

export function under(verb: string, lines: readonly string[]): Detail[] {
	return lines.map((words) => [verb, words]);
}

/** The first `limit` names and a count of the rest, on as few lines as hold them. */
export function listed(names: readonly string[], limit: number, opening = ""): string[] {
	const shown = names.length > limit + 1 ? names.slice(0, limit) : names;
	const rest = shown === names ? [] : [`and ${counted(names.length - limit, "more", "more")}`];
	const lines: string[] = [];
	for (const word of [...shown.map((name, i) => (i < shown.length - 1 ? `${name},` : name)), ...rest]) {
		const longer = `${lines.at(-1)} ${word}`;
		if (lines.length === 0) lines.push(opening + word);
		else if (longer.length <= LONGEST_LIST) lines[lines.length - 1] = longer;
		else lines.push(word);
	}
	return lines;
}

function howFound(event: Exclude<NameEvent, { rule: "ref" }>): string {
	switch (event.rule) {
		case "reflog":
			return `where the reflog of ${event.ref} has it ${/^\d{1,8}$/.test(event.selector) ? `${counted(Number(event.selector), "move")} ago` : `at ${event.selector}`}`;
		case "path":
			return `the entry ${event.path} in ${event.from ? `tree ${event.from.slice(0, SHORT_ID)}` : "the index"}`;
		case "suffix":
			return meaningOfSuffix(event.suffix, event.from.slice(0, SHORT_ID), event.id === event.from);
		case "search":
			return "the newest commit whose message matches";
		case "description":
			return "the id after -g";
		default:
			if (event.id) return "no ref has this name, and one id begins so";
			return `no ref has this name${/^[\da-f]{4,}$/i.test(event.name) ? ", and no single id begins so" : ""}`;
	}
}

function meaningOfSuffix(suffix: string, from: string, isSame: boolean): string {
	const braced = /^\^\{(.*)\}$/s.exec(suffix)?.[1];
	if (braced?.startsWith("/")) return `the newest commit from ${from} on whose message matches`;
	if (isSame) return "it is that already";
	if (braced !== undefined) return braced === "" ? `what the tag ${from} names` : `the ${braced} that ${from} leads to`;
	const count = Number(suffix.slice(1) || 1);
	if (count === 0) return `the commit that ${from} leads to`;
	if (count === 1) return `the first parent of ${from}`;
	return suffix.startsWith("^") ? `parent ${count} of ${from}` : `${count} first parents back from ${from}`;
}
