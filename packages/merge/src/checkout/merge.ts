/** From a merged tree to the index and the work tree. Only the paths that the merge changes are looked at. */

import {
	type Index,
	type IndexEntry,
	Mode,
	newEntry,
	type ObjectId,
	type Repository,
	refreshIndex,
	type StagedFile,
	type Steps,
} from "@gitplumb/core/internal";
import { compareTrees, compareTreeToIndex, type FileVersion } from "@gitplumb/diff/internal";
import {
	blobsOf,
	FileWriter,
	Guard,
	type Loss,
	orReport,
	Plan,
	Refusal,
	sparsePatterns,
	twoWay,
	unreadable,
} from "@gitplumb/worktree/internal";
import type { TreeMerge } from "../tree/merge.js";

type Checkout = Pick<Plan, "entries" | "writes" | "removals"> & { readonly paths: readonly string[] };

class StagedChanges extends Refusal {
	override report(): string[] {
		const paths = this.losses.map(({ path }) => path).join(" ");
		return ["error: Your local changes to the following files would be overwritten by merge:", `  ${paths}`];
	}
}

/** What is staged would pass for part of the merge, and an abort would throw it away. */
export function requireCleanIndex(repo: Repository, index: Index, oursTree: ObjectId): void {
	if (index.treeCache?.known?.id === oursTree) return;
	const losses = compareTreeToIndex(repo, oursTree, index, "index", {}).map(
		({ path }): Loss => ({ kind: "staged", path }),
	);
	if (losses[0]) throw new StagedChanges(losses[0], losses);
}

/**
 * Changes `index`, which the caller has locked and will write. If work would be lost it throws a `Refusal`, before
 * anything has changed. Returns false if some file could not be written, which has been reported.
 */
export function* checkoutMerge(
	repo: Repository,
	index: Index,
	oursTree: ObjectId,
	merge: Pick<TreeMerge, "tree" | "conflicts">,
	overwritesIgnored = true,
): Steps<boolean> {
	const plan = yield* planCheckout(repo, index, oursTree, merge, overwritesIgnored);
	return yield* applyPlan(repo, index, plan, merge.conflicts);
}

export function* applyPlan(
	repo: Repository,
	index: Index,
	plan: Checkout,
	conflicts: TreeMerge["conflicts"],
): Steps<boolean> {
	const kept = new Set(plan.entries.map(({ path }) => path));
	index.exchange(
		plan.paths.filter((path) => !kept.has(path)),
		plan.entries,
	);

	const writer = new FileWriter(repo, index, { indexFirst: true });
	for (const file of plan.removals.values()) yield writer.remove(file);
	const written: IndexEntry[] = [];
	for (const entry of plan.writes) {
		const fresh = yield* orReport(repo, writer.write(entry));
		if (fresh) index.verified.add(fresh);
		if (fresh) written.push(fresh);
		yield;
	}
	index.exchange([], written);
	index.exchange(
		conflicts.map(({ path }) => path),
		conflicts.map((stage) => newEntry(stage)),
	);
	index.resolveUndo.clear();
	return written.length === plan.writes.size;
}

export function* planCheckout(
	repo: Repository,
	index: Index,
	oursTree: ObjectId,
	{ tree, conflicts }: Pick<TreeMerge, "tree" | "conflicts">,
	overwritesIgnored: boolean,
): Steps<Checkout> {
	const staged = (version: FileVersion | undefined): StagedFile | undefined => version && { ...version, stage: 0 };
	const changes = new Map(
		compareTrees(repo, oursTree, tree).map(({ path, before, after }) => [path, [staged(before), staged(after)]]),
	);
	// The user needs a file in conflict even where a sparse checkout has left it out.
	const unmerged = new Set(conflicts.map(({ path }) => path));
	const inPatterns = sparsePatterns(repo);
	for (const path of inPatterns ? unmerged : [])
		if (!changes.has(path) && index.get(path)?.skipWorktree) changes.set(path, []);
	yield* refreshIndex(repo, index, {
		ignoreSubmodules: true,
		only: ({ path }) => changes.has(path) || unmerged.has(path),
	});

	const guard = new Guard(repo, index, overwritesIgnored);
	const plan = new Plan(repo, {
		guard,
		isWanted: inPatterns && ((file) => unmerged.has(file.path) || inPatterns(file)),
		updatesFiles: true,
		discardsChanges: false,
		discardsUntracked: false,
		repairsFiles: false,
	});
	const rule = twoWay(false, false);
	for (const [path, versions] of changes) {
		const row = { path, current: index.stagesOf(path)[0], versions };
		yield yield* plan.follow(row, versions.length > 0 ? rule(row) : { action: "keep" });
	}
	// Some conflicts leave our file as it is. An abort would still overwrite it, so it must hold no changes either.
	for (const path of unmerged) {
		const entry = changes.has(path) ? undefined : index.get(path);
		if (entry && (yield* guard.hasChanges(entry))) plan.losses.push({ kind: "modified", path });
	}
	for (const entry of plan.writes)
		for (const { path } of index.obstacles(entry.path, 0))
			if (!changes.has(path)) plan.losses.push({ kind: "staged", path });
	if (plan.losses[0]) throw new Refusal(plan.losses[0], plan.losses);
	repo.objects.expect(() => blobsOf(plan.writes));
	const absent = [...plan.writes].find(({ id, mode }) => mode !== Mode.gitlink && !repo.objects.has(id));
	if (absent) throw unreadable(absent);
	return { entries: plan.entries, writes: plan.writes, removals: plan.removals, paths: [...changes.keys()] };
}
