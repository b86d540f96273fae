/** The formats `email` and `mboxrd`: a commit as a message under RFC 2822, with RFC 2047 for what is not ASCII. */

import { type Commit, encodeCharset, encodeText, type Identity, isUtf8, splitMessage } from "@gitplumb/core/internal";
import { expandTabs, wrap } from "./columns.js";
import { type Layout, messageLines } from "./named-formats.js";
import type { Style } from "./style.js";
import { formatTrailers, signoffLine, withTrailer } from "./trailers.js";

const LINE_LIMIT = 78;
const ENCODED_LINE_LIMIT = 76;
const NOT_ASCII = /[\u0080-\uffff]/;

export interface MailSettings extends Layout {
	/** Whether to guard lines that a mailbox would take for the start of another message. */
	readonly quotesFrom: boolean;
	readonly charset: string;
}

/** What `format-patch` adds. */
export interface MailExtras {
	/** What goes before the subject. */
	readonly tag?: string;
	/** Keep the line breaks of the first paragraph. */
	readonly keepsSubject?: boolean;
	readonly headers?: readonly string[];
	readonly encodesHeaders?: boolean;
	readonly is8Bit?: boolean;
	/** The lines that make it the first part of several. */
	readonly parts?: readonly string[] | undefined;
	/** If that is not the author, or `namesAuthor` is set, the body begins with the author. */
	readonly sender?: Identity | undefined;
	readonly namesAuthor?: boolean;
	readonly signsOff?: boolean;
}

function needsEncoding(text: string): boolean {
	return NOT_ASCII.test(text) || text.includes("=?") || text.includes("\x1b") || text.includes("\n");
}

/** `plain` tells the characters that may stand for themselves. No character is split between two lines. */
function encodedWords(start: string, text: string, charset: string, plain: RegExp): string {
	const opening = `=?${charset}?q?`;
	const lines: string[] = [];
	let line = start + opening;
	for (const character of text) {
		const bytes = (!isUtf8(charset) && encodeCharset(character, charset)) || encodeText(character);
		const spelled = plain.test(character)
			? character
			: Array.from(bytes, (byte) => `=${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
		if (line.length + spelled.length + "?=".length > ENCODED_LINE_LIMIT) {
			lines.push(line);
			line = ` ${opening}`;
		}
		line += spelled;
	}
	return [...lines, line].map((each) => `${each}?=`).join("\n");
}

function folded(start: string, text: string): string {
	return start + wrap(text, { width: LINE_LIMIT, firstIndent: start.length, indent: 1, continues: true });
}

function fromLine({ name, email }: Identity, charset: string, mayEncode: boolean): string {
	const quoted = /[()<>[\]:;@,."\\]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name;
	const isEncoded = mayEncode && needsEncoding(name);
	const start = isEncoded ? encodedWords("From: ", name, charset, /[\w!*+/-](?<!_)/) : folded("From: ", quoted);
	const used = start.length - start.lastIndexOf("\n") - 1;
	const limit = isEncoded ? ENCODED_LINE_LIMIT : LINE_LIMIT;
	return `${start}${used + email.length + " <>".length > limit ? "\n" : ""} <${email}>`;
}

export function formatEmail(settings: MailSettings, style: Style, commit: Commit, extras: MailExtras = {}): string {
	const { charset, usesMailmap } = settings;
	const { author, message = "" } = commit;
	const { sender, encodesHeaders = true, parts } = extras;
	const lines = messageLines(message);
	const title = lines.includes("") ? lines.slice(0, lines.indexOf("")) : lines;
	const subject = extras.keepsSubject ? title.join("\n") : splitMessage(message).subject;
	const who = author && usesMailmap ? style.proper(author) : author;
	const prefix = style.repo.config.string("format.subjectPrefix") ?? "PATCH";
	const start = `Subject: ${extras.tag ?? (prefix && `[${prefix}] `)}`;
	const body = bodyOf(settings, style, commit, extras);
	const is8Bit = !parts && (extras.is8Bit || NOT_ASCII.test(message) || NOT_ASCII.test(body));
	const headers = [
		...(who ? [fromLine(sender ?? who, charset, encodesHeaders), `Date: ${style.date(who, { kind: "rfc" })}`] : []),
		encodesHeaders && needsEncoding(subject)
			? encodedWords(start, subject, charset, /[!-<>@-^`-~]/)
			: folded(start, subject),
		...(is8Bit
			? ["MIME-Version: 1.0", `Content-Type: text/plain; charset=${charset}`, "Content-Transfer-Encoding: 8bit"]
			: []),
		...(extras.headers ?? []),
	];
	const head = [...headers, ...(parts ?? [])].join("\n");
	return `${body === "" || !parts ? head.trimEnd() : head}\n\n${body}`;
}

function bodyOf(
	{ quotesFrom, tabSize }: MailSettings,
	style: Style,
	{ author, message }: Commit,
	extras: MailExtras,
): string {
	const { sender, namesAuthor, signsOff } = extras;
	const lines = messageLines(splitMessage(message).body).map(
		(line) => `${quotesFrom && /^>*From /.test(line) ? ">" : ""}${expandTabs(line, tabSize)}\n`,
	);
	const isNamed = sender && author && (namesAuthor || sender.name !== author.name || sender.email !== author.email);
	if (isNamed) lines.unshift(`From: ${author.name} <${author.email}>\n\n`);
	const body = lines.join("");
	if (!signsOff) return body;
	// Trailers are never the first paragraph, so the body is given one.
	const whole = `Subject\n\n${body}`;
	const line = signoffLine(style.repo);
	return `\n${formatTrailers(style.repo.config, whole, [])}`.includes(`\n${line}\n`)
		? body
		: withTrailer(style.repo.config, whole, line).replace(/^.*\n\n/, "");
}
