/**
 * The body of a mail that holds a patch:
 *
 *     <talk, down to a line of scissors>
 *     From: <the author, if that is not the sender; likewise Date and Subject>
 *
 *     <the commit's message>
 *     ---
 *     <the patch>
 */

import { badInput } from "@gitplumb/core/internal";
import { decodeHeader, recode } from "./encodings.js";
import { bareSubject, parseSender, squeeze } from "./fields.js";
import { parseMail } from "./mime.js";

export interface MailinfoOptions {
	/** Leave the subject as it is, or only those of its leading brackets that do not say `PATCH`. */
	readonly keep?: "subject" | "brackets" | undefined;
	/** The encoding of all but the patch: UTF-8 by default. With `null`, the bytes stay as they came. */
	readonly encoding?: string | null | undefined;
	/** Drop what stands above a line such as `-- >8 --`. */
	readonly scissors?: boolean | undefined;
	/** End the message with the mail's `Message-ID`. */
	readonly messageId?: boolean | undefined;
	/** Make LF of each CRLF in the body. After `mailsplit`, only base64 or quoted-printable still hides any. */
	readonly stripQuotedCr?: boolean | undefined;
}

export interface Letter {
	readonly author: { readonly name: string; readonly email: string } | undefined;
	readonly subject: string | undefined;
	/** As it is written. */
	readonly date: string | undefined;
	/** What follows the subject in the commit's message. */
	readonly message: string;
	readonly patch: string;
	readonly hasQuotedCr: boolean;
	/** Whether the mailer was free to rewrap the lines, which few patches survive. */
	readonly isFlowed: boolean;
}

const PATCH_START = /^(diff -|Index: |--- [^ \t\r\n]|---[ \t\r]*\n)/;
const MAILBOX_LINE = /^>From [\da-f]{40}(?:[\da-f]{24})? Mon Sep 17 00:00:00 2001\n$/;

export function readLetter(text: string, options: MailinfoOptions): Letter {
	const encoding = options.encoding === null ? undefined : (options.encoding ?? "UTF-8");
	const { headers, parts, isFlowed } = parseMail(text);
	const [prose, patch]: [string[], string[]] = [[], []];
	let hasQuotedCr = false;
	for (const { lines, charset } of parts) {
		let written = "";
		for (const raw of lines) {
			const hasCr = raw.endsWith("\r\n");
			const line = hasCr && options.stripQuotedCr ? `${raw.slice(0, -2)}\n` : raw;
			hasQuotedCr ||= hasCr;
			if (patch.length > 0 || PATCH_START.test(line)) patch.push(line);
			else written += line;
		}
		if (written !== "") prose.push(...recode(written, charset, encoding).split(/(?<=\n)/));
	}
	const { overrides, message } = splitProse(prose.slice(options.scissors ? prose.findLastIndex(isScissors) + 1 : 0));
	const field = (name: string): string | undefined => {
		const key = name.toLowerCase();
		const value = (patch.length > 0 ? overrides.get(key) : undefined) ?? headers.get(key);
		const decoded = value && decodeHeader(value, encoding);
		if (decoded?.includes("\0")) throw badInput(`a NUL byte in '${name}' is not allowed.`);
		return decoded;
	};
	const [from, subject, date] = ["From", "Subject", "Date"].map(field);
	const id = options.messageId && patch.length > 0 ? field("Message-ID") : undefined;
	return {
		author: from === undefined ? undefined : parseSender(from),
		subject: subject && options.keep !== "subject" ? bareSubject(subject, options.keep === "brackets") : subject,
		date: date && squeeze(date),
		message: message + (id ? `Message-ID: ${id}\n` : ""),
		patch: patch.join(""),
		hasQuotedCr,
		isFlowed,
	};
}

function splitProse(lines: readonly string[]): { overrides: Map<string, string>; message: string } {
	const overrides = new Map<string, string>();
	let at = 0;
	while (lines[at] === "\n") at++;
	while (at < lines.length) {
		const line = lines[at] as string;
		const [start, word = ""] = /^(from|subject|date):[ \t]*/i.exec(line) ?? [];
		if (start !== undefined && !overrides.has(word.toLowerCase())) {
			let value = line.slice(start.length);
			for (at++; /^[ \t]/.test(lines[at] ?? ""); at++) value = value.replace(/\n$/, "") + lines[at];
			overrides.set(word.toLowerCase(), value);
		} else if (/^\[PATCH\][ \t\r\n]/.test(line)) overrides.set("subject", lines[at++] as string);
		else if (MAILBOX_LINE.test(line)) at++;
		else if (line !== "\n") break;
		// An empty line ends the headers, unless it is none of those that came before it.
		else if (/^(\[PATCH\]|>From |\n)/.test(lines[at++ - 1] ?? "\n")) continue;
		else break;
	}
	return { overrides, message: lines.slice(at).join("") };
}

/** Scissors on a perforation of dashes. That may have a few words beside it, but has to be much of the line. */
function isScissors(line: string): boolean {
	const visible = line.trim();
	const runs = visible.match(/(?:-|>8|8<|>%|%<)(?:-|>8|8<|>%|%<|\s)*/g)?.join("") ?? "";
	const gaps = runs.replace(/\S/g, "").length;
	return /[^-\s]/.test(runs) && visible.length >= 8 && visible.length < runs.length * 3 && gaps * 2 < runs.length;
}
