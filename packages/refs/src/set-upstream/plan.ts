/** Which upstream a branch gets from its start point, under `--track` or else `branch.autoSetupMerge`. */

import { badInput, PlumbError, type Repository } from "@gitplumb/core/internal";
import { autoSetup, sourcesOf, startBranch } from "../branches/start-point.js";

export interface Upstream {
	readonly remote: string;
	/** More than one only if they were inherited. */
	readonly merges: readonly string[];
	readonly rebases: boolean;
}

export function planUpstream(
	repo: Repository,
	branch: string,
	start: string,
	track: "direct" | "inherit" | undefined,
): Upstream | undefined {
	const { merge, rebase: rebaseMode } = autoSetup(repo);
	const mode = track ?? merge;
	const ref = mode === false ? undefined : startBranch(repo, start);
	if (ref === undefined) return undefined;
	const chosen = mode === "inherit" ? inherited(repo, ref) : tracked(repo, ref);
	if (!chosen) return undefined;
	const { remote, merges } = chosen;
	if (remote === "." && (mode === true || mode === "simple")) return undefined;
	if (mode === "simple" && merges[0] !== `refs/heads/${branch}`) return undefined;
	const rebases = rebaseMode === "always" || rebaseMode === (remote === "." ? "local" : "remote");
	if (rebases && merges.length > 1)
		throw badInput("cannot inherit upstream tracking configuration of multiple refs when rebasing is requested");
	if (remote === "." && merges.includes(`refs/heads/${branch}`)) {
		repo.context.notify(`warning: not setting branch '${branch}' as its own upstream`);
		return undefined;
	}
	return { remote, merges, rebases };
}

function tracked(repo: Repository, ref: string): Omit<Upstream, "rebases"> {
	const sources = sourcesOf(repo, ref);
	if (sources.length > 1) {
		const hint = `hint: The fetch refspecs of several remotes lead to it: ${sources.map(({ remote }) => remote).join(", ")}`;
		throw new PlumbError("BAD_CONFIG", `not tracking: ambiguous information for ref '${ref}'`, [hint]);
	}
	const [source = { remote: ".", ref }] = sources;
	return { remote: source.remote, merges: [source.ref] };
}

function inherited({ config, context }: Repository, ref: string): Omit<Upstream, "rebases"> | undefined {
	const parent = ref.replace(/^refs\/heads\//, "");
	const remote = config.string(`branch.${parent}.remote`);
	const merges = config.strings(`branch.${parent}.merge`);
	if (remote !== undefined && merges.length > 0) return { remote, merges };
	const lack = remote === undefined ? "remote" : "merge configuration";
	context.notify(`warning: asked to inherit tracking from '${parent}', but no ${lack} is set`);
	return undefined;
}
