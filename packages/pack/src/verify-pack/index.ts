import type { ObjectId, ObjectType, Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { verifiedObjects } from "./entries.js";

export interface PackedObject {
	readonly id: ObjectId;
	readonly type: ObjectType;
	/** The length of the object, or of the delta if it is stored as one. */
	readonly size: number;
	readonly packedSize: number;
	readonly offset: number;
	/** How many deltas lie between it and a whole object. */
	readonly depth: number;
	readonly base: ObjectId | undefined;
}

/** Checks a pack against its index, and lists its objects as they lie. Damage is a `CORRUPT` error. */
export function verifyPack(repo: Repository, path: string): PackedObject[] {
	const context = { ...repo.context, cwd: repo.location.cwd };
	return finish(verifiedObjects({ context, format: repo.format, repo }, path));
}
