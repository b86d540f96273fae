/** Paths on their way in and out of a command. Between NULs they are never quoted. */

import { badInput, quotePath, type Repository, relativePath, unquote } from "@gitplumb/core/internal";
import type { Input } from "./input.js";

/** The path on a line, which is a C string if it begins with a quote. */
export function pathOnLine(line: string): string {
	const path = line.startsWith('"') ? unquote(line)?.value : line;
	if (path === undefined) throw badInput("line is badly quoted");
	return path;
}

export async function* readPaths(stdin: Input, nulTerminated: boolean, keepCr = false): AsyncIterable<string> {
	for await (const record of stdin.records(nulTerminated ? "\0" : "\n", keepCr))
		yield nulTerminated ? record : pathOnLine(record);
}

/** Shows paths from the top of the work tree as seen from the directory `prefix`. */
export function pathPrinter(repo: Repository, prefix: string, nulTerminated: boolean): (path: string) => string {
	const quotesHighBytes = repo.config.boolean("core.quotePath") ?? true;
	return (path) => {
		const shown = prefix === "" ? path : relativePath(prefix, path);
		return nulTerminated ? shown : quotePath(shown, quotesHighBytes);
	};
}
