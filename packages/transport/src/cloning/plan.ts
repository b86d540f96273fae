/** Which of the source's refs a clone takes, and where its HEAD starts. */

import { badInput, type Repository } from "@gitplumb/core/internal";
import { matchRefspecs, type Wanted } from "../fetching/wanted.js";
import type { RefListing, RemoteRef } from "../protocol/advertisement.js";
import { headBranches } from "../remotes/head.js";
import { ALL_TAGS, branchName, isExcluded, mapForward, parseRefspec, type Refspec } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";

export interface Shape {
	readonly bare: boolean;
	readonly mirror: boolean;
	readonly tags: boolean;
	readonly singleBranch: boolean;
	readonly branch: string | undefined;
	readonly revision: string | undefined;
}

export interface ClonePlan {
	readonly wanted: readonly Wanted[];
	/** What HEAD starts at. There is nothing if the source's HEAD is on a branch without commits. */
	readonly start: RemoteRef | undefined;
	/** The branch that HEAD is on, by its short name, unless it is detached. */
	readonly branch: string | undefined;
	/** The one that the source's HEAD is on, if the clone takes it. */
	readonly defaultBranch: string | undefined;
	/** For later fetches. */
	readonly refspec: string | undefined;
}

function ownRefspec({ name }: Remote, { bare, mirror }: Shape): Refspec {
	const text = mirror ? "+refs/*:refs/*" : `+refs/heads/*:${bare ? "refs/heads" : `refs/remotes/${name}`}/*`;
	return parseRefspec(text, "fetch");
}

/** What the source has to list. With the refspecs that `-c` may have given the remote. */
export function cloneRefspecs(remote: Remote, shape: Shape): Refspec[] {
	if (shape.revision !== undefined) return [parseRefspec(shape.revision, "fetch")];
	return [...remote.fetch, ownRefspec(remote, shape), ...(shape.tags ? [parseRefspec(ALL_TAGS, "fetch")] : [])];
}

export function planClone(repo: Repository, remote: Remote, listing: RefListing, shape: Shape): ClonePlan {
	const { refs, unbornHead } = listing;
	const refspecs = cloneRefspecs(remote, shape);
	const named = (name: string): RemoteRef | undefined => refs.find((ref) => ref.name === name);
	const notFound = (what: string): Error => badInput(`Remote ${what} not found in upstream ${remote.name}`);
	if (shape.revision !== undefined) {
		const [start] = matchRefspecs(repo, refs, refspecs, "skip");
		if (!start) throw notFound(`revision ${shape.revision}`);
		const wanted = [{ ...start, destination: undefined }];
		return { wanted, start, branch: undefined, defaultBranch: undefined, refspec: undefined };
	}

	const [usual] = headBranches(repo.config, refs);
	const fallback = unbornHead?.startsWith("refs/heads/") ? unbornHead : repo.refs.resolve("HEAD").name;
	const start =
		shape.branch === undefined
			? (usual ?? named("HEAD") ?? named(fallback))
			: (named(`refs/heads/${shape.branch}`) ?? named(`refs/tags/${shape.branch}`));
	if (!start && shape.branch !== undefined) throw notFound(`branch ${shape.branch}`);
	const startName = start?.name ?? fallback;
	const isBranch = startName.startsWith("refs/heads/");

	const taken = shape.singleBranch ? (start ? [start] : []) : refs;
	const stored = matchRefspecs(repo, taken, refspecs, shape.singleBranch ? "skip" : "fail");
	const wanted = stored.filter(({ name }) => !isExcluded(refspecs, name));
	if (start && !wanted.some(({ name }) => name === startName)) {
		const destination = startName.startsWith("refs/tags/") ? startName : undefined;
		wanted.push({ ...start, destination, force: true, role: "not-for-merge" });
	}

	const own = ownRefspec(remote, shape);
	const single = start && startName !== "HEAD" && `+${startName}:${mapForward(own, startName) ?? startName}`;
	const usualRefspec = shape.singleBranch ? single || undefined : own.text;
	return {
		wanted,
		start,
		branch: isBranch ? branchName(startName) : undefined,
		defaultBranch: usual && wanted.some(({ name }) => name === usual.name) ? branchName(usual.name) : undefined,
		refspec: shape.mirror ? own.text : shape.bare ? undefined : usualRefspec,
	};
}
