/** The refs that `for-each-ref` starts from, chosen by name. */

import {
	compareText,
	compileGlob,
	hasWildcard,
	leadingDirectories,
	lowerAscii,
	type Repository,
} from "@gitplumb/core/internal";
import type { Row } from "../format/row.js";

export interface NameSelection {
	/** A whole name, the start of one up to a slash, or a glob in which `*` stops at slashes. */
	readonly patterns?: readonly string[] | undefined;
	readonly exclude?: readonly string[] | undefined;
	readonly ignoreCase?: boolean | undefined;
	/** Only names that sort after this, for reading refs page by page. */
	readonly startAfter?: string | undefined;
	/** List `HEAD`, `ORIG_HEAD` and their kin too. */
	readonly includeRootRefs?: boolean | undefined;
}

/** gitglossary(7): the refs outside `refs/`, less the two that can hold several ids. */
const ROOT_REF =
	/^(?!FETCH_HEAD$|MERGE_HEAD$)(HEAD|[A-Z_-]*_HEAD|AUTO_MERGE|BISECT_EXPECTED_REV|NOTES_MERGE_(PARTIAL|REF)|MERGE_AUTOSTASH)$/;

/** With more patterns than this, one pass over all refs beats a pass for each. */
const FEW_PREFIXES = 64;

export function selectByName(repo: Repository, selection: NameSelection): Row[] {
	const { patterns = [], exclude = [], ignoreCase = false, startAfter } = selection;
	const isWanted = matcher(patterns, ignoreCase);
	const isExcluded = matcher(exclude, ignoreCase);
	const prefixes = patterns.length === 0 || ignoreCase ? ["refs/"] : prefixesOf(patterns);
	return (selection.includeRootRefs ? rootRefs(repo) : [])
		.concat(...prefixes.map((prefix) => repo.refs.list(prefix)))
		.filter(
			({ name }) =>
				(patterns.length === 0 || isWanted(name)) &&
				(exclude.length === 0 || !isExcluded(name)) &&
				(startAfter === undefined || compareText(name, startAfter) > 0),
		);
}

function matcher(patterns: readonly string[], ignoreCase: boolean): (name: string) => boolean {
	const fold = (text: string): string => (ignoreCase ? lowerAscii(text) : text);
	const literals = new Set(patterns.map(fold));
	const globs = patterns.filter(hasWildcard).map((pattern) => compileGlob(pattern, { pathname: true, ignoreCase }));
	return (name) => {
		for (const directory of leadingDirectories(fold(name)))
			if (literals.has(directory) || literals.has(`${directory}/`)) return true;
		return literals.has(fold(name)) || globs.some((matches) => matches(name));
	};
}

/** Starts of names that cover all the patterns, in order, and none within another. */
function prefixesOf(patterns: readonly string[]): string[] {
	const starts = patterns.map((pattern) => pattern.replace(/[*?[\\].*/s, "")).sort(compareText);
	if (starts.length > FEW_PREFIXES || starts.some((start) => "refs/".startsWith(start))) return ["refs/"];
	const prefixes: string[] = [];
	for (const start of starts) {
		const canMatch = start.startsWith("refs/") && !/\/[./]/.test(start);
		if (canMatch && !prefixes.some((prefix) => start.startsWith(prefix))) prefixes.push(start);
	}
	return prefixes;
}

function rootRefs({ refs, refFormat, files, gitDir }: Repository): Row[] {
	const names = refFormat === "files" ? (files.list(gitDir) ?? []).map(({ name }) => name) : refs.store.list("").keys();
	return [...names]
		.filter((name) => ROOT_REF.test(name))
		.sort(compareText)
		.flatMap((name) => {
			const { id, name: target, isSymbolic } = refs.resolve(name);
			return id === undefined ? [] : { name, id, ...(isSymbolic && { target }) };
		});
}
