import type { ObjectId, Repository } from "@gitplumb/core";
import { pathspecOf } from "@gitplumb/diff/internal";
import { requireTips } from "../walk/tips.js";
import { Walk } from "../walk/walk.js";

export interface RevListOptions {
	/** List only the commits that explain how these paths came to be. */
	readonly paths?: readonly string[] | undefined;
	/** Each of these puts every commit before its parents, even where a clock was wrong. */
	readonly order?: "topo" | "date" | "author-date" | undefined;
	readonly firstParent?: boolean | undefined;
	readonly maxCount?: number | undefined;
	/** List the same commits backwards. */
	readonly reverse?: boolean | undefined;
}

export interface ListedCommit {
	readonly id: ObjectId;
	/** With `paths`, these are its nearest ancestors that change them. */
	readonly parents: readonly ObjectId[];
}

/** The commits that revisions such as `main`, `^v1.0` and `main...topic` select, newest first. */
export function* revList(
	repo: Repository,
	revisions: readonly string[],
	options: RevListOptions = {},
): Iterable<ListedCommit> {
	const { paths, order, firstParent, maxCount, reverse } = options;
	const tips = requireTips(repo, revisions);
	const settings = {
		tips,
		paths: pathspecOf(repo, paths),
		order,
		firstParent,
		maxCount,
		reverse,
		rewritesParents: true,
	};
	for (const { node } of new Walk(repo, settings)) yield { id: node.id, parents: node.parents.map(({ id }) => id) };
}
