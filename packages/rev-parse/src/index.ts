import type { ObjectId, Repository } from "@gitplumb/core";
import {
	abbreviate,
	diagnosePath,
	findRevisions,
	Lookup,
	PlumbError,
	shortenRefName,
	warnsOfAmbiguity,
} from "@gitplumb/core/internal";
import { refsNamed } from "./names.js";

export interface RevParseOptions {
	/** Shorten the id as far as it stays unique: to the repository's usual length, or to this many digits. */
	readonly short?: boolean | number | undefined;
}

export interface RangeEnd {
	readonly id: ObjectId;
	/** Whether it and its ancestors are left out of the range. */
	readonly excluded: boolean;
}

/** The id that a name of gitrevisions(7) means, such as `v1.0~2^{tree}`. Throws if it means none. */
export function revParse(repo: Repository, name: string, { short = false }: RevParseOptions = {}): ObjectId {
	const lookup = new Lookup(repo);
	const id = lookup.find(name)?.id;
	if (id !== undefined) return short === false ? id : abbreviate(repo, id, short === true ? undefined : short);
	if (lookup.wasAmbiguous) throw new PlumbError("AMBIGUOUS_NAME", `'${name}' has a short id that fits several objects`);
	diagnosePath(repo, name);
	throw unknown(name);
}

/** The ends of a range such as `main..topic`, `a...b` or `HEAD^!`. A plain name is a range with one end. */
export function revParseRange(repo: Repository, range: string): RangeEnd[] {
	const ends = findRevisions(repo, range);
	if (!ends) throw unknown(range);
	return ends.map(({ id, excluded }) => ({ id, excluded }));
}

/** The ref that `HEAD`, `main` or `@{upstream}` leads to. Nothing if the name is no ref. */
export function refName(
	repo: Repository,
	name: string,
	options: { readonly short?: boolean | undefined } = {},
): string | undefined {
	const [ref, rival] = refsNamed(repo, name);
	if (rival !== undefined) throw new PlumbError("AMBIGUOUS_NAME", `refname '${name}' is ambiguous`);
	return ref !== undefined && options.short ? shortenRefName(repo, ref, warnsOfAmbiguity(repo)) : ref;
}

/** The refs whose full names begin with `prefix`, in order. */
export function listRefs(repo: Repository, prefix = "refs/"): { readonly name: string; readonly id: ObjectId }[] {
	return repo.refs.list(prefix);
}

function unknown(name: string): PlumbError {
	return new PlumbError("UNKNOWN_NAME", `unknown revision '${name}'`);
}
