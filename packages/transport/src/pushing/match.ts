/** From refspecs to the list of what is to be pushed where. */

import {
	advise,
	badInput,
	findObject,
	fullNames,
	isValidRefName,
	type ObjectId,
	peelTo,
	type Ref,
	type Repository,
} from "@gitplumb/core/internal";
import { mergedInto } from "@gitplumb/history/internal";
import { isExcluded, mapBack, mapForward, type Refspec } from "../remotes/refspec.js";

export type Refusal =
	| "non-fast-forward"
	| "already exists"
	| "fetch first"
	| "needs force"
	| "stale info"
	| "remote ref updated since checkout"
	| "remote does not support deleting refs"
	| "atomic push failed";

export interface Push {
	/** The ref at the remote. */
	readonly name: string;
	/** A local ref's full name or a revision. A deletion has none. */
	readonly source: string | undefined;
	/** Each is all zeros where there is no ref. */
	readonly oldId: ObjectId;
	readonly newId: ObjectId;
	readonly force: boolean;
	state: "pending" | "up to date" | "ok" | "rejected" | "remote rejected" | "remote failure";
	reason?: Refusal | (string & {}) | undefined;
	/** It would have been rejected without force or a lease. */
	wasForced?: boolean | undefined;
}

export interface MatchOptions {
	/** Let `:` take the branches that the remote lacks too. */
	readonly all?: boolean | undefined;
	/** Let it take every ref, and delete the remote's others. */
	readonly mirror?: boolean | undefined;
	readonly prune?: boolean | undefined;
	readonly followTags?: boolean | undefined;
}

type Ids = ReadonlyMap<string, ObjectId>;

/** The remote's refs come first, in its order. Nothing if a refspec is at fault, which has been reported. */
export function matchPush(
	repo: Repository,
	remoteRefs: readonly Ref[],
	refspecs: readonly Refspec[],
	options: MatchOptions = {},
): Push[] | undefined {
	const { zero } = repo.format;
	const idsOf = (refs: readonly Ref[]): Ids =>
		new Map(refs.filter(({ name }) => name.startsWith("refs/")).map(({ name, id }) => [name, id]));
	const [ours, theirs] = [idsOf(repo.refs.list()), idsOf(remoteRefs)];
	const pushes = new Map<string, Push>();
	const add = (name: string, source: Ref | undefined, force: boolean): void => {
		const ids = { oldId: theirs.get(name) ?? zero, newId: source?.id ?? zero };
		if (!pushes.has(name)) pushes.set(name, { name, source: source?.name, ...ids, force, state: "pending" });
	};

	const isTaken = (name: string): boolean => theirs.has(name) || pushes.has(name);
	let isSound = true;
	for (const spec of refspecs.filter(({ kind }) => kind === "single")) {
		const source = spec.source === "" ? undefined : findSource(repo, ours, spec.source);
		const name = source === false ? false : findDestination(repo, isTaken, spec, source);
		if (source === false || name === false) isSound = false;
		else if (pushes.has(name) && pushes.get(name)?.source !== source?.name)
			isSound = complain(repo, `dst ref ${name} receives from more than one src`);
		else add(name, source, spec.force);
	}
	if (!isSound) return undefined;

	const patterns = refspecs.filter(({ kind }) => kind === "pattern");
	const matching = refspecs.filter(({ kind }) => kind === "matching");
	const isMatched = (name: string): boolean =>
		matching.length > 0 && (options.mirror === true || name.startsWith("refs/heads/"));
	const forcesMatching = matching.some(({ force }) => force);
	for (const [name, id] of ours) {
		const spec = patterns.find((pattern) => mapForward(pattern, name) !== undefined);
		if (isExcluded(refspecs, name)) continue;
		if (spec) add(mapForward(spec, name) as string, { name, id }, spec.force);
		else if (isMatched(name) && (theirs.has(name) || options.all || options.mirror))
			add(name, { name, id }, forcesMatching);
	}
	if (options.followTags) for (const tag of tagsToFollow(repo, theirs, pushes)) add(tag.name, tag, false);
	for (const name of options.prune || options.mirror ? theirs.keys() : []) {
		const source = patterns.flatMap((spec) => mapBack(spec, name) ?? [])[0] ?? (isMatched(name) ? name : undefined);
		if (source !== undefined && !ours.has(source) && !isExcluded(refspecs, source)) add(name, undefined, false);
	}
	return [...new Set([...theirs.keys(), ...pushes.keys()])]
		.flatMap((name) => pushes.get(name) ?? [])
		.filter(({ name, source }) => isValidRefName(name) && !isExcluded(refspecs, source ?? name));
}

