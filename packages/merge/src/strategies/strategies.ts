/** The ways in which `merge` can join commits. Each works on objects alone, so trying one changes nothing. */

import {
	mergeBases,
	type ObjectId,
	PlumbError,
	type Repository,
	readCommit,
	type Steps,
} from "@gitplumb/core/internal";
import { combineBases, mergeCommits, mergeTrees, type TreeMerge } from "../tree/merge.js";
import type { MergeSettings } from "../tree/settings.js";

export interface NamedCommit {
	readonly commit: ObjectId;
	readonly name: string;
}

export interface Task {
	readonly repo: Repository;
	readonly ours: ObjectId;
	readonly heads: readonly NamedCommit[];
	readonly settings: MergeSettings;
	/** Takes a line about the progress. */
	readonly say: (line: string) => void;
}

export type Strategy = (task: Task) => Steps<TreeMerge>;

/** The strategy is not made for this merge. Another may be. */
export class Unsuited extends PlumbError {
	constructor(message: string) {
		super("UNSUPPORTED", message);
	}
}

const WITHOUT_RENAMES = { renames: false, algorithm: "myers" } as const;

export const STRATEGIES: Readonly<Record<string, Strategy>> = {
	ort: twoHeads,
	recursive: twoHeads,
	subtree: (task) => twoHeads(task, { subtree: task.settings.subtree ?? "" }),
	resolve: (task) => twoHeads(task, WITHOUT_RENAMES),
	ours: ({ repo, ours }) => adopt(repo, ours),
	octopus,
};

/** The result is that commit's tree. */
export function* adopt(repo: Repository, commit: ObjectId): Steps<TreeMerge> {
	yield;
	return unchanged(readCommit(repo, commit).tree);
}

function unchanged(tree: ObjectId): TreeMerge {
	return { tree, clean: true, conflicts: [], messages: [] };
}

function* twoHeads({ repo, ours, heads, settings }: Task, changes: Partial<MergeSettings> = {}): Steps<TreeMerge> {
	const [head, another] = heads;
	if (!head || another) throw new Unsuited("Not handling anything other than two heads merge.");
	const [bases, labels] = [mergeBases(repo, ours, head.commit), { ours: "HEAD", theirs: head.name }];
	return yield* mergeCommits(repo, ours, head.commit, bases, labels, { ...settings, ...changes });
}

/** One head after another, each into the result so far. Only the last may conflict. */
function* octopus({ repo, ours, heads, settings: given, say }: Task): Steps<TreeMerge> {
	const settings = { ...given, ...WITHOUT_RENAMES, favor: undefined };
	let merged = [ours];
	let result = unchanged(readCommit(repo, ours).tree);
	for (const { commit, name } of heads) {
		for (const { text } of result.messages) say(text);
		if (!result.clean) throw new Unsuited("Automated merge did not work. Should not be doing an octopus.");
		const bases = mergeBases(repo, commit, ...merged);
		const theirs = readCommit(repo, commit).tree;
		if (merged.length === 1 && bases[0] === merged[0]) {
			say(`Fast-forwarding to: ${name}`);
			[merged, result] = [[commit], unchanged(theirs)];
			continue;
		}
		say(`Trying simple merge with ${name}`);
		const base = yield* combineBases(repo, bases, settings);
		const labels = { base: base.label, ours: "HEAD", theirs: name };
		result = yield* mergeTrees(repo, { base: base.tree, ours: result.tree, theirs }, labels, settings);
		if (result.messages.length > 0) say("Simple merge did not work, trying automatic merge.");
		merged.push(commit);
	}
	return result;
}
