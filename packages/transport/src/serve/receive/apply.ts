/** Moves the refs of a push, each from the value that the client saw. */

import { PlumbError, RefTransaction, type RefUpdate } from "@gitplumb/core/internal";
import { type WorktreeUse, worktreeUses } from "@gitplumb/refs/internal";
import { changeShallow } from "../../shallow/file.js";
import { updateWorkTree } from "./checkout.js";
import type { Push, Update } from "./push.js";
import { followerOf, judge } from "./verdict.js";

/** A mirror pushes `origin/HEAD` along with the branch that it leads to. They are one ref, and must agree. */
function foldAliases(push: Push): void {
	const { repo, refs } = push;
	const byName = new Map(push.updates.map((update) => [refs.namespace + update.name, update]));
	for (const update of push.standing) {
		const { name, isSymbolic, isBroken } = repo.refs.resolve(refs.namespace + update.name);
		const twin = isSymbolic ? byName.get(name) : undefined;
		if (isSymbolic && (isBroken || !name.startsWith(refs.namespace))) {
			push.tell("error", `refusing update to broken symref '${update.name}'`);
			update.refusal = "broken symref";
		} else if (twin && (twin.oldId !== update.oldId || twin.newId !== update.newId)) {
			push.tell("error", `refusing inconsistent update between symref '${update.name}' and its target '${twin.name}'`);
			update.refusal = twin.refusal = "inconsistent aliased update";
		} else if (twin) update.isSettled = true;
	}
}

function refUpdateOf(push: Push, update: Update): RefUpdate {
	const { repo, refs } = push;
	const name = refs.namespace + update.name;
	const expected = update.oldId === repo.format.zero ? null : { id: update.oldId };
	if (!push.deletes(update)) return { name, value: { id: update.newId }, expected, message: "push" };
	if (expected && repo.objects.has(expected.id)) return { name, value: null, expected, message: "push" };
	// A ref whose object is lost has to be deletable. One that is sound has been made since the client looked.
	const present = repo.refs.resolve(name).id;
	if (present !== undefined && repo.objects.has(present)) return { name, value: null, expected, message: "push" };
	update.isVoid = present === undefined;
	push.tell("warning", update.isVoid ? "deleting a non-existent ref" : "allowing deletion of corrupt ref");
	return { name, value: null, message: "push" };
}

/** The shallow file changes only once the refs are locked and known to be able to move. */
async function commit(push: Push, updates: readonly Update[]): Promise<void> {
	const { repo, peer, isAtomic } = push;
	if (updates.length === 0) return;
	const transaction = new RefTransaction(repo, { partial: !isAtomic });
	const origins = new Map(updates.map((update) => [refUpdateOf(push, update), update]));
	try {
		for (const change of origins.keys()) transaction.add(change);
		await peer.perform(transaction.prepare());
		for (const { update, error } of transaction.rejected) {
			push.tell("error", error.message);
			(origins.get(update) as Update).refusal = error.reason;
		}
		const shallow = updates.flatMap(({ refusal, roots = [] }) => (refusal === undefined ? roots : []));
		if (shallow.length > 0) await changeShallow(repo, { shallow, unshallow: [] });
		transaction.commit();
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		// One ref that is locked or broken is no reason to turn the others down.
		if (!isAtomic && updates.length > 1 && /^(LOCKED|CORRUPT|BAD_INPUT)$/.test(error.code)) {
			transaction.release();
			for (const update of updates) if (update.refusal === undefined) await commit(push, [update]);
			return;
		}
		push.tell("error", error.message);
		for (const update of updates) update.refusal ??= isAtomic ? "atomic transaction failed" : "failed to update ref";
	} finally {
		transaction.release();
	}
}

async function applyBatch(push: Push, worktrees: readonly WorktreeUse[], batch: readonly Update[]): Promise<void> {
	const { repo, isAtomic } = push;
	const open = (): Update[] => batch.filter(({ refusal, isSettled }) => refusal === undefined && !isSettled);
	const isDoomed = (): boolean => isAtomic && push.standing.length < push.updates.length;
	for (const update of open()) {
		update.refusal = await judge(push, worktrees, update);
		if (update.refusal !== undefined && isAtomic) break;
	}
	for (const update of open()) {
		const workTree = followerOf(push, worktrees, update);
		if (workTree === undefined || isDoomed()) continue;
		// Files must not move for an update that is bound to fail because someone else was quicker.
		const present = repo.refs.resolve(push.refs.namespace + update.name).id ?? repo.format.zero;
		if (present === update.oldId) update.refusal = await updateWorkTree(push, workTree, update.newId);
	}
	if (isDoomed()) push.refuseAll("atomic push failure");
	else await commit(push, open());
}

export async function applyUpdates(push: Push): Promise<void> {
	const { repo, updates, isAtomic } = push;
	foldAliases(push);
	const worktrees = worktreeUses(repo);
	// Deletions go first, so that `topic/a` can take the place of `topic`.
	const inTurn = [true, false].map((deletes) => updates.filter((update) => push.deletes(update) === deletes));
	for (const batch of isAtomic ? [updates] : inTurn) await applyBatch(push, worktrees, batch);
}
