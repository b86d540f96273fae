import {
	badInput,
	emptyIndex,
	type LockFile,
	lockIndex,
	PlumbError,
	type Repository,
	readIndex,
	resolvePath,
	type Steps,
	takeLock,
	writeIndex,
} from "@gitplumb/core/internal";
import { treeNamed } from "../checkout/tree-listing.js";
import { carryOut, planUnpack } from "../checkout/unpack.js";

export interface ReadTreeOptions {
	/**
	 * Lose nothing. One tree replaces the index; two move it from the first to the second and keep local changes;
	 * three are an ancestor, ours and theirs.
	 */
	readonly merge?: boolean | undefined;
	/** Like `merge`, but discard conflicts and, with `update`, whatever is in the way in the work tree. */
	readonly reset?: boolean | undefined;
	/** Keep the index, and add the tree under this directory. */
	readonly prefix?: string | undefined;
	/** Bring the files in line with the result. */
	readonly update?: boolean | undefined;
	/** Do not look at the work tree. */
	readonly indexOnly?: boolean | undefined;
	readonly dryRun?: boolean | undefined;
	/** Fail unless a three-way merge leaves no conflict. */
	readonly trivial?: boolean | undefined;
	/** In a three-way merge, resolve removals too. */
	readonly aggressive?: boolean | undefined;
	/** Write the new index to this file, and leave the real one. */
	readonly indexOutput?: string | undefined;
	/** With `false`, pay no heed to the patterns of a sparse checkout. */
	readonly sparseCheckout?: boolean | undefined;
}

const MAX_TREES = 8;

export function* readTreeSteps(repo: Repository, names: readonly string[], options: ReadTreeOptions): Steps<void> {
	const { update, indexOnly, reset, prefix, indexOutput } = options;
	const merge = checkRequest(names, options);
	const trees = names.map((name) => treeNamed(repo, name));
	const locks: LockFile[] = [lockIndex(repo)];
	try {
		const output = indexOutput === undefined ? undefined : resolvePath(repo.context.cwd, indexOutput);
		if (output !== undefined && output !== repo.gitPath("index"))
			locks.push(takeLock(repo.storage, output, { component: "index" }));
		const index = merge ? readIndex(repo) : emptyIndex(repo);
		if (!reset && index.entries.some(({ stage }) => stage > 0))
			throw new PlumbError("UNMERGED", "You need to resolve your current index first");
		const unpacking = yield* planUnpack(repo, index, trees, {
			merge,
			prefix: prefix?.replace(/(?<=[^/])$/, "/"),
			files: update ? "update" : merge && !indexOnly ? "check" : "ignore",
			discard: reset ? "everything" : undefined,
			ignoreSparse: options.sparseCheckout === false,
			aggressive: options.aggressive,
			trivial: options.trivial,
		});
		if (options.dryRun) return;
		if (!(yield* carryOut(repo, unpacking))) throw new PlumbError("IO", "some files could not be checked out");
		writeIndex(repo, unpacking.next, locks.at(-1) as LockFile, update ? "files updated" : undefined);
	} finally {
		for (const lock of locks) lock.discard();
	}
}

/** Returns whether the present index plays a part. */
function checkRequest(names: readonly string[], options: ReadTreeOptions): boolean {
	const { merge, reset, prefix, update, indexOnly } = options;
	const ways = [merge, reset, prefix !== undefined].filter(Boolean).length;
	const faults: [found: unknown, message: string][] = [
		[typeof names === "string", "trees must be a list, even if there is only one"],
		[ways > 1, "Which one? -m, --reset, or --prefix?"],
		[prefix?.startsWith("/"), "Invalid prefix, prefix cannot start with '/'"],
		[names.length > MAX_TREES, `I cannot read more than ${MAX_TREES} trees`],
		[update && indexOnly, "-u and -i at the same time makes no sense"],
		[ways === 0 && (update || indexOnly), `${update ? "-u" : "-i"} is meaningless without -m, --reset, or --prefix`],
		[ways > 0 && names.length === 0, "you must specify at least one tree to merge"],
		[prefix !== undefined && names.length > 1, "--prefix takes only one tree"],
	];
	const fault = faults.find(([found]) => found);
	if (fault) throw badInput(fault[1]);
	return ways > 0;
}
