/** The few file modes that Git records. They are written in octal, like a Unix file's. */

import type { ObjectType } from "./object.js";

export const Mode = {
	directory: 0o040000,
	file: 0o100644,
	executable: 0o100755,
	symlink: 0o120000,
	/** A commit in another repository: a submodule. */
	gitlink: 0o160000,
} as const;

const KIND_BITS = 0o170000;

export function isRegularMode(mode: number): boolean {
	return (mode & KIND_BITS) === 0o100000;
}

/** Early Git stored more permission bits. All but the owner's execute bit are ignored. */
export function canonicalMode(mode: number): number {
	if (isRegularMode(mode)) return mode & 0o100 ? Mode.executable : Mode.file;
	const kind = mode & KIND_BITS;
	return kind === Mode.symlink || kind === Mode.directory ? kind : Mode.gitlink;
}

export function typeOfMode(mode: number): ObjectType {
	return mode === Mode.directory ? "tree" : mode === Mode.gitlink ? "commit" : "blob";
}

export function formatMode(mode: number): string {
	return mode.toString(8).padStart(6, "0");
}
