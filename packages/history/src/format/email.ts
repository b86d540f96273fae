/** The formats `email` and `mboxrd`: a commit as a message under RFC 2822, with RFC 2047 for what is not ASCII. */

import { type Commit, encodeCharset, encodeText, isUtf8, splitMessage } from "@gitplumb/core/internal";
import { expandTabs, wrap } from "./columns.js";
import { type Layout, messageLines } from "./named-formats.js";
import type { Style } from "./style.js";

const LINE_LIMIT = 78;
const ENCODED_LINE_LIMIT = 76;
const NOT_ASCII = /[\u0080-\uffff]/;

export interface MailSettings extends Layout {
	/** Whether to guard lines that a mailbox would take for the start of another message. */
	readonly quotesFrom: boolean;
	readonly charset: string;
}

function needsEncoding(text: string): boolean {
	return NOT_ASCII.test(text) || text.includes("=?") || text.includes("\x1b");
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

function fromLine(name: string, email: string, charset: string): string {
	const quoted = /[()<>[\]:;@,."\\]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name;
	const start = needsEncoding(name)
		? encodedWords("From: ", name, charset, /[\w!*+/-](?<!_)/)
		: folded("From: ", quoted);
	const used = start.length - start.lastIndexOf("\n") - 1;
	const limit = needsEncoding(name) ? ENCODED_LINE_LIMIT : LINE_LIMIT;
	return `${start}${used + email.length + " <>".length > limit ? "\n" : ""} <${email}>`;
}

export function formatEmail(settings: MailSettings, style: Style, { author, message = "" }: Commit): string {
	const { charset, quotesFrom, tabSize, usesMailmap } = settings;
	const { subject, body } = splitMessage(message);
	const who = author && usesMailmap ? style.proper(author) : author;
	const prefix = style.repo.config.string("format.subjectPrefix") ?? "PATCH";
	const start = `Subject: ${prefix && `[${prefix}] `}`;
	const headers = [
		...(who ? [fromLine(who.name, who.email, charset), `Date: ${style.date(who, { kind: "rfc" })}`] : []),
		needsEncoding(subject) ? encodedWords(start, subject, charset, /[!-<>@-^`-~]/) : folded(start, subject),
		...(NOT_ASCII.test(message)
			? ["MIME-Version: 1.0", `Content-Type: text/plain; charset=${charset}`, "Content-Transfer-Encoding: 8bit"]
			: []),
	];
	const lines = messageLines(body).map(
		(line) => (quotesFrom && /^>*From /.test(line) ? ">" : "") + expandTabs(line, tabSize),
	);
	return [headers.join("\n").trimEnd(), "", ...lines, ""].join("\n");
}
