/** Which lines are shown around the selected ones: so many before and after, a function's name, or all of it. */

import type { Findings } from "./search.js";

export interface ContextRules {
	readonly before: number;
	readonly after: number;
	readonly functionName: boolean;
	readonly wholeFunction: boolean;
}

/** A selected line, one of context, or one that names the function. Each is the sign that follows the file's name. */
export type Role = ":" | "-" | "=";

export function* shownLines(
	{ lines, selected }: Findings,
	rules: ContextRules,
	startsFunction: (line: string) => boolean,
): Iterable<[position: number, role: Role, isTrailing?: boolean]> {
	const isBlank = (at: number): boolean => !/[^ \t\r]/.test(lines[at] as string);
	const isHeading = (at: number): boolean => startsFunction(lines[at] as string);
	let unseen = 0;

	const headingAbove = (position: number): number | undefined => {
		for (let at = position - 1; at >= unseen; at--) if (isHeading(at)) return at;
		return undefined;
	};
	/** A function takes with it the comment that stands right above it. */
	const functionStart = (heading: number | undefined): number => {
		let start = heading ?? unseen;
		while (start > unseen && !isBlank(start - 1) && !isHeading(start - 1)) start--;
		return start;
	};
	/** The empty lines before the next function are not part of it. */
	const functionEnd = (position: number, limit: number): number => {
		let end = position + 1;
		for (let at = end; at < lines.length && end < limit; at++) {
			if (isBlank(at)) continue;
			if (isHeading(at)) break;
			end = at + 1;
		}
		return end;
	};

	for (const [i, position] of selected.entries()) {
		const isOwnHeading = rules.wholeFunction && isHeading(position);
		const heading = rules.functionName || (rules.wholeFunction && !isOwnHeading) ? headingAbove(position) : undefined;
		const nearby = Math.max(position - rules.before, unseen);
		const start = rules.wholeFunction ? Math.min(functionStart(isOwnHeading ? position : heading), nearby) : nearby;
		if (heading !== undefined && heading < start) yield [heading, "="];
		for (let at = start; at < position; at++) yield [at, at === heading ? "=" : "-"];
		yield [position, ":"];
		const next = selected[i + 1] ?? lines.length;
		const end = Math.max(position + 1 + rules.after, rules.wholeFunction ? functionEnd(position, next) : 0);
		for (unseen = position + 1; unseen < Math.min(end, next); unseen++) yield [unseen, "-", true];
	}
}
