/** What a push changes at home: the remote-tracking branches, and with `-u` the upstreams. */

import type { RefUpdate, Repository } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { updateEach } from "../remotes/apply.js";
import { branchName, route } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";
import { recordUpstream } from "../remotes/settings.js";
import type { Push } from "./match.js";
import { hasFailed } from "./send.js";

/** Returns the names of the branches. */
export function updateTracking(repo: Repository, remote: Remote, pushes: readonly Push[]): string[] {
	const updates = pushes.flatMap((push): RefUpdate | [] => {
		const name = !hasFailed(push) && route(remote.fetch, push.name)?.destination;
		if (!name) return [];
		return { name, value: push.source === undefined ? null : { id: push.newId }, message: "update by push" };
	});
	// A symbolic ref such as `origin/HEAD` follows its target, and must not drag that along.
	const plain = updates.filter(({ name }) => !repo.refs.resolve(name).isSymbolic);
	for (const error of updateEach(repo, plain).values()) repo.context.notify(`error: ${error.message}`);
	return updates.map(({ name }) => name);
}

/** Returns a sentence for each branch. */
export function setUpstreams(repo: Repository, remote: Remote, pushes: readonly Push[], dryRun: boolean): string[] {
	return pushes.flatMap((push) => {
		const local = push.source === undefined ? undefined : repo.refs.resolve(push.source).name;
		if (hasFailed(push) || !local?.startsWith("refs/heads/") || !push.name.startsWith("refs/heads/")) return [];
		const [branch, theirs, shown] = [branchName(local), branchName(push.name), displayUrl(remote.name)];
		if (dryRun) return `Would set upstream of '${branch}' to '${theirs}' of '${shown}'`;
		const rebases = recordUpstream(repo, branch, remote.name, push.name);
		return `branch '${branch}' set up to track '${shown}/${theirs}'${rebases ? " by rebasing" : ""}.`;
	});
}
