/** A partial clone lacks some objects on purpose. A promisor remote has promised to send them when they are needed. */

import { environmentFlag } from "../context.js";
import { isFileError } from "../errors.js";
import { programCall } from "../programs/call.js";
import type { Repository } from "../repository/repository.js";
import { encodeText } from "../text/encoding.js";
import type { ObjectId } from "./object.js";

/** In the order in which they are asked. The one that the clone came from is the last resort. */
export function promisorRemotes({ config }: Repository): string[] {
	const origin = config.string("extensions.partialClone");
	const promises = (name: string): boolean =>
		config.boolean(`remote.${name}.promisor`) || config.entry(`remote.${name}.partialCloneFilter`) !== undefined;
	const others = config.subsections("remote").filter((name) => name !== origin && promises(name));
	return origin === undefined ? others : [...others, origin];
}

/** The core is synchronous and knows no network, so another plumb does the fetching. Returns whether it succeeded. */
export function fetchPromised(repo: Repository, wanted: () => readonly ObjectId[]): boolean {
	const { context } = repo;
	const remotes = promisorRemotes(repo);
	if (remotes.length === 0 || environmentFlag(context.env, "GIT_NO_LAZY_FETCH")) return false;
	const env = { ...context.env, GIT_DIR: repo.gitDir, GIT_NO_LAZY_FETCH: "1" };
	const ids = wanted();
	const input = encodeText(`${ids.join("\n")}\n`);
	for (const remote of remotes) {
		const call = programCall({ ...context, env }, "plumb", ["fetch-missing", "--", remote]);
		try {
			if (context.host.programs.run(call, { input, stdout: "stderr" }).status === 0) return true;
		} catch (error) {
			if (!isFileError(error)) throw error;
			context.notify(`error: cannot run plumb: ${error.reason}`);
		}
	}
	context.notify(`error: could not fetch ${ids[0]} from promisor remote`);
	return false;
}
