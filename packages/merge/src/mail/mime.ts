/**
 * A message is headers, an empty line and a body. The body may be several parts, each of that same form:
 *
 *     Content-Type: multipart/mixed; boundary=X
 *
 *     --X
 *     <a part>
 *     --X--
 */

import { badInput, splitLines, trimEnd } from "@gitplumb/core/internal";
import { fromBase64, fromQuotedPrintable } from "./encodings.js";

export interface Part {
	readonly charset: string | undefined;
	/** Without their transfer encoding. */
	readonly lines: readonly string[];
}

export interface Mail {
	/** By their names in lower case. Those of a part count too, and the last one wins. */
	readonly headers: ReadonlyMap<string, string>;
	readonly parts: readonly Part[];
	readonly isFlowed: boolean;
}

const MOST_NESTING = 5;
const HEADER = /^(?:>?From |([!-9;-~]+):[ \t]*)/;

export function parseMail(text: string): Mail {
	const mail = { headers: new Map<string, string>(), parts: [] as Part[], isFlowed: false };
	const readEntity = (lines: readonly string[], depth: number): void => {
		const { headers, body: whole } = splitHeaders(lines);
		const body = depth > 0 && whole[0] === "\n" ? whole.slice(1) : whole;
		for (const [name, value] of headers) mail.headers.set(name, value);
		const type = headers.get("content-type") ?? "";
		const boundary = parameter(type, "boundary");
		if (boundary !== undefined) {
			if (depth === MOST_NESTING) throw badInput("Too many boundaries to handle");
			const { parts, isClosed } = partsOf(body, `--${boundary}`);
			for (const part of parts) readEntity(part, depth + 1);
			if (isClosed) mail.parts.push({ charset: undefined, lines: ["\n"] });
			return;
		}
		const encoding = headers.get("content-transfer-encoding") ?? "";
		const decode = /base64/i.test(encoding) ? fromBase64 : /quoted-printable/i.test(encoding) && fromQuotedPrintable;
		const decoded = decode ? splitLines(decode(body.join(""))) : body;
		const isFlowed = /^flowed$/i.test(parameter(type, "format") ?? "");
		mail.isFlowed ||= isFlowed;
		mail.parts.push({
			charset: parameter(type, "charset"),
			lines: isFlowed ? unflow(decoded, /^yes$/i.test(parameter(type, "delsp") ?? "")) : decoded,
		});
	};
	readEntity(splitLines(text.replace(/^[ \t\r\n]+/, "")), 0);
	return mail;
}

/** The body begins with the first line that is no header, which is usually the empty one. */
function splitHeaders(lines: readonly string[]): { headers: Map<string, string>; body: readonly string[] } {
	const headers = new Map<string, string>();
	let at = 0;
	for (let start = HEADER.exec(lines[0] ?? ""); start; start = HEADER.exec(lines[at] ?? "")) {
		let value = trimEnd(lines[at++] as string).slice(start[0].length);
		while (/^[ \t]/.test(lines[at] ?? "")) value += trimEnd(` ${lines[at++]?.slice(1)}`);
		if (start[1]) headers.set(start[1].toLowerCase(), value.replace(/^[ \t]+/, ""));
	}
	const first = lines[at];
	return { headers, body: first === undefined ? [] : [`${trimEnd(first)}\n`, ...lines.slice(at + 1)] };
}

function parameter(header: string, name: string): string | undefined {
	const [, quoted, bare] = new RegExp(`${name}=(?:"([^"]*)|([^; \\t]*))`, "i").exec(header) ?? [];
	return quoted ?? bare;
}

/** What comes before the first part and after the last is for readers that know nothing of parts. */
function partsOf(body: readonly string[], delimiter: string): { parts: string[][]; isClosed: boolean } {
	const parts: string[][] = [];
	for (const line of body) {
		const rest = line.startsWith(delimiter) ? trimEnd(line.slice(delimiter.length)) : undefined;
		if (rest === "--") return { parts, isClosed: true };
		if (rest === "") parts.push([]);
		else parts.at(-1)?.push(line);
	}
	return { parts, isClosed: false };
}

/** RFC 3676: a line that ends in a blank goes on in the next, and a blank at the start of one is padding. */
function unflow(lines: readonly string[], dropsBlank: boolean): string[] {
	const joined: string[] = [];
	let open = "";
	for (const line of lines) {
		const isSignature = /^-- \r?\n?$/.test(line);
		if (isSignature && open !== "") joined.push(open);
		const text = isSignature ? line : open + line.replace(/^ /, "");
		const goesOn = !isSignature && / \r?\n?$/.test(line.replace(/^ /, ""));
		open = goesOn ? text.replace(/ \r?\n?$/, dropsBlank ? "" : " ") : "";
		if (!goesOn) joined.push(text);
	}
	return open === "" ? joined : [...joined, open];
}
