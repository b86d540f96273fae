/** From `main` to `refs/heads/main` and back, by the rules of gitrevisions(7). */

import type { Repository } from "../repository/repository.js";
import { isValidRefName } from "./name.js";
import type { Ref } from "./refs.js";

/** What may stand before and after a short name, in the order in which it is tried. */
const RULES: readonly (readonly [before: string, after: string])[] = [
	["", ""],
	["refs/", ""],
	["refs/tags/", ""],
	["refs/heads/", ""],
	["refs/remotes/", ""],
	["refs/remotes/", "/HEAD"],
];

export interface RefMatch extends Ref {
	/** The full name that matched. It differs from `name` if it is a symbolic ref. */
	readonly spelled: string;
}

export function fullNames(short: string): string[] {
	return RULES.map(([before, after]) => before + short + after);
}

export function warnsOfAmbiguity(repo: Repository): boolean {
	return repo.config.boolean("core.warnAmbiguousRefs") ?? true;
}

/** Every ref that a short name could mean, the preferred one first. */
export function matchingRefs(repo: Repository, short: string): RefMatch[] {
	const matches: RefMatch[] = [];
	for (const spelled of fullNames(short).filter(isValidRefName)) {
		const { name, id, isSymbolic, isBroken } = repo.refs.resolve(spelled);
		if (id !== undefined) matches.push({ name, id, spelled });
		else if (isSymbolic && spelled !== "HEAD") repo.context.notify(`warning: ignoring dangling symref ${spelled}`);
		else if (isBroken && spelled.includes("/")) repo.context.notify(`warning: ignoring broken ref ${spelled}`);
		if (matches.length > 0 && !warnsOfAmbiguity(repo)) break;
	}
	return matches;
}

/** Every reflog that a short name could mean. A symbolic ref without a log stands for its target's. */
export function matchingLogs(repo: Repository, short: string): Ref[] {
	return fullNames(short).flatMap((spelled) => {
		const { name: target, id } = repo.refs.resolve(spelled);
		const name = id && [spelled, target].find((candidate) => repo.refs.hasLog(candidate));
		return id && name ? { name, id } : [];
	});
}

/** The shortest name that still means this ref. If `strict`, it must not match any other ref at all. */
export function shortenRefName(
	repo: Repository,
	name: string,
	strict = false,
	exists = (rival: string): boolean => repo.refs.resolve(rival).id !== undefined,
): string {
	for (const [rank, [before, after]] of [...RULES.entries()].slice(1).reverse()) {
		if (!name.startsWith(before) || !name.endsWith(after) || name.length <= before.length + after.length) continue;
		const short = name.slice(before.length, name.length - after.length);
		const rivals = fullNames(short).filter((_, other) => (strict ? other !== rank : other < rank));
		if (!rivals.some(exists)) return short;
	}
	return name;
}
