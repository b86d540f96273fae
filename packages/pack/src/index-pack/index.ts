import type { Repository } from "@gitplumb/core";
import { Severities } from "../check/severity.js";
import { receiveAll } from "../read/receive.js";

export interface IndexPackOptions {
	/** Take the bases that a thin pack leaves out from the repository. */
	readonly fixThin?: boolean | undefined;
	/** Refuse objects that are malformed, or that point at absent ones. */
	readonly strict?: boolean | undefined;
}

/** Stores a pack in the repository with its index, and returns its checksum. A pack that is refused leaves nothing. */
export async function indexPack(
	repo: Repository,
	pack: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
	{ fixThin, strict }: IndexPackOptions = {},
): Promise<string> {
	return (await receiveAll(repo, pack, { fixThin, strict, severities: strict ? new Severities(true) : undefined }))
		.checksum;
}
