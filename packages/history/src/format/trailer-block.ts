/** Where a message's trailers stand, and what each says, as git-interpret-trailers(1) describes. */

import { type Config, commentPrefix, splitLines } from "@gitplumb/core/internal";

const WRITTEN_BY_GIT = /^(Signed-off-by: |\(cherry picked from commit )/;

export interface TrailerName {
	readonly alias: string;
	/** How the key is written. It may end in a separator of its own. */
	readonly key: string | undefined;
}

export interface TrailerSyntax {
	readonly comment: string;
	readonly separators: string;
	readonly named: readonly TrailerName[];
}

/** Without a key, it is a line of prose within the block. */
export interface Trailer {
	readonly key: string | undefined;
	readonly value: string;
}

export function trailerSyntax(config: Config): TrailerSyntax {
	return {
		comment: commentPrefix(config),
		separators: config.string("trailer.separators") ?? ":",
		named: config.subsections("trailer").map((alias) => ({ alias, key: config.string(`trailer.${alias}.key`) })),
	};
}

/**
 * Comments and empty lines at the end, such as a merge's list of conflicts, stay below the trailers.
 * So does that list as Git once wrote it, without comment signs.
 */
export function splitOffComments(text: string, comment: string): [message: string, comments: string] {
	const lines = splitLines(text);
	let [end, isInList] = [0, false];
	for (const [i, line] of lines.entries()) {
		const opensList = i > 0 && line === "Conflicts:\n";
		isInList ||= opensList;
		if (opensList || line === "\n" || line.startsWith(comment) || (isInList && line.startsWith("\t"))) continue;
		[end, isInList] = [i + 1, false];
	}
	return [lines.slice(0, end).join(""), lines.slice(end).join("")];
}

/** The block is empty if there are no trailers. */
export function splitAtTrailers(text: string, syntax: TrailerSyntax): [above: string, block: string, below: string] {
	const [message, comments] = splitOffComments(text, syntax.comment);
	const lines = splitLines(message);
	const start = blockStart(lines, syntax);
	return [lines.slice(0, start).join(""), lines.slice(start).join(""), comments];
}

/** The last paragraph, but never the first. It may be three quarters prose if Git or the config knows one key. */
function blockStart(lines: readonly string[], syntax: TrailerSyntax): number {
	const { comment, named } = syntax;
	const isBlank = (line: string): boolean => line.trim() === "";
	const end = lines.findLastIndex((line) => !isBlank(line) && !line.startsWith(comment));
	const start = lines.slice(0, Math.max(end, 0)).findLastIndex(isBlank) + 1;
	let [trailers, prose, isKnown, isInTrailer] = [0, 0, false, false];
	for (const line of start > 0 ? lines.slice(start, end + 1) : []) {
		if (isInTrailer && /^\s/.test(line)) continue;
		const trailer = parseTrailer(line, syntax);
		isKnown ||= WRITTEN_BY_GIT.test(line) || Boolean(trailer && nameStarting(keyIn(line).toLowerCase(), named));
		isInTrailer = WRITTEN_BY_GIT.test(line) || trailer !== undefined;
		if (isInTrailer) trailers++;
		else if (!line.startsWith(comment)) prose++;
	}
	return trailers > 0 && (prose === 0 || (isKnown && trailers * 3 >= prose)) ? start : lines.length;
}

/** Each with the indented lines that continue it, and under the key that the config gives it. */
export function trailersIn(block: string, syntax: TrailerSyntax): Trailer[] {
	const joined: string[] = [];
	for (const line of splitLines(block)) {
		if (/^\s/.test(line) && parseTrailer(joined.at(-1) ?? "", syntax)) joined[joined.length - 1] += line;
		else joined.push(line);
	}
	return joined
		.filter((text) => !text.startsWith(syntax.comment))
		.map((text) => {
			const trailer = parseTrailer(text, syntax);
			if (!trailer) return { key: undefined, value: text.replace(/\n$/, "") };
			return { ...trailer, key: nameStarting(bareKey(trailer.key), syntax.named)?.key ?? trailer.key };
		});
}

/** With the spaces after it. */
function keyIn(line: string): string {
	return /^[A-Za-z\d-]+[ \t]*/.exec(line)?.[0] ?? "";
}

/** The key is as it is written. */
export function parseTrailer(
	line: string,
	{ separators }: Pick<TrailerSyntax, "separators">,
): { key: string; value: string } | undefined {
	const { length } = keyIn(line);
	const isTrailer = length > 0 && length < line.length && separators.includes(line.charAt(length));
	return isTrailer ? { key: line.slice(0, length).trim(), value: line.slice(length + 1).trim() } : undefined;
}

/** The form in which keys are compared. */
export function bareKey(key: string): string {
	return key.replace(/[^A-Za-z\d]+$/, "").toLowerCase();
}

/** A key may be any start of a configured alias or key. */
export function nameStarting<Name extends TrailerName>(start: string, named: readonly Name[]): Name | undefined {
	return named.find(({ alias, key }) => [alias, key].some((name) => name?.toLowerCase().startsWith(start)));
}

/** What goes between the key and its value. */
export function separatorAfter(key: string, { separators }: TrailerSyntax): string {
	return separators.includes(key.trimEnd().slice(-1)) ? "" : `${separators.charAt(0)} `;
}
