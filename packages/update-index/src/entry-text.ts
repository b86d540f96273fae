/** Entries as `--cacheinfo` and `--index-info` spell them. */

import { badOption } from "@gitplumb/cli";
import { badInput, type IdFormat, parseId, type StagedFile, unquote } from "@gitplumb/core/internal";

const JOINED = /^([0-7]+),([0-9a-fA-F]{40,64}),(.*)$/s;

/** The old form of `--cacheinfo` has three arguments in place of one. */
export function furtherCacheinfoArguments(value: string | undefined): number {
	return JOINED.test(value ?? "") ? 0 : 2;
}

export function parseCacheinfo(words: readonly string[], format: IdFormat): StagedFile {
	const [mode = "", digits = "", path] = words.length === 1 ? (JOINED.exec(words[0] as string)?.slice(1) ?? []) : words;
	const id = parseId(digits, format);
	if (path === undefined || (!id && words.length === 1))
		throw badOption("option 'cacheinfo' expects <mode>,<sha1>,<path>");
	if (!id || !/^[0-7]+$/.test(mode)) throw badInput(`git update-index: --cacheinfo cannot add ${path}`);
	return { path, id, mode: Number.parseInt(mode, 8), stage: 0 };
}

/**
 *     <mode> SP [<type> SP] <id> [SP <stage>] TAB <path>
 *
 * That covers the output of `ls-tree` and of `ls-files --stage`. Mode 0 removes the path.
 */
export function parseIndexInfo(line: string, format: IdFormat, mayBeQuoted: boolean): StagedFile {
	const [, mode = "", digits = "", stage = "0", name = ""] =
		/^([0-7]{1,11}) (?:[^\t]* )?(\w{40,64})(?: ([0-3]))?\t(.*)$/s.exec(line) ?? [];
	const id = parseId(digits, format);
	if (!id) throw badInput(`malformed index info ${line}`);
	const path = mayBeQuoted && name.startsWith('"') ? unquote(name)?.value : name;
	if (path === undefined) throw badInput("git update-index: bad quoting of path name");
	return { path, id, mode: Number.parseInt(mode, 8), stage: Number(stage) };
}
