/** The filters of a partial clone, which leave objects out of a pack. What is asked for by name is never left out. */

import { badInput, isObjectType, type ObjectType, PlumbError, parseInteger } from "@gitplumb/core/internal";

export interface ObjectFilter {
	/** Blobs of this size and more are left out. */
	readonly blobLimit: number;
	/** So are trees and blobs at this depth and below. A commit's own tree is at depth 0. */
	readonly depthLimit: number;
	readonly types: readonly ObjectType[];
}

export const NO_FILTER: ObjectFilter = {
	blobLimit: Number.POSITIVE_INFINITY,
	depthLimit: Number.POSITIVE_INFINITY,
	types: ["commit", "tree", "blob", "tag"],
};

export function combineFilters(a: ObjectFilter, b: ObjectFilter): ObjectFilter {
	return {
		blobLimit: Math.min(a.blobLimit, b.blobLimit),
		depthLimit: Math.min(a.depthLimit, b.depthLimit),
		types: a.types.filter((type) => b.types.includes(type)),
	};
}

export function parseFilter(spec: string): ObjectFilter {
	const [, kind, value = ""] = /^(blob:limit=|tree:|object:type=|combine:|sparse:)(.*)$/s.exec(spec) ?? [];
	const number = Number(parseInteger(value) ?? -1);
	if (spec === "blob:none") return { ...NO_FILTER, blobLimit: 0 };
	if (kind === "blob:limit=" && number >= 0) return { ...NO_FILTER, blobLimit: number };
	if (kind === "tree:") {
		if (number < 0) throw badInput("expected 'tree:<depth>'");
		return { ...NO_FILTER, depthLimit: number };
	}
	if (kind === "object:type=") {
		if (!isObjectType(value)) throw badInput(`'${value}' for 'object:type=<type>' is not a valid object type`);
		return { ...NO_FILTER, types: [value] };
	}
	if (kind === "sparse:") throw new PlumbError("UNSUPPORTED", `the filter '${spec}' is not supported by plumb`);
	if (kind !== "combine:") throw badInput(`invalid filter-spec '${spec}'`);
	if (value === "") throw badInput("expected something after combine:");
	const decode = (part: string): string =>
		part.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
	return value
		.split("+")
		.filter((part) => part !== "")
		.map((part) => parseFilter(decode(part)))
		.reduce(combineFilters, NO_FILTER);
}
