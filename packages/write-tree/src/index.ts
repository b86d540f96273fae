import type { ObjectId, Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { type WriteTreeOptions, writeTreeSteps } from "./steps.js";

export type { WriteTreeOptions };

/** Stores the index as tree objects, one for each directory, and returns the id of the top one. */
export function writeTree(repo: Repository, options: WriteTreeOptions = {}): ObjectId {
	return finish(writeTreeSteps(repo, options));
}
