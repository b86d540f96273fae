import {
	badInput,
	buildTrees,
	findInTree,
	lockIndex,
	type ObjectId,
	type Repository,
	readIndex,
	type Steps,
	writeIndex,
} from "@gitplumb/core/internal";

export interface WriteTreeOptions {
	/** Allow entries whose objects are absent. */
	readonly missingOk?: boolean | undefined;
	/** Return the tree of this directory, named from the top of the work tree. */
	readonly prefix?: string | undefined;
}

/** The index is locked because its tree cache is brought up to date, which makes the next call quick. */
export function* writeTreeSteps(
	repo: Repository,
	{ missingOk = false, prefix = "" }: WriteTreeOptions,
): Steps<ObjectId> {
	const lock = lockIndex(repo);
	try {
		const index = readIndex(repo);
		const root = yield* buildTrees(repo, index, missingOk);
		const tree = findInTree(repo, root, `${prefix}/`.replace(/\/+/g, "/").replace(/^\//, ""));
		if (!tree) throw badInput(`git-write-tree: prefix ${prefix} not found`);
		// A cached tree is trusted from then on, so one that was not checked must not be cached.
		if (index.changed && !missingOk) writeIndex(repo, index, lock);
		return tree.id;
	} finally {
		lock.discard();
	}
}
