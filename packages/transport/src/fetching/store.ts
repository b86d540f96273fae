/** Moving the local refs, once their objects are here. */

import { applyRefUpdates, PlumbError, RefRejection, type Repository } from "@gitplumb/core/internal";
import { worktreeUses } from "@gitplumb/refs/internal";
import { displayUrl } from "../address/url.js";
import { updateEach } from "../remotes/apply.js";
import type { Outcome } from "./verdict.js";

/** A branch that moved under a work tree would make its files look like a change that undoes the fetch. */
export function refuseCheckedOut(repo: Repository, names: readonly (string | undefined)[]): void {
	const branches = names.filter((name) => name?.startsWith("refs/heads/"));
	for (const { path, head, rebasing, bisecting, updating } of branches.length > 0 ? worktreeUses(repo) : []) {
		const used = [head, rebasing, bisecting, ...updating].find((name) => name && branches.includes(name));
		if (used)
			throw new PlumbError("WOULD_LOSE_WORK", `refusing to fetch into branch '${used}' checked out at '${path}'`);
	}
}

/** Makes the changes, and turns the outcomes of those that fail into failures. Returns whether all were made. */
export function storeOutcomes(
	repo: Repository,
	remote: string,
	outcomes: readonly Outcome[],
	atomic: boolean,
): boolean {
	const { notify } = repo.context;
	const isRejected = outcomes.some(({ flag }) => flag === "!");
	const updates = outcomes.flatMap(({ update }) => update ?? []);
	if (atomic) {
		if (!isRejected && updates.length > 0) applyRefUpdates(repo, updates);
		return !isRejected;
	}
	// Deletions go first, since a new ref may need the name of a pruned one for a directory.
	const failures = new Map(
		[true, false].flatMap((deletes) => [
			...updateEach(
				repo,
				updates.filter(({ value }) => (value === null) === deletes),
			),
		]),
	);
	let hasConflict = false;
	for (const outcome of outcomes) {
		const error = outcome.update && failures.get(outcome.update);
		if (!error) continue;
		Object.assign(outcome, { flag: "!", reason: "unable to update local ref" });
		if (error instanceof RefRejection && error.reason === "refname conflict") hasConflict = true;
		notify(`error: ${error.message}`);
	}
	if (hasConflict) {
		notify("error: some local refs could not be updated; try running");
		notify(` 'plumb remote prune ${displayUrl(remote)}' to remove any old, conflicting branches`);
	}
	return !isRejected && failures.size === 0;
}
