import type { Repository } from "@gitplumb/core";
import { receiveAll } from "../read/receive.js";

/** Stores each object of a pack as a loose one, unless the repository has it. Returns how many the pack held. */
export async function unpackObjects(
	repo: Repository,
	pack: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<number> {
	return (await receiveAll(repo, pack, { unpackLimit: Number.POSITIVE_INFINITY, fixThin: true })).count;
}
