/** From the revisions that a user names to the trees that are compared. */

import {
	badInput,
	mergeBases,
	type ObjectId,
	PlumbError,
	peel,
	peelTo,
	type Repository,
	type Revision,
	requireObject,
} from "@gitplumb/core/internal";

export function treeOf(repo: Repository, { id, name = id }: Pick<Revision, "id" | "name">): ObjectId {
	const tree = peelTo(repo, id, "tree");
	if (!tree) throw new PlumbError("WRONG_TYPE", `bad tree object ${name}`);
	return tree;
}

export function treeNamed(repo: Repository, name: string): ObjectId {
	return treeOf(repo, { id: requireObject(repo, name, `bad revision '${name}'`, { prefer: "treeish" }).id, name });
}

/** The old and the new of two revisions. In `new ^old`, the excluded one is the old. */
export function treePair(
	repo: Repository,
	first: Revision,
	second: Revision,
	usesMergeBase: boolean,
): [ObjectId, ObjectId] {
	if (usesMergeBase) return [mergeBaseTree(repo, [first, second]), treeOf(repo, second)];
	return second.excluded ? [treeOf(repo, second), treeOf(repo, first)] : [treeOf(repo, first), treeOf(repo, second)];
}

/** `--merge-base`: of two commits, or of one and HEAD. */
export function mergeBaseTree(repo: Repository, revisions: readonly Revision[]): ObjectId {
	const [left, right] = revisions.map(({ id, excluded }) => {
		if (excluded) throw badInput("--merge-base does not work with ranges");
		const object = peel(repo, id);
		if (object?.type !== "commit") throw badInput(`object ${id} is a ${object?.type}, not a commit`);
		return object.id;
	});
	const other = right ?? repo.refs.resolve("HEAD").id;
	if (!left || !other) throw badInput("unable to get HEAD");
	const [base, rival] = mergeBases(repo, left, other);
	if (!base || rival) throw badInput(base ? "multiple merge bases found" : "no merge base found");
	return treeOf(repo, { id: base });
}
