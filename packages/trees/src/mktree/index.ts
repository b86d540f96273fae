import type { ObjectId, Repository } from "@gitplumb/core";
import {
	badInput,
	canonicalMode,
	compareTreeEntries,
	formatTree,
	PlumbError,
	parseId,
	typeOfMode,
} from "@gitplumb/core/internal";

export interface MktreeEntry {
	/** One name, without a slash. */
	readonly name: string;
	/** Such as `0o100644`, or `0o40000` for a subtree. */
	readonly mode: number;
	readonly id: ObjectId;
}

export interface MktreeOptions {
	/** Allow entries whose objects are absent. A submodule's commit always may be. */
	readonly missing?: boolean | undefined;
}

/** Stores one tree with these entries, which may come in any order, and returns its id. */
export function mktree(repo: Repository, entries: Iterable<MktreeEntry>, options: MktreeOptions = {}): ObjectId {
	const checked = [...entries].map((entry) => checkEntry(repo, entry, options));
	return repo.objects.write("tree", formatTree(checked.sort(compareTreeEntries)));
}

function checkEntry(repo: Repository, entry: MktreeEntry, { missing }: MktreeOptions): MktreeEntry {
	const { name, mode } = entry;
	const id = parseId(entry.id, repo.format);
	if (name.includes("/")) throw badInput(`path ${name} contains slash`);
	if (name === "" || name.includes("\0")) throw badInput(`invalid name in a tree: '${name}'`);
	if (!id || mode !== mode >>> 0) throw badInput(`entry '${name}' has an invalid mode or id`);
	const wanted = typeOfMode(canonicalMode(mode));
	const actual = repo.objects.info(id)?.type;
	if (actual === undefined && !missing && wanted !== "commit")
		throw new PlumbError("MISSING_OBJECT", `entry '${name}' object ${id} is unavailable`);
	if (actual !== undefined && actual !== wanted)
		throw new PlumbError(
			"WRONG_TYPE",
			`entry '${name}' object ${id} is a ${actual} but specified type was (${wanted})`,
		);
	return { name, mode, id };
}
