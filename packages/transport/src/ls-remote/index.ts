import type { Host, Repository } from "@gitplumb/core";
import { callerAt } from "../client/caller.js";
import type { RemoteRef } from "../protocol/advertisement.js";
import { readRemote } from "../remotes/remote.js";
import { listRefs, tailTest } from "./list.js";

export type { RemoteRef };

export interface LsRemoteOptions {
	/** If either of these is set, other kinds of ref are left out. */
	readonly branches?: boolean | undefined;
	readonly tags?: boolean | undefined;
	/** Globs, each of which matches whole components at the end of a name. */
	readonly patterns?: readonly string[] | undefined;
}

/** The refs of another repository, in its order. `remote` is a URL, or the name of a remote. */
export async function lsRemote(
	place: Repository | Host,
	remote: string,
	options: LsRemoteOptions = {},
): Promise<RemoteRef[]> {
	const caller = callerAt(place);
	const matches = tailTest(options.patterns ?? []);
	return (await listRefs(caller, readRemote(caller.config, remote), options)).filter(({ name }) => matches(name));
}
