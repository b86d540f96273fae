/** `--filter`: which objects a batch leaves out. */

import { UsageError } from "@gitplumb/cli";
import { badInput, isObjectType, type ObjectInfo, parseInteger } from "@gitplumb/core/internal";

export type ObjectFilter = (object: ObjectInfo) => boolean;

/** The result is true for an object that stays. */
export function parseFilter(specs: readonly string[]): ObjectFilter | undefined {
	const [spec, another] = specs;
	if (spec === undefined) return undefined;
	const unsupported =
		another === undefined ? /^(tree(?=:\d)|combine(?=:.)|sparse:oid(?==))/.exec(spec)?.[0] : "combine";
	if (unsupported) throw new UsageError(`usage: objects filter not supported: '${unsupported}'`, false);
	if (spec.startsWith("sparse:path=")) throw badInput("sparse:path filters support has been dropped");
	const type = /^object:type=(.*)/s.exec(spec)?.[1];
	if (type !== undefined) {
		if (!isObjectType(type)) throw badInput(`'${type}' for 'object:type=<type>' is not a valid object type`);
		return (object) => object.type === type;
	}
	const limit = spec === "blob:none" ? 0n : parseInteger(/^blob:limit=(\d.*)/s.exec(spec)?.[1] ?? "");
	if (limit === undefined) throw badInput(`invalid filter-spec '${spec}'`);
	return (object) => object.type !== "blob" || object.size < limit;
}
