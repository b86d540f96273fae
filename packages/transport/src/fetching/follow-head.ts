/** `<remote>/HEAD` after a fetch, as `remote.<name>.followRemoteHEAD` wants it. */

import { advise, applyRefUpdates, attempt, type Repository } from "@gitplumb/core/internal";
import type { RemoteRef } from "../protocol/advertisement.js";
import { headBranches } from "../remotes/head.js";
import { branchName } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";

/** Returns a line for the user if the two HEADs differ and that was to be said. */
export function followRemoteHead(
	repo: Repository,
	remote: Remote,
	refs: readonly RemoteRef[],
	quiet: boolean,
): string | undefined {
	const { config, context } = repo;
	const mode = config.string(`remote.${remote.name}.followRemoteHEAD`) ?? "create";
	if (!/^(never|create|always|warn|warn-if-not-.*)$/.test(mode))
		context.notify(`warning: unrecognized followRemoteHEAD value '${mode}' ignored`);
	const [head, rival] = headBranches(config, refs);
	if (mode === "never" || !head || rival) return undefined;

	// A mirror has the remote's branches as its own, and so its HEAD as well.
	const isMirror = repo.isBare && remote.mirror;
	const prefix = isMirror ? "refs/heads/" : `refs/remotes/${remote.name}/`;
	const branch = branchName(head.name);
	const [name, target] = [isMirror ? "HEAD" : `${prefix}HEAD`, prefix + branch];
	const current = repo.refs.read(name);
	const here = typeof current === "object" ? ("target" in current ? current.target : current.id) : undefined;
	if (here === target || repo.refs.resolve(target).id === undefined) return undefined;
	if (here === undefined || isMirror || mode === "always") {
		attempt(() => applyRefUpdates(repo, [{ name, value: { target }, noDeref: true, message: "fetch" }]));
		return undefined;
	}
	if (quiet || !mode.startsWith("warn") || mode === `warn-if-not-${branch}`) return undefined;
	advise(context, config, "fetchRemoteHEADWarn", [
		`Follow it with 'plumb remote set-head ${remote.name} ${branch}', or keep yours and set`,
		`remote.${remote.name}.followRemoteHEAD to warn-if-not-${branch}.`,
	]);
	const ours = here.startsWith("refs/") ? `'${here.replace(prefix, "")}'` : `a detached HEAD pointing to '${here}'`;
	return `'HEAD' at '${remote.name}' is '${branch}', but we have ${ours} locally.`;
}
