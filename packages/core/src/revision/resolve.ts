/**
 * gitrevisions(7): from a name to an object. A name is taken apart from its end:
 *
 *     v1.0~2^{tree}:src/main.ts
 *                  :src/main.ts      a path in that tree
 *           ^{tree}                  peeled to a type
 *         ~2                         an ancestor
 *     v1.0                           a ref, a reflog entry, or an id in full or in short
 */

import { advise } from "../config/advice.js";
import { badInput, PlumbError } from "../errors.js";
import type { NameStep } from "../events.js";
import { pathWithin } from "../host/path.js";
import { readIndex } from "../index/read.js";
import { isObjectType, type ObjectId, parseId } from "../objects/object.js";
import { findInTree, peel, peelTo, readCommit } from "../objects/read.js";
import { repositoryPath } from "../pathspec/user-path.js";
import { isValidRefName } from "../refs/name.js";
import { matchingLogs, matchingRefs, type RefMatch, warnsOfAmbiguity } from "../refs/short-names.js";
import type { Repository } from "../repository/repository.js";
import { compileRegex } from "../text/regex.js";
import { lookUpReflog, parseSelector } from "./reflog-lookup.js";
import { candidatesFor, describeAmbiguity, type Preference } from "./short-id.js";
import { expandShorthand, TRACKING_MARK } from "./shorthand.js";
import { searchMessages } from "./walk.js";

export interface LookupOptions {
	readonly prefer?: Preference | undefined;
	/** Give no warnings about ambiguous names. */
	readonly quiet?: boolean | undefined;
	/** Do not check whether a full id is also a ref's name, which costs time in bulk work. */
	readonly trustFullIds?: boolean | undefined;
	/** Where `./` and `../` start, if not in the current directory. */
	readonly prefix?: string | undefined;
}

export interface FoundObject {
	readonly id: ObjectId;
	/** Known if the name went through a tree or the index. */
	readonly path?: string;
	readonly mode?: number;
}

/** What a name says after its revision, or in place of one. `revision` is empty for the index. */
export interface PathPart {
	readonly revision: string;
	readonly stage: number;
	/** As it was typed. */
	readonly typed: string;
	/** From the top of the tree. */
	readonly path: string;
}

/** Finds the first colon outside braces, since a date or a search text may hold colons of its own. */
export function splitPath(repo: Repository, name: string, prefix?: string): PathPart | undefined {
	const [start, revision = "", stage = "0"] = /^():([0-3]):/.exec(name) ?? /^([^:]*):/.exec(maskBraces(name)) ?? [];
	if (start === undefined) return undefined;
	const typed = name.slice(start.length);
	const part = { revision: name.slice(0, revision.length), stage: Number(stage), typed };
	if (!/^\.\.?\//.test(typed)) return { ...part, path: typed };
	if (repo.workTree === undefined || pathWithin(repo.workTree, repo.location.cwd) === undefined) {
		throw badInput("relative path syntax can't be used outside working tree");
	}
	return { ...part, path: repositoryPath(repo, typed, prefix) };
}

function maskBraces(name: string): string {
	return name.replace(/[@^]\{[^}]*\}?/g, (group) => "_".repeat(group.length));
}

export class Lookup {
	/** Whether a short id on the way fitted more than one object. */
	wasAmbiguous = false;
	private readonly repo: Repository;
	private readonly options: LookupOptions;
	/** Present only if there is an observer. */
	private readonly tell: ((name: string, id: ObjectId | undefined, step: NameStep) => void) | undefined;

	constructor(repo: Repository, options: LookupOptions = {}) {
		this.repo = repo;
		this.options = options;
		const { observer } = repo.context;
		this.tell = observer && ((name, id, step): void => observer({ kind: "name-step", repo, name, id, step }));
	}

