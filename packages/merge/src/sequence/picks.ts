/** A pick is a merge whose base is the commit's parent. For a revert the two change places. */

import {
	abbreviate,
	type Commit,
	type ObjectId,
	type Repository,
	readCommit,
	type Steps,
} from "@gitplumb/core/internal";
import { mergeTrees, type TreeMerge } from "../tree/merge.js";
import type { MergeSettings } from "../tree/settings.js";
import { firstLine, messageOf } from "./messages.js";

export interface Manner {
	readonly revert?: boolean | undefined;
	/** Which parent, counted from 1. */
	readonly mainline?: number | undefined;
}

export function parentTree(repo: Repository, { parents }: Commit, mainline = 1): ObjectId {
	const parent = parents[mainline - 1];
	return parent === undefined ? repo.format.emptyTree : readCommit(repo, parent).tree;
}

/** What conflict markers call a commit and its parent. */
export function labelsOf(repo: Repository, id: ObjectId, commit: Commit): [own: string, parent: string] {
	const label = `${abbreviate(repo, id)} (${firstLine(messageOf(repo, commit))})`;
	return [label, commit.parents.length > 0 ? `parent of ${label}` : "(empty tree)"];
}

export function pickOnto(
	repo: Repository,
	id: ObjectId,
	ours: ObjectId,
	settings: MergeSettings,
	manner: Manner = {},
): Steps<TreeMerge> {
	const commit = readCommit(repo, id);
	const inOrder = ([own, parent]: readonly [string, string]): Record<"base" | "theirs", string> =>
		manner.revert ? { base: own, theirs: parent } : { base: parent, theirs: own };
	const trees = inOrder([commit.tree, parentTree(repo, commit, manner.mainline)]);
	return mergeTrees(repo, { ...trees, ours }, { ...inOrder(labelsOf(repo, id, commit)), ours: "HEAD" }, settings);
}
