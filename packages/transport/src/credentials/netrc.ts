/**
 * `~/.netrc`, in which scripts and CI systems leave logins for whatever speaks HTTP.
 *
 *     machine example.com login bob password secret
 *     default login anonymous password guest
 */

import { type Context, homeDirectory, readText, unlessRefused } from "@gitplumb/core/internal";
import type { Credential } from "./credential.js";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

function wordsOf(text: string): string[] {
	const words = text.replace(/^[ \t]*(#.*|macdef\s.*(\r?\n.+)*)/gm, "").match(/"(\\.|[^"\\])*"|\S+/g) ?? [];
	return words.map((word) =>
		/^".*"$/s.test(word) ? word.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter) : word,
	);
}

/** With `mayBeDefault`, the entry that names no machine will do. */
export function netrcLogin(
	context: Context,
	host: string,
	user: string | undefined,
	mayBeDefault: boolean,
): Credential | undefined {
	const home = homeDirectory(context);
	const words = wordsOf((home && unlessRefused(() => readText(context.host.files, `${home}/.netrc`))) ?? "");
	const entries: Map<string, string>[] = [];
	for (let word = words.shift(); word !== undefined; word = words.shift()) {
		if (word === "machine" || word === "default") entries.push(new Map());
		if (word !== "default") entries.at(-1)?.set(word, words.shift() ?? "");
	}
	const entry = entries.find(
		(found) =>
			(found.has("machine") ? found.get("machine")?.toLowerCase() === host : mayBeDefault) &&
			found.has("password") &&
			(user === undefined || user === (found.get("login") ?? user)),
	);
	return entry && { username: entry.get("login") ?? user ?? "", password: entry.get("password") };
}
