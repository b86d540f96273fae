/** The merge of whatever the user has named. */

import {
	badInput,
	findObject,
	mergeBases,
	type ObjectId,
	PlumbError,
	peelTo,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { mergeCommits, mergeTrees, type TreeMerge } from "./merge.js";
import type { MergeSettings } from "./settings.js";

export interface MergeRequest {
	readonly ours: string;
	readonly theirs: string;
	/** With a base, all three may be trees. */
	readonly base?: string | undefined;
	readonly allowUnrelatedHistories?: boolean | undefined;
}

export function* mergeNamed(repo: Repository, request: MergeRequest, settings: MergeSettings): Steps<TreeMerge> {
	const { base, ours, theirs } = request;
	if (base !== undefined) {
		const trees = { base: treeToMerge(repo, base), ours: treeToMerge(repo, ours), theirs: treeToMerge(repo, theirs) };
		return yield* mergeTrees(repo, trees, { base, ours, theirs }, settings);
	}
	const commits = [commitToMerge(repo, ours), commitToMerge(repo, theirs)] as const;
	const bases = mergeBases(repo, ...commits);
	if (bases.length === 0 && !request.allowUnrelatedHistories) throw badInput("refusing to merge unrelated histories");
	return yield* mergeCommits(repo, ...commits, bases, { ours, theirs }, settings);
}

export function commitToMerge(repo: Repository, name: string): ObjectId {
	const id = findObject(repo, name, { prefer: "committish" })?.id;
	const commit = id && peelTo(repo, id, "commit");
	if (!commit) throw new PlumbError("UNKNOWN_NAME", `${name} - not something we can merge`);
	return commit;
}

/** An unborn branch has no commit to name, so an empty name stands for the empty tree. */
export function treeToMerge(repo: Repository, name: string): ObjectId {
	if (name === "") return repo.format.emptyTree;
	const id = findObject(repo, name, { prefer: "treeish" })?.id;
	if (id === undefined) throw badInput(`could not parse as tree '${name}'`);
	const tree = peelTo(repo, id, "tree");
	if (!tree) throw new PlumbError("WRONG_TYPE", `unable to read tree (${id})`);
	return tree;
}
