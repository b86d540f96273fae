import type { ObjectId, Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { expiryOf } from "../reach/recent.js";
import { pruneSteps } from "./steps.js";

export interface PruneOptions {
	/** Spare what is newer than this, such as `2.weeks.ago`, with all that it points at. */
	readonly expire?: string | undefined;
	/** Spare what these reach, as well as what refs, reflogs and indexes do. */
	readonly heads?: readonly ObjectId[] | undefined;
	readonly dryRun?: boolean | undefined;
}

/** Removes the loose objects that nothing reaches, and returns their ids. */
export function prune(repo: Repository, { expire = "now", heads = [], dryRun = false }: PruneOptions = {}): ObjectId[] {
	return finish(pruneSteps(repo, { expiry: expiryOf(repo, expire), heads, dryRun }));
}
