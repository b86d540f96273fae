/**
 * An ignore file, as gitignore(5) describes it:
 *
 *     # a comment
 *     *.o            at any depth
 *     /build/        only here, and only a directory
 *     !keep.o        not ignored after all
 */

import { compileFilePattern, type FilePattern } from "../pathspec/file-pattern.js";
import { withoutBom } from "../text/encoding.js";

export interface IgnoreRule {
	/** As it was written, with its `!`. */
	readonly pattern: string;
	/** The file that holds it, as messages name it. */
	readonly source: string;
	readonly line: number;
	/** False for a rule that brings a path back. */
	readonly ignores: boolean;
	readonly matches: FilePattern;
}

export function parseIgnoreRule(pattern: string, source: string, line: number, ignoreCase: boolean): IgnoreRule {
	const ignores = !pattern.startsWith("!");
	return { pattern, source, line, ignores, matches: compileFilePattern(pattern.slice(ignores ? 0 : 1), ignoreCase) };
}

export function parseIgnoreFile(text: string, source: string, ignoreCase: boolean): IgnoreRule[] {
	return withoutBom(text)
		.split("\n")
		.flatMap((line, i) => {
			const pattern = withoutTrailingSpaces(line.replace(/\r$/, "").split("\0", 1)[0] as string);
			return pattern === "" || pattern.startsWith("#") ? [] : parseIgnoreRule(pattern, source, i + 1, ignoreCase);
		});
}

/** A space after a backslash stays. */
function withoutTrailingSpaces(line: string): string {
	let end = 0;
	for (let at = 0; at < line.length; at++) {
		if (line[at] === " ") continue;
		if (line[at] === "\\") at++;
		end = at + 1;
	}
	return line.slice(0, end);
}
