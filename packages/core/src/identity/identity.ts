/**
 * Who did something, and when, as commits, tags and reflogs record it:
 *
 *     Ada Lovelace <ada@example.com> 1700000000 +0100
 */

import type { Timestamp } from "../date/clock.js";
import { trimEnd } from "../text/encoding.js";

export interface Identity extends Timestamp {
	readonly name: string;
	readonly email: string;
}

/** Old history has malformed identities. Only the brackets are required; without a date, `zone` is empty. */
export function parseIdentity(text: string): Identity | undefined {
	const open = text.indexOf("<");
	const close = text.indexOf(">", open);
	if (open < 0 || close < 0) return undefined;
	const [, seconds = "0", zone = ""] = /^\s*(\d+)\s*([+-]\d+)/.exec(text.slice(text.lastIndexOf(">") + 1)) ?? [];
	return { name: trimEnd(text.slice(0, open)), email: text.slice(open + 1, close), seconds: Number(seconds), zone };
}

export function formatIdentity({ name, email, seconds, zone }: Identity): string {
	return `${name} <${email}> ${seconds} ${zone}`;
}

/** Drops what would break the line's syntax, and the punctuation that often surrounds a pasted address. */
export function cleanIdentityPart(text: string): string {
	return text.replace(/^(?:[^!-\uffff]|[,:;<>"\\'])+|(?:[^!-\uffff]|[,:;<>"\\'])+$|[\n<>]/g, "");
}
