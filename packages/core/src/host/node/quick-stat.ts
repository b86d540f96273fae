/**
 * Node's `lstatSync` spends more on its result, with four dates and fourteen big integers, than the system does on
 * the call. The binding beneath it gives the plain numbers. That is not documented, so it is used only in a large
 * job, and only if it has just given the same answers as the public call.
 */

import type { FileKind, FileStat } from "../host.js";

export type Look = (path: string | Buffer) => FileStat | undefined;
type Binding = (path: string | Buffer, bigint: false, request: undefined, throwsIfAbsent: false) => Fields | undefined;

/** dev, mode, nlink, uid, gid, rdev, blksize, ino, size, blocks; then seconds and nanoseconds of each time. */
type Fields = Float64Array;

export const FIELD_COUNT = 16;

const CALLS_BEFORE_SHORT_CUT = 64;
const KINDS: Readonly<Record<number, FileKind>> = { 4: "directory", 8: "file", 10: "symlink" };

/** Nothing where a double has lost a number's low bits. Times before 1970 come out as such a number. */
export function statOf(fields: Fields, start = 0): FileStat | undefined {
	const field = (number: number): number => fields[start + number] as number;
	if (field(0) + field(7) + field(12) + field(14) > Number.MAX_SAFE_INTEGER) return undefined;
	// The shifts make small integers, which the engine stores in place. It would box each number as it comes.
	return {
		kind: KINDS[field(1) >> 12] ?? "other",
		permissions: field(1) & 0o7777,
		size: field(8),
		mtime: field(12),
		mtimeNanos: field(13) >>> 0,
		ctime: field(14),
		ctimeNanos: field(15) >>> 0,
		dev: field(0) >>> 0,
		ino: field(7) >>> 0,
		uid: field(3) >>> 0,
		gid: field(4) >>> 0,
	};
}

function through(binding: Binding, plain: Look): Look {
	return (path) => {
		const fields = binding(path, false, undefined, false);
		return fields && (statOf(fields) ?? plain(path));
	};
}

export function shortCut(name: "stat" | "lstat", plain: Look): Look | undefined {
	const { execPath, noDeprecation, platform } = process;
	try {
		if (platform === "win32") return undefined;
		if (!noDeprecation) process.noDeprecation = true;
		const quick = through(
			(process as unknown as { binding(name: "fs"): Record<string, Binding> }).binding("fs")[name] as Binding,
			plain,
		);
		const agrees = (path: string): boolean => JSON.stringify(quick(path)) === JSON.stringify(plain(path));
		return agrees(execPath) && agrees(`${execPath}.absent`) ? quick : undefined;
	} catch {
		return undefined;
	} finally {
		if (!noDeprecation) process.noDeprecation = false;
	}
}

export function quickened(name: "stat" | "lstat", plain: Look): Look {
	let look = plain;
	let calls = 0;
	return (path) => {
		if (++calls === CALLS_BEFORE_SHORT_CUT) look = shortCut(name, plain) ?? plain;
		// The binding would take a NUL for the path's end.
		return typeof path === "string" && !path.includes("\0") ? look(path) : plain(path);
	};
}
