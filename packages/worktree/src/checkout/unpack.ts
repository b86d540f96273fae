/**
 * Reading trees into the index and the work tree, which is the heart of `read-tree`, `reset` and `switch`:
 *
 *     rows (index | trees)  ->  a rule's verdict on each  ->  a plan, checked against the files  ->  writes
 */

import {
	Index,
	type IndexEntry,
	Mode,
	type ObjectId,
	PlumbError,
	type Progress,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { Guard } from "./guard.js";
import { Plan } from "./plan.js";
import { Refusal } from "./refusal.js";
import { blockedBy, rowsOf } from "./rows.js";
import { graft, oneWay, type Rule, threeWay, twoWay } from "./rules.js";
import { collapseDirectories, sparsePatterns } from "./sparse.js";
import { cacheFor, listTree, type TreeListing } from "./tree-listing.js";
import { blobsOf, FileWriter, orReport, unreadable } from "./writer.js";

export interface UnpackOptions {
	/** Whether two trees are a move from one to the other, and more a three-way merge. If not, they are laid over each other. */
	readonly merge: boolean;
	/** Add the one tree below this directory, which has a final slash, and keep the rest. */
	readonly prefix?: string | undefined;
	/** Whether the files are left out of it, only checked, or brought in line. */
	readonly files: "ignore" | "check" | "update";
	/** What may be thrown away: conflicts and changes to tracked files, or untracked files as well. */
	readonly discard?: "changes" | "everything" | undefined;
	readonly keepIgnored?: boolean | undefined;
	readonly ignoreSparse?: boolean | undefined;
	readonly aggressive?: boolean | undefined;
	readonly trivial?: boolean | undefined;
}

/** Changes nothing, and throws a `Refusal` if work would be lost. */
export function* planUnpack(
	repo: Repository,
	index: Index,
	trees: readonly ObjectId[],
	options: UnpackOptions,
): Steps<Unpacking> {
	index.expand();
	const listings: TreeListing[] = [];
	for (const tree of trees) listings.push(yield* listTree(repo, tree, index, options.prefix));
	const updatesFiles = options.files === "update";
	const plan = new Plan(repo, {
		guard: options.files === "ignore" ? undefined : new Guard(repo, index, !options.keepIgnored),
		isWanted: updatesFiles && !options.ignoreSparse ? sparsePatterns(repo) : undefined,
		updatesFiles,
		discardsChanges: options.discard !== undefined,
		discardsUntracked: options.discard === "everything",
		repairsFiles: updatesFiles && options.discard !== undefined && trees.length === 1,
	});
	const rule = ruleFor(index, listings, options);
	const columns = listings.map(({ files }) => files);
	for (const row of rowsOf(index.entries, columns)) yield yield* plan.follow(row, rule(row));
	plan.settleClashes();

	const [loss] = plan.losses;
	if (loss) throw new Refusal(loss, plan.losses);
	if (options.trivial && plan.entries.some(({ stage }) => stage > 0))
		throw new PlumbError("UNMERGED", "Merge requires file-level merging");
	repo.objects.expect(() => blobsOf(plan.writes));
	const absent =
		updatesFiles && [...plan.writes].find(({ id, mode }) => mode !== Mode.gitlink && !repo.objects.has(id));
	if (absent) throw unreadable(absent);

	const next = new Index(index.version, plan.entries, () => []);
	const nearest = options.prefix === undefined ? listings.at(-1) : { files: index.entries, cache: index.treeCache };
	next.treeCache = nearest && cacheFor(plan.entries, nearest);
	next.shared = index.shared;
	next.timestamp = index.timestamp;
	next.hasUntrackedCache = index.hasUntrackedCache;
	next.monitorMarks = index.monitorMarks;
	for (const entry of plan.entries) if (index.verified.has(entry)) next.verified.add(entry);
	return { next, plan: updatesFiles ? plan : undefined };
}

export interface Unpacking {
	readonly next: Index;
	/** Absent if no file is to change. */
	readonly plan: Plan | undefined;
}

function ruleFor(index: Index, listings: readonly TreeListing[], options: UnpackOptions): Rule {
	if (options.prefix !== undefined) return graft;
	if (!options.merge || listings.length < 2) return oneWay;
	if (listings.length === 2)
		return twoWay(index.timestamp === 0 && index.entries.length === 0, options.discard !== undefined);
	return threeWay(
		listings.map(({ files }) => blockedBy(files)),
		options.aggressive ?? false,
	);
}

/** Leaves the next index ready to be written. Returns false if some file could not be, which has been reported. */
export function* carryOut(repo: Repository, { next, plan }: Unpacking, progress?: Progress): Steps<boolean> {
	let isComplete = true;
	if (plan) {
		warnOfLeftovers(repo, plan.leftBehind);
		const writer = new FileWriter(repo, next, { indexFirst: true });
		const meter = progress?.startDelayed("Updating files", plan.writes.size);
		for (const file of plan.removals.values()) yield writer.remove(file);
		for (const [position, entry] of next.entries.entries()) {
			if (!plan.writes.has(entry)) continue;
			const written: IndexEntry | undefined = yield* orReport(repo, writer.write(entry));
			if (written) next.verified.add(next.amend(position, written));
			else isComplete = false;
			yield meter?.update();
		}
		meter?.finish();
	}
	collapseDirectories(repo, next);
	return isComplete;
}

function warnOfLeftovers({ context }: Repository, paths: readonly string[]): void {
	if (paths.length === 0) return;
	const list = paths.map((path) => `\t${path}\n`).join("");
	context.notify(`warning: The following paths are not up to date and were left despite sparse patterns:\n${list}`);
}