	/** The id need not belong to an object that exists. */
	find(name: string): FoundObject | undefined {
		const { repo } = this;
		if (/^:\/./s.test(name)) {
			const tips = [
				repo.refs.resolve("HEAD").id ?? [],
				repo.refs
					.list()
					.map(({ id }) => id)
					.reverse(),
			].flat();
			const id = this.search(
				name.slice(2),
				tips.flatMap((tip) => peelTo(repo, tip, "commit") ?? []),
			);
			this.tell?.(name, id, { rule: "search" });
			return id ? { id } : undefined;
		}
		const part = splitPath(repo, name, this.options.prefix);
		if (!part) {
			const id = this.revision(name, this.options.prefer);
			return id ? { id } : undefined;
		}
		const tree = part.revision === "" ? undefined : this.tree(part.revision);
		const entry =
			part.revision === "" ? readIndex(repo).get(part.path, part.stage) : tree && findInTree(repo, tree, part.path);
		if (tree || part.revision === "")
			this.tell?.(name, entry ? entry.id : undefined, { rule: "path", from: tree, path: part.path });
		return entry ? { id: entry.id, mode: entry.mode, path: part.path } : undefined;
	}

	tree(name: string): ObjectId | undefined {
		const id = this.revision(name, "treeish");
		return id && peelTo(this.repo, id, "tree");
	}

	/** Suffixes are taken off in a loop, since a name may have more of them than the stack has room for. */
	private revision(name: string, prefer: Preference | undefined): ObjectId | undefined {
		const suffixes: { start: number; end: number }[] = [];
		let end = name.length;
		for (let start = suffixStart(name, end); start >= 0; start = suffixStart(name, end)) {
			suffixes.push({ start, end });
			end = start;
		}
		const first = suffixes.at(-1);
		let id = this.base(name.slice(0, end), first ? preferenceOf(name.slice(first.start, first.end)) : prefer);
		for (const place of suffixes.reverse()) {
			if (!id) break;
			const [from, suffix, whole] = [id, name.slice(place.start, place.end), name.slice(0, place.end)];
			id = this.applySuffix(from, suffix, whole);
			this.tell?.(whole, id, { rule: "suffix", from, suffix });
		}
		return id;
	}

	private applySuffix(start: ObjectId, suffix: string, whole: string): ObjectId | undefined {
		const { repo } = this;
		const braced = /^\^\{(.*)\}$/s.exec(suffix)?.[1];
		if (braced === "") return peel(repo, start)?.id;
		if (braced === "object") return repo.objects.has(start) ? start : undefined;
		const type = braced === undefined || braced.startsWith("/") ? "commit" : braced;
		const peeled = isObjectType(type) ? peel(repo, start, braced === undefined ? undefined : type) : undefined;
		if (peeled?.type !== type) {
			const problem =
				braced === undefined
					? `object ${peeled?.id} is a ${peeled?.type}, not a commit`
					: `${whole}: expected ${type} type, but the object dereferences to ${peeled?.type} type`;
			if (peeled) repo.context.notify(`error: ${problem}`);
			return undefined;
		}
		if (braced !== undefined) return /^\/./s.test(braced) ? this.search(braced.slice(1), [peeled.id]) : peeled.id;
		const count = Number(suffix.slice(1) || 1);
		if (suffix.startsWith("^")) return count === 0 ? peeled.id : readCommit(repo, peeled.id).parents[count - 1];
		let id: ObjectId | undefined = peeled.id;
		for (let left = count; left > 0 && id; left--) id = readCommit(repo, id).parents[0];
		return id;
	}

	/** A leading `!-` turns the search round, and `!!` is a plain `!`. */
	private search(text: string, starts: readonly ObjectId[]): ObjectId | undefined {
		const isNegated = text.startsWith("!-");
		const pattern = /^!(?![-!])/.test(text) ? undefined : compileRegex(text.replace(/^!-?/, ""));
		return pattern && searchMessages(this.repo, starts, (message) => pattern.test(message) !== isNegated);
	}

	private base(name: string, prefer: Preference | undefined): ObjectId | undefined {
		const full = parseId(name, this.repo.format);
		if (full) this.tell?.(name, full, { rule: "id" });
		if (full) return this.fullId(name, full);
		const id = this.ref(name);
		if (id) return id;
		// What `describe` prints: a tag, a count, and `g` before a short id.
		const [, tag = "", digits] = /^(.+)-\d+-g([0-9a-f]+)$/is.exec(name) ?? [];
		const [described, rival] = digits && isValidRefName(tag) ? candidatesFor(this.repo, digits, "commit") : [];
		const found = described && !rival ? described : this.shortId(name, prefer);
		this.tell?.(name, found, { rule: described && !rival ? "description" : "short id" });
		return found;
	}

