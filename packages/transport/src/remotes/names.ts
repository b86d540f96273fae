/** The checks with which `remote` begins. */

import { badInput, type Config, type Repository } from "@gitplumb/core/internal";
import { isOwnRemote, isRemoteName, remoteNames } from "./remote.js";

export const NO_SUCH_REMOTE = 2;
export const REMOTE_EXISTS = 3;

/** Reports a name that is taken, and throws on one that cannot be used. */
export function isFreeName({ config, context }: Repository, name: string, formerly?: string): boolean {
	if (isOwnRemote(config, name)) {
		context.notify(`error: remote ${name} already exists.`);
		return false;
	}
	if (!isRemoteName(name)) throw badInput(`'${name}' is not a valid remote name`);
	if (formerly === undefined) refuseNesting(config, name);
	return true;
}

/** The remote-tracking branches of `a/b` would pass for those of `a`. */
function refuseNesting(config: Config, name: string): void {
	for (const other of remoteNames(config)) {
		const relation = name.startsWith(`${other}/`) ? "subset" : other.startsWith(`${name}/`) ? "superset" : undefined;
		if (relation) throw badInput(`remote name '${name}' is a ${relation} of existing remote '${other}'`);
	}
}
