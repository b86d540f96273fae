/** Which of a remote's refs a fetch takes, and where each goes. */

import { badInput, fullNames, isValidRefName, PlumbError, parseId, type Repository } from "@gitplumb/core/internal";
import type { RemoteRef } from "../protocol/advertisement.js";
import { ALL_TAGS, isExcluded, isFullId, mapForward, parseRefspec, type Refspec } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";

export interface Wanted extends RemoteRef {
	/** The local ref that is to hold it. Without one, only FETCH_HEAD does. */
	readonly destination: string | undefined;
	readonly force: boolean;
	/** What FETCH_HEAD says of it. It does not list a remote-tracking branch that is updated in passing. */
	readonly role: "merge" | "not-for-merge" | "in passing";
}

export interface Selection {
	readonly remote: Remote;
	/** From the command line. If there are none, the remote's own decide. */
	readonly refspecs: readonly Refspec[];
	/** Where what those fetch is stored as well. */
	readonly refmap: readonly Refspec[];
	/** The current branch's upstream, whichever remote it is at. */
	readonly upstream: { readonly remote: string | undefined; readonly merges: readonly string[] };
	readonly tags: "all" | "follow" | "none";
}

function ownMerges({ remote, upstream }: Selection): readonly string[] {
	return upstream.remote === remote.name ? upstream.merges : [];
}

export function activeRefspecs({ refspecs, remote }: Selection): readonly Refspec[] {
	return refspecs.length > 0 ? refspecs : remote.fetch;
}

/** Tags come along only with something that is stored. */
export function followsTags(selection: Selection): boolean {
	return selection.tags === "follow" && activeRefspecs(selection).some(({ destination }) => destination);
}

export function sourcePrefixes(refspecs: readonly Refspec[]): string[] {
	return refspecs.flatMap(({ kind, source }) => {
		if (kind === "pattern") return source.slice(0, source.indexOf("*"));
		return kind === "negative" || isFullId(source) ? [] : fullNames(source || "HEAD");
	});
}

/** How the names begin that the remote has to list. */
export function prefixesFor(selection: Selection): string[] {
	const { refspecs, tags } = selection;
	const sources = sourcePrefixes(activeRefspecs(selection));
	const implied = refspecs.length > 0 ? [] : ["HEAD", ...ownMerges(selection).flatMap(fullNames)];
	return [...new Set([...sources, ...implied, ...(tags === "all" || followsTags(selection) ? ["refs/tags/"] : [])])];
}

export function selectRefs(repo: Repository, refs: readonly RemoteRef[], selection: Selection): Wanted[] {
	const { refspecs, refmap, tags } = selection;
	const named = matchRefspecs(repo, refs, refspecs, "fail");
	const inPassing = matchRefspecs(repo, named, refmap, "skip").filter(({ name }) => !isExcluded(refmap, name));
	const wanted = [
		...(refspecs.length > 0 ? named.map(as("merge")) : byConfig(repo, refs, selection)),
		...(tags === "all" ? matchRefspecs(repo, refs, [parseRefspec(ALL_TAGS, "fetch")], "skip") : []),
		...inPassing.map(as("in passing")),
	];
	return oneForEachDestination(
		repo,
		wanted.filter(({ name }) => !isExcluded(activeRefspecs(selection), name)),
	);
}

function as(role: Wanted["role"]): (wanted: Wanted) => Wanted {
	return (wanted) => ({ ...wanted, role });
}

function byConfig(repo: Repository, refs: readonly RemoteRef[], selection: Selection): Wanted[] {
	const { remote, upstream } = selection;
	const single = (source: string): Refspec[] => [{ ...parseRefspec("", "fetch"), source }];
	if (remote.fetch.length + ownMerges(selection).length === 0)
		return matchRefspecs(repo, refs, single("HEAD"), "fail").map(as("merge"));
	const wanted = matchRefspecs(repo, refs, remote.fetch, "fail");
	if (upstream.merges.length === 0 && remote.fetch[0]?.kind === "single" && wanted[0])
		wanted[0] = as("merge")(wanted[0]);
	for (const merge of ownMerges(selection)) {
		const names = fullNames(merge);
		const position = wanted.findIndex(({ name }) => names.includes(name));
		if (position >= 0) wanted[position] = as("merge")(wanted[position] as Wanted);
		else wanted.push(...matchRefspecs(repo, refs, single(merge), "skip").map(as("merge")));
	}
	return wanted;
}

/** Negative refspecs play no part here. `ifAbsent` is for a source that is named in full and is not there. */
export function matchRefspecs(
	repo: Repository,
	refs: readonly RemoteRef[],
	refspecs: readonly Refspec[],
	ifAbsent: "fail" | "skip",
): Wanted[] {
	const byName = new Map(refs.map((ref) => [ref.name, ref]));
	const matches = (spec: Refspec): [RemoteRef, string | undefined][] => {
		if (spec.kind === "negative") return [];
		if (spec.kind === "pattern") {
			return refs.flatMap((ref) => {
				const destination = mapForward(spec, ref.name);
				return destination === undefined ? [] : [[ref, destination]];
			});
		}
		const source = spec.source || "HEAD";
		const id = parseId(source, repo.format);
		const ref = id ? { name: source, id } : fullNames(source).flatMap((name) => byName.get(name) ?? [])[0];
		if (!ref && ifAbsent === "fail") throw new PlumbError("UNKNOWN_NAME", `couldn't find remote ref ${source}`);
		return ref ? [[ref, spec.destination && inFull(spec.destination)]] : [];
	};
	return refspecs.flatMap((spec) =>
		matches(spec).flatMap(([ref, destination]): Wanted | [] => {
			// A pattern lets the remote choose part of the name.
			if (destination === undefined || (destination.startsWith("refs/") && isValidRefName(destination)))
				return { ...ref, destination, force: spec.force, role: "not-for-merge" };
			repo.context.notify(`error: * Ignoring funny ref '${destination}' locally`);
			return [];
		}),
	);
}

function inFull(destination: string): string {
	if (destination.startsWith("refs/")) return destination;
	return `refs/${/^(heads|tags|remotes)\//.test(destination) ? "" : "heads/"}${destination}`;
}

function oneForEachDestination({ context }: Repository, wanted: readonly Wanted[]): Wanted[] {
	const first = new Map<string, Wanted>();
	return wanted.filter((each) => {
		const { name, destination, role } = each;
		if (destination === undefined) return true;
		const earlier = first.get(destination);
		if (!earlier) first.set(destination, each);
		else if (earlier.name !== name) {
			if (role !== "in passing") throw badInput(`Cannot fetch both ${earlier.name} and ${name} to ${destination}`);
			context.notify(`warning: ${destination} usually tracks ${name}, not ${earlier.name}`);
		}
		return !earlier;
	});
}

/** The remote's tags that are not here, and that name something which is here or is about to be. */
export function tagsToFollow(repo: Repository, refs: readonly RemoteRef[], wanted: readonly Wanted[]): Wanted[] {
	const taken = new Set([
		...repo.refs.store.list("refs/tags/").keys(),
		...wanted.map(({ destination }) => destination),
	]);
	const coming = new Set(wanted.map(({ id }) => id));
	const isAtHand = (id: string | undefined): boolean => id !== undefined && (coming.has(id) || repo.objects.has(id));
	return refs
		.filter(({ name, id, peeled }) => name.startsWith("refs/tags/") && !taken.has(name) && [peeled, id].some(isAtHand))
		.map((ref) => ({ ...ref, destination: ref.name, force: false, role: "not-for-merge" }));
}
