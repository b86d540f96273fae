/**
 * The merge of trees, with the results of Git's strategy `ort`. It reads and writes objects, and nothing else.
 *
 *     survey what each side added and removed  ->  follow renames  ->  resolve each path, and store the trees
 */

import {
	abbreviate,
	compareEntries,
	mergeBases,
	type ObjectId,
	type Repository,
	readCommit,
	type StagedFile,
	type Steps,
} from "@gitplumb/core/internal";
import { FileMerger } from "../text/drivers.js";
import type { Sides } from "../text/hunks.js";
import { followRenames } from "./follow-renames.js";
import type { Job } from "./job.js";
import { Journal, type MergeMessage } from "./journal.js";
import { Resolver } from "./resolve.js";
import type { MergeSettings } from "./settings.js";
import { Overlay, type Side } from "./slots.js";
import { shiftTree } from "./subtree.js";
import { survey } from "./survey.js";

export interface TreeMerge {
	/** What the work tree would hold, conflict markers included. */
	readonly tree: ObjectId;
	/** A merge can be unclean although no file is in conflict. */
	readonly clean: boolean;
	/** What the index would hold for the paths in conflict, in its order. */
	readonly conflicts: readonly StagedFile[];
	readonly messages: readonly MergeMessage[];
}

const BASE_LABELS = { ours: "Temporary merge branch 1", theirs: "Temporary merge branch 2" };

export function* mergeTrees(
	repo: Repository,
	given: Sides<ObjectId>,
	labels: Sides<string>,
	settings: MergeSettings,
	depth = 0,
): Steps<TreeMerge> {
	const { subtree } = settings;
	const shifted = (tree: ObjectId): ObjectId =>
		subtree === undefined ? tree : shiftTree(repo, given.ours, tree, subtree);
	const trees = { base: shifted(given.base), ours: given.ours, theirs: shifted(given.theirs) };
	const [overlay, journal] = [new Overlay(repo, trees), new Journal()];
	const job: Job = { repo, settings, labels, depth, overlay, journal, files: new FileMerger(repo, settings) };
	const neededLimit = yield* followRenames(job, yield* survey(overlay));
	if (neededLimit > 0 && depth === 0) {
		repo.context.notify("warning: exhaustive rename detection was skipped due to too many files.");
		repo.context.notify(
			`warning: you may want to set your merge.renamelimit variable to at least ${neededLimit} and retry the command.`,
		);
	}
	const resolver = new Resolver(job);
	const tree = (yield* resolver.directory(overlay.root)) ?? repo.objects.write("tree", new Uint8Array());
	const conflicts = resolver.conflicts.sort(compareEntries);
	return { tree, clean: conflicts.length === 0 && !journal.hasLooseConflict, conflicts, messages: journal.byPath() };
}

/** `bases` are commits, the newest first. */
export function* mergeCommits(
	repo: Repository,
	ours: ObjectId,
	theirs: ObjectId,
	bases: readonly ObjectId[],
	labels: Record<Side, string>,
	settings: MergeSettings,
): Steps<TreeMerge> {
	const base = yield* combineBases(repo, bases, settings);
	const trees = { base: base.tree, ours: readCommit(repo, ours).tree, theirs: readCommit(repo, theirs).tree };
	return yield* mergeTrees(repo, trees, { ...labels, base: base.label }, settings);
}

/** After a criss-cross there are several best bases. Their own merge serves as the base, with any markers that it has. */
export function* combineBases(
	repo: Repository,
	bases: readonly ObjectId[],
	settings: MergeSettings,
	depth = 1,
): Steps<{ tree: ObjectId; label: string }> {
	const [oldest, ...others] = bases.toReversed();
	if (oldest === undefined) return { tree: repo.format.emptyTree, label: "empty tree" };
	let { tree } = readCommit(repo, oldest);
	const merged = [oldest];
	for (const next of others) {
		const base = yield* combineBases(repo, mergeBases(repo, next, ...merged), settings, depth + 1);
		const trees = { base: base.tree, ours: tree, theirs: readCommit(repo, next).tree };
		({ tree } = yield* mergeTrees(repo, trees, { ...BASE_LABELS, base: base.label }, settings, depth));
		merged.push(next);
	}
	return { tree, label: others.length > 0 ? "merged common ancestors" : abbreviate(repo, oldest) };
}
