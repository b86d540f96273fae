/** Pathspecs, as gitglossary(7) defines them: paths or patterns, with magic such as `:(icase)` or `:!`. */

import { environmentFlag } from "../context.js";
import { badInput, PlumbError, rewording } from "../errors.js";
import { joinPath } from "../host/path.js";
import type { Repository } from "../repository/repository.js";
import { lowerAscii } from "../text/encoding.js";
import { compileGlob, hasWildcard } from "../text/glob.js";
import { repositoryPath } from "./user-path.js";

const MAGIC = ["top", "literal", "glob", "icase", "exclude"];

export interface PathspecItem {
	/** As it was typed. */
	readonly original: string;
	/** From the top of the work tree. */
	readonly path: string;
	readonly magic: ReadonlySet<string>;
	matches(path: string, isDirectory?: boolean): boolean;
}

export class Pathspec {
	readonly items: readonly PathspecItem[];

	/** With no pathspec, or only exclusions, it covers the directory `prefix`. */
	constructor(repo: Repository, typed: readonly string[], prefix: string = repo.prefix) {
		const items = typed.map((text) => parseItem(repo, text, prefix));
		const isOpen = items.every((item) => item.magic.has("exclude"));
		this.items = isOpen ? [...items, buildItem(".", prefix, prefix.length, new Set())] : items;
	}

	matches(path: string, isDirectory = false): boolean {
		const matching = this.items.filter((item) => item.matches(path, isDirectory));
		return matching.length > 0 && !matching.some((item) => item.magic.has("exclude"));
	}
}

function parseItem(repo: Repository, original: string, prefix: string): PathspecItem {
	if (original === "")
		throw badInput("empty string is not a valid pathspec. please use . instead if you meant to match all paths");
	const isOn = (name: string): boolean => environmentFlag(repo.context.env, `GIT_${name}_PATHSPECS`);
	const { magic, rest } = isOn("LITERAL") ? { magic: new Set(["literal"]), rest: original } : splitMagic(original);
	if (isOn("GLOB") && !magic.has("literal")) magic.add("glob");
	if (isOn("NOGLOB") && !magic.has("glob")) magic.add("literal");
	if (isOn("ICASE")) magic.add("icase");
	if (magic.has("literal") && magic.has("glob")) throw badInput(`${original}: 'literal' and 'glob' are incompatible`);
	if (magic.has("top")) return buildItem(original, rest, 0, magic);
	const path = rewording(
		() => repositoryPath(repo, rest, prefix),
		(error) => error.within(original),
	);
	// The name of the current directory is no pattern, whatever characters it has.
	let fixed = prefix;
	while (!path.startsWith(fixed)) fixed = fixed.replace(/[^/]*\/$/, "");
	return buildItem(original, path, fixed.length, magic);
}

function splitMagic(text: string): { magic: Set<string>; rest: string } {
	if (!text.startsWith(":(")) {
		const [start = "", signs = ""] = /^:([!"#%&',\-/;<=>@^_`~]*):?/.exec(text) ?? [];
		const unknown = /[^/!^]/.exec(signs);
		if (unknown) throw badInput(`Unimplemented pathspec magic '${unknown[0]}' in '${text}'`);
		return {
			magic: new Set([...signs].map((sign) => (sign === "/" ? "top" : "exclude"))),
			rest: text.slice(start.length),
		};
	}
	const end = text.indexOf(")");
	if (end < 0) throw badInput(`Missing ')' at the end of pathspec magic in '${text}'`);
	const words = text
		.slice(2, end)
		.split(",")
		.filter((word) => word !== "");
	const unknown = words.find((word) => !MAGIC.includes(word));
	if (unknown?.startsWith("attr:"))
		throw new PlumbError("UNSUPPORTED", `${text}: pathspec magic not supported by plumb: 'attr'`);
	if (unknown !== undefined) throw badInput(`Invalid pathspec magic '${unknown}' in '${text}'`);
	return { magic: new Set(words), rest: text.slice(end + 1) };
}

function buildItem(original: string, path: string, fixedLength: number, magic: ReadonlySet<string>): PathspecItem {
	const ignoreCase = magic.has("icase");
	const fold = (text: string): string => (ignoreCase ? lowerAscii(text) : text);
	const fixed = path.slice(0, fixedLength);
	const pattern = path.slice(fixedLength);
	const literal = fold(pattern);
	const directory = joinPath(literal, "");
	const glob =
		!magic.has("literal") && hasWildcard(pattern)
			? compileGlob(pattern, { pathname: magic.has("glob"), ignoreCase })
			: undefined;
	const matches = (candidate: string, isDirectory = false): boolean => {
		if (!candidate.startsWith(fixed)) return isDirectory && `${candidate}/` === path;
		const rest = fold(candidate.slice(fixedLength));
		return rest === literal || (isDirectory ? `${rest}/` : rest).startsWith(directory) || (glob?.(rest) ?? false);
	};
	return { original, path, magic, matches };
}
