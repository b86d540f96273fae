import type { ObjectContent, ObjectId, ObjectInfo } from "./object.js";

/** How an object lies on disk. */
export interface Footprint {
	/** The loose object's file, or the pack. */
	readonly path: string;
	/** Where its entry begins, if it is in a pack. */
	readonly offset?: number;
	readonly diskSize: number;
	readonly deltaBase: ObjectId | undefined;
}

/** One place that holds objects: a pack, or a directory of loose ones. What it lacks is `undefined`. */
export interface ObjectSource {
	has(id: ObjectId): boolean;
	info(id: ObjectId): ObjectInfo | undefined;
	footprint(id: ObjectId): Footprint | undefined;
	/** The bytes of a borrowed object last only until the next is read. */
	open(id: ObjectId, isBorrowed?: boolean): ObjectContent | undefined;
	/** Marks an object as just written, so that a running `gc` spares it. False if that cannot be done. */
	freshen(id: ObjectId): boolean;
	/** `prefix` has two digits or more. */
	idsWithPrefix(prefix: string): ObjectId[];
}
