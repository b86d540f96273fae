/** The fields that `ls-tree --format` and `ls-files --format` share. */

import {
	abbreviate,
	formatMode,
	type ObjectId,
	PlumbError,
	type Repository,
	typeOfMode,
} from "@gitplumb/core/internal";
import type { Fields } from "./template.js";

export interface ListedEntry {
	readonly path: string;
	readonly mode: number;
	readonly id: ObjectId;
}

/** `digits` is the value of an `abbreviation` option. */
export function idPrinter(repo: Repository, digits: number | "auto" | "full" = "full"): (id: ObjectId) => string {
	return (id) => (digits === "full" ? id : abbreviate(repo, id, digits === "auto" ? undefined : digits));
}

export function entryFields(
	repo: Repository,
	showId: (id: ObjectId) => string,
	showPath: (path: string) => string,
): Fields<ListedEntry> {
	const size = ({ mode, id }: ListedEntry): string => {
		const known = typeOfMode(mode) === "blob" ? repo.objects.info(id)?.size : "-";
		if (known === undefined) throw new PlumbError("MISSING_OBJECT", `could not get object info about '${id}'`);
		return `${known}`;
	};
	return {
		objectmode: ({ mode }) => formatMode(mode),
		objecttype: ({ mode }) => typeOfMode(mode),
		objectname: ({ id }) => showId(id),
		objectsize: size,
		"objectsize:padded": (entry) => size(entry).padStart(7),
		path: ({ path }) => showPath(path),
	};
}
