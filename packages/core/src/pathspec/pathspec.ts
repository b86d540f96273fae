/** Pathspecs, as gitglossary(7) defines them: paths or patterns, with magic such as `:(icase)` or `:!`. */

import { environmentFlag } from "../context.js";
import { Attributes } from "../convert/attributes.js";
import { badInput, rewording } from "../errors.js";
import { joinPath, leadingDirectories } from "../host/path.js";
import { readIndex } from "../index/read.js";
import type { Repository } from "../repository/repository.js";
import { lowerAscii } from "../text/encoding.js";
import { compileGlob, hasWildcard } from "../text/glob.js";
import { type Magic, parseMagic } from "./magic.js";
import { repositoryPath } from "./user-path.js";

/** An item names a path itself, names a directory that the path is inside, or is a pattern that fits it. */
export type MatchKind = "exact" | "inside" | "pattern";

export interface PathspecItem {
	/** As it was typed. */
	readonly original: string;
	/** From the top of the work tree. */
	readonly path: string;
	readonly magic: ReadonlySet<string>;
	/** Whether wildcards are at work in it. */
	readonly isPattern: boolean;
	matches(path: string, isDirectory?: boolean): boolean;
	matchKind(path: string, isDirectory?: boolean): MatchKind | undefined;
	/** False if it can match nothing inside that directory. */
	mayMatchInside(directory: string): boolean;
}

export class Pathspec {
	readonly items: readonly PathspecItem[];
	/** Whether it leaves no path of the repository out. */
	readonly matchesAll: boolean;
	private readonly exclusions: readonly PathspecItem[];
	/** Plain paths are looked up, not tried in turn: `xargs` hands over thousands. Keys have no final slash. */
	private readonly plain = new Map<string, PathspecItem[]>();
	private readonly leadingToPlain = new Set<string>();
	private readonly others: PathspecItem[] = [];

	/** For commands such as `status`, which look everywhere unless a pathspec says where. Exclusions do not say. */
	static inWholeTree(repo: Repository, typed: readonly string[]): Pathspec {
		return new Pathspec(repo, typed, repo.prefix, "");
	}

	/** With no pathspec, or only exclusions, it covers the directory `scope`. */
	constructor(repo: Repository, typed: readonly string[], prefix: string = repo.prefix, scope: string = prefix) {
		let loaded: Attributes | undefined;
		const attributes = (): Attributes => {
			loaded ??= new Attributes(repo, readIndex(repo));
			return loaded;
		};
		const items = typed.map((text) => parseItem(repo, text, prefix, attributes));
		this.exclusions = items.filter(({ magic }) => magic.has("exclude"));
		if (this.exclusions.length === items.length) items.push(buildItem(".", scope, scope.length, new Set()));
		this.items = items;
		this.matchesAll =
			this.exclusions.length === 0 && items.some(({ path, magic }) => path === "" && !magic.has("attr"));
		for (const item of items.filter(({ magic }) => !magic.has("exclude"))) {
			const key = item.path.replace(/\/$/, "");
			if (item.isPattern || item.magic.has("icase") || key === "") this.others.push(item);
			else {
				this.plain.set(key, [...(this.plain.get(key) ?? []), item]);
				for (const directory of leadingDirectories(key)) this.leadingToPlain.add(directory);
			}
		}
	}

	matches(path: string, isDirectory = false): boolean {
		if (this.matchesAll) return true;
		return this.candidates(path).some((item) => item.matches(path, isDirectory)) && !this.excludes(path, isDirectory);
	}

	/** The items that name or fit a path, whether or not an exclusion then takes it away. */
	itemsMatching(path: string, isDirectory = false): PathspecItem[] {
		return this.candidates(path).filter((item) => item.matches(path, isDirectory));
	}

	excludes(path: string, isDirectory = false): boolean {
		return this.exclusions.some((item) => item.matches(path, isDirectory));
	}

	/** False if a walk can skip that directory, which has no final slash. */
	mayMatchInside(directory: string): boolean {
		if (this.matchesAll) return true;
		const isReached =
			this.leadingToPlain.has(directory) || this.candidates(directory).some((item) => item.mayMatchInside(directory));
		const takesAll = (item: PathspecItem): boolean =>
			!item.magic.has("attr") && (item.matchKind(directory, true) ?? "pattern") !== "pattern";
		return isReached && !this.exclusions.some(takesAll);
	}

