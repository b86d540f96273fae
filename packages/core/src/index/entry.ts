import type { FileStat } from "../host/host.js";
import type { ObjectId } from "../objects/object.js";
import { compareText } from "../text/encoding.js";

/** How a file looked when it was staged, each field cut to 32 bits. If it looks the same, it is unchanged. */
export type StatData = Pick<FileStat, (typeof STAT_FIELDS)[number]>;

export const STAT_FIELDS = ["ctime", "ctimeNanos", "mtime", "mtimeNanos", "dev", "ino", "uid", "gid", "size"] as const;

/** A path, and the content that is staged for it. */
export interface StagedFile {
	/** From the top of the work tree. */
	readonly path: string;
	readonly mode: number;
	readonly id: ObjectId;
	/** 0, or during a conflict 1 for the common ancestor, 2 for ours and 3 for theirs. */
	readonly stage: number;
}

export interface IndexEntry extends StagedFile {
	readonly stat: StatData;
	readonly assumeUnchanged: boolean;
	readonly skipWorktree: boolean;
	readonly intentToAdd: boolean;
}

export const NO_STAT: StatData = {
	ctime: 0,
	ctimeNanos: 0,
	mtime: 0,
	mtimeNanos: 0,
	dev: 0,
	ino: 0,
	uid: 0,
	gid: 0,
	size: 0,
};

export function newEntry({ path, mode, id, stage }: StagedFile, stat: StatData = NO_STAT): IndexEntry {
	return { path, mode, id, stage, stat, assumeUnchanged: false, skipWorktree: false, intentToAdd: false };
}

export function statDataOf(stat: FileStat): StatData {
	// A size of zero has a meaning of its own, so a multiple of 4 GiB must not wrap to it.
	const size = stat.size >>> 0 || (stat.size > 0 ? 0x80000000 : 0);
	// One field that is not stored as an integer would make the engine rebuild every entry that has been read.
	return {
		ctime: stat.ctime >>> 0,
		ctimeNanos: stat.ctimeNanos >>> 0,
		mtime: stat.mtime >>> 0,
		mtimeNanos: stat.mtimeNanos >>> 0,
		dev: stat.dev >>> 0,
		ino: stat.ino >>> 0,
		uid: stat.uid >>> 0,
		gid: stat.gid >>> 0,
		size,
	};
}

export function compareEntries(a: StagedFile, b: StagedFile): number {
	return compareText(a.path, b.path) || a.stage - b.stage;
}
