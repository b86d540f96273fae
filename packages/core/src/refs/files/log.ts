/**
 * `logs/<ref>` gains a line each time the ref moves:
 *
 *     <old id> SP <new id> SP <name> SP <<email>> SP <seconds> SP <zone> TAB <message> LF
 */

import { formatIdentity, type Identity, parseIdentity } from "../../identity/identity.js";
import { type IdFormat, parseId } from "../../objects/object.js";
import type { ReflogEntry } from "../store.js";

const LINE = /^(\w+) (\w+) ([^<>]*<[^>]*> \d+ [+-]\d{4})\t?(.*)$/s;

/** A line that cannot be read, such as one cut short by a crash, is skipped, as Git skips it. */
export function parseReflog(text: string, format: IdFormat): ReflogEntry[] {
	return text
		.split("\n")
		.slice(0, -1)
		.flatMap((line) => {
			const [, from = "", to = "", who = "", message = ""] = LINE.exec(line) ?? [];
			const oldId = parseId(from, format);
			const newId = parseId(to, format);
			return oldId && newId ? { oldId, newId, committer: parseIdentity(who) as Identity, message } : [];
		});
}

/** Git leaves the tab out when it appends an entry without a message, but not when it rewrites one. */
export function formatReflogEntry({ oldId, newId, committer, message }: ReflogEntry, isRewrite = false): string {
	return `${oldId} ${newId} ${formatIdentity(committer)}${message || isRewrite ? "\t" : ""}${message}\n`;
}