	/** Whether an item reaches into that directory, to something in particular. */
	leadsThrough(directory: string): boolean {
		const leads = (item: PathspecItem): boolean => item.mayMatchInside(directory) && !item.matches(`${directory}/`);
		return this.leadingToPlain.has(directory) || this.others.some(leads);
	}

	private candidates(path: string): readonly PathspecItem[] {
		let found: readonly PathspecItem[] = this.others;
		for (let end = path.length; end > 0 && this.plain.size > 0; end = path.lastIndexOf("/", end - 1)) {
			const items = this.plain.get(path.slice(0, end));
			if (items) found = found.concat(items);
		}
		return found;
	}
}

function parseItem(repo: Repository, original: string, prefix: string, attributes: () => Attributes): PathspecItem {
	if (original === "")
		throw badInput("empty string is not a valid pathspec. please use . instead if you meant to match all paths");
	const isOn = (name: string): boolean => environmentFlag(repo.context.env, `GIT_${name}_PATHSPECS`);
	if (isOn("GLOB") && isOn("NOGLOB")) throw badInput("global 'glob' and 'noglob' pathspec settings are incompatible");
	if (isOn("LITERAL") && (isOn("GLOB") || isOn("ICASE")))
		throw badInput("global 'literal' pathspec setting is incompatible with all other global pathspec settings");
	const { words, requirements, rest }: Magic = isOn("LITERAL")
		? { words: new Set(["literal"]), requirements: [], rest: original }
		: parseMagic(original);
	if (isOn("GLOB") && !words.has("literal")) words.add("glob");
	if (isOn("NOGLOB") && !words.has("glob")) words.add("literal");
	if (isOn("ICASE")) words.add("icase");
	if (words.has("literal") && words.has("glob")) throw badInput(`${original}: 'literal' and 'glob' are incompatible`);
	const accepts = (path: string): boolean =>
		requirements.every(([name, value]) => attributes().get(path, name) === value);
	if (words.has("top")) return buildItem(original, rest, 0, words, accepts);
	const path = rewording(
		() => repositoryPath(repo, rest, prefix),
		(error) => error.within(original),
	);
	// The name of the current directory is no pattern, whatever characters it has.
	let fixed = prefix;
	while (!path.startsWith(fixed)) fixed = fixed.replace(/[^/]*\/$/, "");
	return buildItem(original, path, fixed.length, words, accepts);
}

function buildItem(
	original: string,
	path: string,
	fixedLength: number,
	magic: ReadonlySet<string>,
	accepts: (path: string) => boolean = () => true,
): PathspecItem {
	const ignoreCase = magic.has("icase");
	const fold = (text: string): string => (ignoreCase ? lowerAscii(text) : text);
	const fixed = path.slice(0, fixedLength);
	const pattern = path.slice(fixedLength);
	const literal = fold(pattern);
	const directory = joinPath(literal, "");
	const isPattern = !magic.has("literal") && hasWildcard(pattern);
	const glob = isPattern ? compileGlob(pattern, { pathname: magic.has("glob"), ignoreCase }) : undefined;
	/** What every path below `fixed` begins with, if the item matches it as a pattern or holds it. */
	const start = isPattern ? literal.slice(0, literal.search(/[*?[\\]/)) : directory;
	const kindByName = (candidate: string, isDirectory: boolean): MatchKind | undefined => {
		if (!candidate.startsWith(fixed)) return isDirectory && `${candidate}/` === path ? "exact" : undefined;
		const rest = fold(candidate.slice(fixedLength));
		if (rest === literal || (isDirectory && `${rest}/` === literal)) return "exact";
		if (rest.startsWith(directory)) return "inside";
		return glob?.(rest) ? "pattern" : undefined;
	};
	const matchKind = (candidate: string, isDirectory = false): MatchKind | undefined => {
		const kind = kindByName(candidate, isDirectory);
		return kind && accepts(candidate) ? kind : undefined;
	};
	const mayMatchInside = (candidate: string): boolean => {
		const base = `${candidate}/`;
		if (!base.startsWith(fixed)) return fixed.startsWith(base);
		const rest = fold(base.slice(fixedLength));
		return rest.startsWith(start) || start.startsWith(rest);
	};
	const matches = (candidate: string, isDirectory = false): boolean => matchKind(candidate, isDirectory) !== undefined;
	return { original, path, magic, isPattern, matches, matchKind, mayMatchInside };
}