function complain({ context }: Repository, problem: string): false {
	context.notify(`error: ${problem}`);
	return false;
}

/** A short name for something other than a branch or tag counts only if nothing else fits. */
export function namesMeant(short: string, exists: (name: string) => boolean): string[] {
	const names = fullNames(short).filter((name) => name.startsWith("refs/") && exists(name));
	const strong = names.filter(
		(name) => name === short || name === `refs/${short}` || /^refs\/(heads|tags)\//.test(name),
	);
	return strong.length > 0 ? strong : names;
}

function findSource(repo: Repository, ours: Ids, text: string): Ref | false {
	const [name, rival] = namesMeant(text, (full) => ours.has(full));
	if (rival !== undefined) return complain(repo, `src refspec ${text} matches more than one`);
	const id = name === undefined ? findObject(repo, text)?.id : ours.get(name);
	return id === undefined ? complain(repo, `src refspec ${text} does not match any`) : { name: name ?? text, id };
}

function findDestination(
	repo: Repository,
	isTaken: (name: string) => boolean,
	spec: Refspec,
	source: Ref | undefined,
): string | false {
	const local = source && repo.refs.resolve(source.name);
	if (spec.destination === undefined && (!local?.id || (local.isSymbolic && !local.name.startsWith("refs/heads/"))))
		throw badInput(`${spec.source} cannot be resolved to branch`);
	const wanted = spec.destination ?? (local?.name as string);
	const [name, rival] = namesMeant(wanted, isTaken);
	if (rival !== undefined) return complain(repo, `dst refspec ${wanted} matches more than one`);
	if (name !== undefined || wanted.startsWith("refs/")) return name ?? wanted;
	if (!source) return complain(repo, `unable to delete '${wanted}': remote ref does not exist`);
	const prefix = local?.id && /^refs\/(heads|tags)\//.exec(local.name)?.[0];
	if (prefix) return prefix + wanted;
	complain(
		repo,
		`The destination you provided is not a full refname (i.e.,\nstarting with "refs/"). The remote has no '${wanted}', and '${source.name}' is\nneither a branch nor a tag. You must fully qualify the ref.`,
	);
	const type = repo.objects.info(source.id)?.type;
	advise(repo.context, repo.config, "pushUnqualifiedRefname", [
		`The <src> part of the refspec is a ${type} object.`,
		`Did you mean '${source.name}:refs/${type === "commit" ? "heads" : "tags"}/${wanted}'?`,
	]);
	return false;
}

/** The annotated tags that the remote lacks, on commits that it will have. */
function tagsToFollow(repo: Repository, theirs: Ids, pushes: ReadonlyMap<string, Push>): Ref[] {
	const commitOf = (id: ObjectId): ObjectId | undefined => peelTo(repo, id, "commit");
	const tips = [...theirs.values(), ...[...pushes.values()].map(({ newId }) => newId)];
	const isReached = mergedInto(
		repo,
		tips.flatMap((id) => commitOf(id) ?? []),
	);
	return repo.refs.list("refs/tags/").filter(({ name, id }) => {
		const commit = !theirs.has(name) && repo.objects.info(id)?.type === "tag" && commitOf(id);
		return commit && isReached(commit);
	});
}