	private fullId(name: string, id: ObjectId): ObjectId {
		const { repo, options } = this;
		if (!options.trustFullIds && !options.quiet && warnsOfAmbiguity(repo) && matchingRefs(repo, name).length > 0) {
			repo.context.notify(`warning: refname '${name}' is ambiguous.`);
			advise(repo.context, repo.config, "objectNameWarning", [
				"A ref is named like a full object id, probably by mistake. The id is used.",
			]);
		}
		return id;
	}

	private shortId(digits: string, prefer: Preference | undefined): ObjectId | undefined {
		const candidates = candidatesFor(this.repo, digits, prefer);
		if (candidates.length < 2) return candidates[0];
		this.wasAmbiguous = true;
		if (!this.options.quiet)
			for (const line of describeAmbiguity(this.repo, digits, candidates)) this.repo.context.notify(line);
		return undefined;
	}

	private ref(text: string): ObjectId | undefined {
		const { repo } = this;
		const { name, selectorText } = splitSelector(text);
		const short = expandShorthand(repo, name);
		const detached = short === name ? undefined : parseId(short, repo.format);
		if (detached && selectorText === undefined) return detached;
		// Without a name, the log is the current branch's, not HEAD's.
		const usesLog = selectorText !== undefined && name !== "";
		const [ref, rival] = usesLog ? matchingLogs(repo, short) : matchingRefs(repo, text === name ? short : "HEAD");
		if (!ref) return undefined;
		if (!this.options.quiet && warnsOfAmbiguity(repo) && (rival || candidatesFor(repo, name, undefined).length === 1)) {
			repo.context.notify(`warning: refname '${name}' is ambiguous.`);
		}
		if (selectorText === undefined) {
			this.tell?.(text, ref.id, { rule: "ref", short, ref: (ref as RefMatch).spelled });
			return ref.id;
		}
		const selector = parseSelector(repo, selectorText);
		const shown = name || ref.name.replace(/^refs\/heads\//, "");
		const id = selector && lookUpReflog(repo, ref, selector, shown, this.options.quiet ?? false);
		this.tell?.(text, id, { rule: "reflog", ref: ref.name, selector: selectorText });
		return id;
	}
}

/** Where the suffix that ends at `end` begins, or -1 if none does. */
function suffixStart(name: string, end: number): number {
	if (name[end - 1] === "}") {
		const start = name.lastIndexOf("^{", end - 2);
		return start > 0 && /^\^\{(\/.*|\w*)\}$/s.test(name.slice(start, end)) ? start : -1;
	}
	let start = end - 1;
	while (/\d/.test(name.charAt(start))) start--;
	return name[start] === "^" || name[start] === "~" ? start : -1;
}

function preferenceOf(suffix: string): Preference | undefined {
	if (suffix === "^{tree}") return "treeish";
	return /^\^\{(?!commit\}|\/)/.test(suffix) ? undefined : "committish";
}

/** Takes a final `@{…}` off a name, unless it is shorthand for a branch. */
export function splitSelector(text: string): { name: string; selectorText: string | undefined } {
	const [, name, selectorText] = /^(.*)@\{(?!-)(.+)\}$/s.exec(text) ?? [];
	const isSelector = name !== undefined && TRACKING_MARK.exec(text.slice(name.length))?.index !== 0;
	return isSelector ? { name, selectorText } : { name: text, selectorText: undefined };
}

export function findObject(repo: Repository, name: string, options?: LookupOptions): FoundObject | undefined {
	return new Lookup(repo, options).find(name);
}

/** Like `findObject`, but a name that means nothing is an error, with `complaint` as its message. */
export function requireObject(repo: Repository, name: string, complaint: string, options?: LookupOptions): FoundObject {
	const lookup = new Lookup(repo, options);
	const found = lookup.find(name);
	if (!found) throw new PlumbError(lookup.wasAmbiguous ? "AMBIGUOUS_NAME" : "UNKNOWN_NAME", complaint);
	return found;
}
