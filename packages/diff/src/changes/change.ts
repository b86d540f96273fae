/** What became of one path between two snapshots. */

import { isRegularMode, Mode, type ObjectId } from "@gitplumb/core/internal";
import type { LineRange } from "../lines/excerpts.js";

/** One side of a change. */
export interface FileVersion {
	/** From the top of the work tree. */
	readonly path: string;
	readonly mode: number;
	/** All zeros for a file that has not been hashed. */
	readonly id: ObjectId;
	/** The absolute path to read it from, if it is no stored object. */
	readonly file?: string;
	/** Its content, if that is neither stored nor in a file. */
	readonly data?: Uint8Array;
	readonly dirty?: Dirt | undefined;
}

/** What a submodule's own work tree has that is not committed. */
export interface Dirt {
	readonly modified: boolean;
	readonly untracked: boolean;
}

/** Added, copied, deleted, modified, renamed, of another type, or unmerged. */
export type ChangeStatus = "A" | "C" | "D" | "M" | "R" | "T" | "U";

export interface Change {
	readonly status: ChangeStatus;
	/** The path afterwards, or the one that was deleted. */
	readonly path: string;
	readonly before: FileVersion | undefined;
	readonly after: FileVersion | undefined;
	/** In percent: how alike a rename or copy is, or how unlike a rewrite. */
	readonly score?: number;
	/** What a side that does not exist is called, if not by the same path: `--no-index` says `/dev/null`. */
	readonly absentName?: string;
	/** The only lines of the new side that its patch is to show. */
	readonly lines?: readonly LineRange[];
}

/** A path of a merge that differs from every parent. */
export interface CombinedChange {
	readonly path: string;
	readonly after: FileVersion | undefined;
	readonly parents: readonly Pick<Change, "status" | "before">[];
}

/** At least one side must exist. */
export function changeOf(before: FileVersion | undefined, after: FileVersion | undefined): Change {
	const status = !before ? "A" : !after ? "D" : isSameType(before, after) ? "M" : "T";
	return { status, path: ((after ?? before) as FileVersion).path, before, after };
}

export function isSameType(a: FileVersion, b: FileVersion): boolean {
	return a.mode === b.mode || (isRegularMode(a.mode) && isRegularMode(b.mode));
}

export function isStored({ file, data }: FileVersion): boolean {
	return file === undefined && data === undefined;
}

export function isBlob({ mode }: FileVersion): boolean {
	return mode !== Mode.directory && mode !== Mode.gitlink;
}

/** Such a pair is listed only so that it can be the source of a copy. */
export function isUnchanged({ status, before, after }: Change): boolean {
	if (status !== "M" || !before || !after || !isStored(before) || !isStored(after)) return false;
	return before.id === after.id && before.mode === after.mode && !before.dirty && !after.dirty;
}

export function reversed(change: Change): Change {
	return change.status === "U" ? change : { ...change, ...changeOf(change.after, change.before) };
}
