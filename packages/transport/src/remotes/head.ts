/** Which branch a remote's HEAD is on. */

import type { Config } from "@gitplumb/core/internal";
import type { RemoteRef } from "../protocol/advertisement.js";

/** Where the remote does not say, any branch at the same commit could be it. The likeliest comes first. */
export function headBranches(config: Config, refs: readonly RemoteRef[]): RemoteRef[] {
	const head = refs.find(({ name }) => name === "HEAD");
	const branches = refs.filter(({ name }) => name.startsWith("refs/heads/"));
	if (head?.target !== undefined) return branches.filter(({ name }) => name === head.target);
	const usual = ["refs/heads/master", `refs/heads/${config.string("init.defaultBranch") ?? "master"}`];
	return branches
		.filter(({ id }) => id === head?.id)
		.sort((a, b) => usual.lastIndexOf(b.name) - usual.lastIndexOf(a.name));
}
