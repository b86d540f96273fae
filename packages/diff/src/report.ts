/** What the typed functions of the diff commands take and return. */

import type { ObjectId, Repository } from "@gitplumb/core";
import { concatBytes, toBytes } from "@gitplumb/core/internal";
import type { Change, FileVersion } from "./changes/change.js";
import { Differ } from "./differ.js";
import { defaultSettings } from "./options/settings.js";
import { DiffPrinter } from "./print/printer.js";

export interface DiffOptions {
	/** Pathspecs, as seen from the directory that was opened. Without any, every path counts. */
	readonly paths?: readonly string[] | undefined;
	/** Pair new files with the deleted ones that they resemble, or with `"copies"` with changed ones too. */
	readonly detect?: "renames" | "copies" | undefined;
}

export interface FileSide {
	/** From the top of the work tree. */
	readonly path: string;
	readonly mode: number;
	/** A file of the work tree that differs from the index has none. */
	readonly id: ObjectId | undefined;
}

export interface FileChange {
	/** Added, copied, deleted, modified, renamed, of another type, or unmerged. */
	readonly status: "A" | "C" | "D" | "M" | "R" | "T" | "U";
	/** The path afterwards, or the one that was deleted. */
	readonly path: string;
	readonly before: FileSide | undefined;
	readonly after: FileSide | undefined;
	/** For a rename or copy, in percent. */
	readonly similarity: number | undefined;
	/** The change as `-p` prints it. The content is read when this is called. */
	patch(): Uint8Array;
}

/** @internal */
export function report(repo: Repository, { detect }: DiffOptions, find: (differ: Differ) => Change[]): FileChange[] {
	const differ = new Differ(repo, {
		...defaultSettings(),
		skipTouched: true,
		renames: detect ?? false,
		formats: new Set(["patch"]),
	});
	const sideOf = (version: FileVersion | undefined): FileSide | undefined =>
		version && { path: version.path, mode: version.mode, id: version.id === repo.format.zero ? undefined : version.id };
	return find(differ).map((change) => ({
		status: change.status,
		path: change.path,
		before: sideOf(change.before),
		after: sideOf(change.after),
		similarity: change.score,
		patch(): Uint8Array {
			const pieces: Uint8Array[] = [];
			new DiffPrinter(differ, { write: (data) => pieces.push(toBytes(data)) }).print([change]);
			return concatBytes(pieces);
		},
	}));
}
