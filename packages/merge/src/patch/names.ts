/** The names in a patch's headers, and the paths that they stand for. */

import { unquote } from "@gitplumb/core/internal";

export interface Naming {
	/** How many leading directories to drop: `-p`. Without it, one, unless a plain diff suggests otherwise. */
	readonly strip?: number | undefined;
	/** What to put in their place, with a final slash. */
	readonly root?: string | undefined;
	/** The user's directory, from which a plain diff starts. Git's own start at the top. */
	readonly prefix?: string | undefined;
}

const TIMESTAMP = /(?:\t| +)(?:\d\d)?\d\d-\d\d-\d\d(?: \d\d:\d\d:\d\d(?:\.\d+)?)?(?: [+-]\d\d:?\d\d)?\r?\n$/;
const EPOCH = /\t(1969-12-31|1970-01-01) (\d\d:\d\d):00(?:\.0+)? ([+-]\d\d):?(\d\d)\r?\n$/;

export function isNullDevice(text: string): boolean {
	return /^\/dev\/null\s/.test(text);
}

/** `diff -N` dates a file that does not exist to the first moment of 1970. */
export function isDatedToEpoch(line: string): boolean {
	const [, day, time, hours, minutes] = EPOCH.exec(line) ?? [];
	return day !== undefined && Date.parse(`${day}T${time}:00${hours}:${minutes}`) === 0;
}

/** Nothing if the name has too few parts. */
export function stripped(name: string, count: number): string | undefined {
	const parts = name.split("/");
	return parts.slice(count).join("/").replace(/\/+/g, "/") || undefined;
}

/** The name after `---` or `+++`, which a tab or a date ends. */
export function labelName(text: string): string {
	const dated = TIMESTAMP.exec(text);
	return unquote(text)?.value ?? (dated ? text.slice(0, dated.index) : text.replace(/[\t\r\n].*/s, ""));
}

/** The name after `rename from` and its like, which runs to the end of the line. */
export function wholeName(text: string): string {
	return unquote(text)?.value ?? text.replace(/[\r\n].*/s, "");
}

/** The path in `a/path b/path`. Either may hold blanks, so it can be told only if the two are the same. */
export function repeatedName(text: string, count: number): string | undefined {
	const both = text.replace(/\r?\n$/, "");
	for (const { index } of both.matchAll(/[ \t]/g)) {
		const [left, right] = [both.slice(0, index), both.slice(index + 1)].map((half) => {
			const name = half.startsWith('"') ? unquote(half)?.value : half;
			return name === undefined || (count <= 1 && name.startsWith("/")) ? undefined : stripped(name, count);
		});
		if (left !== undefined && left === right) return left;
	}
	return undefined;
}

/** The `-p` that a plain diff's name calls for, if it gives a clue. */
export function guessStrip(name: string, prefix: string): number | undefined {
	const depth = prefix.split("/").length - 1;
	if (!name.includes("/")) return 0;
	if (prefix === "") return undefined;
	if (name.startsWith(prefix)) return depth;
	return name.startsWith(prefix, name.indexOf("/") + 1) ? depth + 1 : undefined;
}
