/** The frame around a merge that ends in the work tree: the index's lock, the refusals, the messages and the exit status. */

import type { Call } from "@gitplumb/cli";
import { lockIndex, type ObjectId, readIndex, type Steps, writeIndex } from "@gitplumb/core/internal";
import { collapseDirectories, Refusal } from "@gitplumb/worktree/internal";
import type { TreeMerge } from "../tree/merge.js";
import { applyPlan, planCheckout, requireCleanIndex } from "./merge.js";
import { markBegun, recordResult } from "./state.js";

export const CONFLICT_STATUS = 1;
/** Nothing has changed. */
export const REFUSED_STATUS = 2;

export interface Manner {
	readonly overwritesIgnored?: boolean | undefined;
	/** What is staged stays so, as it may in a fast-forward. */
	readonly carriesStaged?: boolean | undefined;
	/** Leave the marks by which `merge --abort` knows a merge that was killed. */
	readonly isMarked?: boolean | undefined;
	readonly quiet?: boolean | undefined;
}

export async function carryOut(
	{ repo, context, stdout, perform }: Pick<Call, "repo" | "context" | "stdout" | "perform">,
	oursTree: ObjectId,
	merging: Steps<TreeMerge>,
	manner: Manner,
): Promise<number> {
	repo.requireWorkTree();
	const lock = lockIndex(repo);
	try {
		const index = readIndex(repo);
		if (!manner.carriesStaged) requireCleanIndex(repo, index, oursTree);
		const merge = await perform(merging);
		const plan = await perform(planCheckout(repo, index, oursTree, merge, manner.overwritesIgnored ?? true));
		(manner.isMarked ? markBegun : recordResult)(repo, merge.tree);
		const isComplete = await perform(applyPlan(repo, index, plan, merge.conflicts));
		collapseDirectories(repo, index);
		writeIndex(repo, index, lock, "files updated");
		for (const { text } of merge.clean && manner.quiet ? [] : merge.messages) stdout.line(text);
		// A file that could not be written needs the user's hand, just as a conflict does.
		return merge.clean && isComplete ? 0 : CONFLICT_STATUS;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		for (const line of error.report(repo, "merge")) context.notify(line);
		return REFUSED_STATUS;
	} finally {
		lock.discard();
	}
}
