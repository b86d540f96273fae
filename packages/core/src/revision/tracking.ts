/** The remote-tracking branches behind `@{upstream}` and `@{push}`. */

import { PlumbError } from "../errors.js";
import { matchingRefs } from "../refs/short-names.js";
import type { Repository } from "../repository/repository.js";

export class NoTrackingError extends PlumbError {}

function untracked(message: string): PlumbError {
	return new NoTrackingError("UNKNOWN_NAME", message);
}

/** What the `*` in one side of a refspec stands for in `name`. Nothing if the name does not fit. */
export function refspecStar(pattern: string, name: string): string | undefined {
	const [before = "", after] = pattern.split("*");
	if (after === undefined) return name === before ? "" : undefined;
	const fits = name.length >= before.length + after.length && name.startsWith(before) && name.endsWith(after);
	return fits ? name.slice(before.length, name.length - after.length) : undefined;
}

/** Where the first of these refspecs that covers `name` sends it. */
export function mapThroughRefspecs(refspecs: readonly string[], name: string): string | undefined {
	const starOf = (pattern: string): string | undefined => refspecStar(pattern, name);
	if (refspecs.some((refspec) => refspec.startsWith("^") && starOf(refspec.slice(1)) !== undefined)) return undefined;
	for (const refspec of refspecs) {
		const [source = "", destination] = refspec.replace(/^\+/, "").split(":");
		const star = starOf(source);
		if (destination && star !== undefined) return destination.replace("*", () => star);
	}
	return undefined;
}

/** `branch` is a short name. Returns a full one. */
export function upstreamOf(repo: Repository, branch: string): string {
	const remote = repo.config.string(`branch.${branch}.remote`);
	const [merge] = repo.config.strings(`branch.${branch}.merge`);
	if (remote === undefined || merge === undefined) {
		const exists = repo.refs.resolve(`refs/heads/${branch}`).id !== undefined;
		throw untracked(exists ? `no upstream configured for branch '${branch}'` : `no such branch: '${branch}'`);
	}
	const tracking = mapThroughRefspecs(repo.config.strings(`remote.${remote}.fetch`), merge);
	if (tracking !== undefined) return tracking;
	if (remote !== ".") throw untracked(`upstream branch '${merge}' not stored as a remote-tracking branch`);
	const [local, rival] = matchingRefs(repo, merge);
	return local && !rival ? local.name : merge;
}

export function pushDestinationOf(repo: Repository, branch: string): string {
	const { config } = repo;
	const remotes = config.subsections("remote");
	const keys = [`branch.${branch}.pushRemote`, "remote.pushDefault", `branch.${branch}.remote`];
	const remote =
		keys.map((key) => config.string(key)).find((name) => name !== undefined) ??
		(remotes.length === 1 ? remotes[0] : "origin");
	const trackingOf = (name: string): string => {
		const tracking = mapThroughRefspecs(config.strings(`remote.${remote}.fetch`), name);
		if (tracking === undefined)
			throw untracked(`push destination '${name}' on remote '${remote}' has no local tracking branch`);
		return tracking;
	};
	const name = `refs/heads/${branch}`;
	const refspecs = config.strings(`remote.${remote}.push`);
	if (refspecs.length > 0) {
		const destination = mapThroughRefspecs(refspecs, name);
		if (destination === undefined) throw untracked(`push refspecs for '${remote}' do not include '${branch}'`);
		return trackingOf(destination);
	}
	const mode = config.boolean(`remote.${remote}.mirror`) ? "current" : (config.string("push.default") ?? "simple");
	if (mode === "nothing") throw untracked("push has no destination (push.default is 'nothing')");
	if (mode === "current" || mode === "matching") return trackingOf(name);
	const upstream = upstreamOf(repo, branch);
	if (mode === "simple" && upstream !== trackingOf(name))
		throw untracked("cannot resolve 'simple' push to a single destination");
	return upstream;
}
