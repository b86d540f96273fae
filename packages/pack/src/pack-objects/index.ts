import type { ObjectId, Repository } from "@gitplumb/core";
import { finish, requireObject } from "@gitplumb/core/internal";
import { planPack } from "../write/choose.js";

export interface PackObjectsOptions {
	/** What the receiver has. All that these reach is left out. */
	readonly haves?: readonly ObjectId[] | undefined;
	/** Allow deltas against what the receiver has. Such a pack is only good for sending. */
	readonly thin?: boolean | undefined;
	/** How many other objects each one is compared with, and the longest chain of deltas. */
	readonly window?: number | undefined;
	readonly depth?: number | undefined;
}

/** A pack of all that `wants` reach, in pieces. They are ids, or names such as `HEAD`. */
export function packObjects(
	repo: Repository,
	wants: readonly string[],
	{ haves, thin, window, depth }: PackObjectsOptions = {},
): Iterable<Uint8Array> {
	const ids = wants.map((name) => requireObject(repo, name, `bad revision '${name}'`).id);
	return finish(planPack(repo, { wants: ids, haves, thin, window, depth, offsetDeltas: true })).chunks();
}
