import type { Repository } from "@gitplumb/core";
import { badInput, Pathspec, requireObject } from "@gitplumb/core/internal";
import { Pattern } from "./pattern.js";
import { Reader } from "./reader.js";
import { type Findings, Search } from "./search.js";
import { revisionSources, trackedSources } from "./sources.js";

export interface GrepOptions {
	/** By default, patterns are POSIX basic regular expressions. */
	readonly syntax?: "basic" | "extended" | "fixed" | "perl" | undefined;
	readonly ignoreCase?: boolean | undefined;
	readonly wholeWords?: boolean | undefined;
	/** Find the lines that match no pattern. */
	readonly invert?: boolean | undefined;
	/** Pathspecs, as seen from the directory that was opened. */
	readonly paths?: readonly string[] | undefined;
	/** Search the index in place of the work tree. */
	readonly cached?: boolean | undefined;
	/** Search this commit or tree in place of the work tree. */
	readonly revision?: string | undefined;
}

export interface GrepMatch {
	/** From the top of the work tree. */
	readonly path: string;
	/** Counted from 1. */
	readonly line: number;
	/** Where the first match starts, in bytes and counted from 1. */
	readonly column: number;
	/** The whole line, without its newline. */
	readonly text: string;
}

/** The lines of tracked text files that match any of the patterns. Binary files are left out. */
export function* grep(
	repo: Repository,
	patterns: string | readonly string[],
	options: GrepOptions = {},
): Iterable<GrepMatch> {
	const {
		syntax = "basic",
		ignoreCase = false,
		wholeWords = false,
		invert = false,
		cached = false,
		revision,
	} = options;
	const rules = { syntax, ignoreCase, wholeWords, invert, bytewise: false, allMatch: false };
	const tokens = [patterns].flat().map((pattern) => new Pattern(pattern, rules, "pattern"));
	if (tokens.length === 0) throw badInput("no pattern given");
	if (cached && revision !== undefined) throw badInput("both --cached and trees are given");
	const search = new Search(tokens, rules);
	const reader = new Reader(repo, false);
	const scope = { pathspec: new Pathspec(repo, options.paths ?? []), maxDepth: -1, submodules: false };
	const tree =
		revision === undefined ? undefined : requireObject(repo, revision, `unable to resolve revision: ${revision}`);
	const sources = tree ? revisionSources(repo, scope, { name: tree.id, ...tree }) : trackedSources(repo, scope, cached);
	for (const source of sources) {
		const content = reader.content(source);
		if (!content || reader.isBinary(source, content)) continue;
		const { lines, selected } = search.in(content, Number.POSITIVE_INFINITY) as Findings;
		for (const position of selected) {
			const text = lines[position] as string;
			yield { path: source.path, line: position + 1, column: search.column(text, true) ?? 1, text };
		}
	}
}
