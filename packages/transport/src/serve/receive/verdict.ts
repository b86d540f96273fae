/** Whether one ref may move: the server's settings, then its `update` hook. */

import { isAncestor, isValidRefName } from "@gitplumb/core/internal";
import { usesBranch, type WorktreeUse } from "@gitplumb/refs/internal";
import { printable } from "../../protocol/pkt-line.js";
import { callsOf, relayAll } from "./hooks.js";
import type { Push, Update } from "./push.js";

const WHY_NOT_MOVE = `The files and the index there would no longer match the branch, and the next commit would undo the push.
Push to another branch or to a bare repository, or set receive.denyCurrentBranch there:
'updateInstead' moves the files too, and 'warn' or 'ignore' move only the branch.`;

const WHY_NOT_DELETE = `A clone of that repository would then have no files.
To allow it, set receive.denyDeleteCurrent there to 'warn' or 'ignore'.`;

type Stance = "ignore" | "warn" | "refuse" | "updateinstead" | "unset";

function stanceOn({ repo }: Push, variable: string): Stance {
	const value = repo.config.booleanOr(`receive.${variable}`, "ignore", "warn", "refuse", "updateinstead") ?? "unset";
	return value === true ? "refuse" : value || "ignore";
}

/** Such a name could reach a file that is no ref, so not even a hook hears of it. */
export function refuseBadNames(push: Push): void {
	for (const update of push.standing) {
		const { name } = update;
		if (isValidRefName(name) && (push.deletes(update) ? /^refs\// : /^refs\/.*\//s).test(name)) {
			if (push.refs.isHidden(name))
				update.refusal = `deny ${push.deletes(update) ? "deleting" : "updating"} a hidden ref`;
			continue;
		}
		push.tell("error", `refusing to update funny ref '${printable(name)}' remotely`);
		update.refusal = "funny refname";
	}
}

/** The work tree whose files have to follow an update. */
export function followerOf(push: Push, worktrees: readonly WorktreeUse[], update: Update): string | undefined {
	if (push.deletes(update) || stanceOn(push, "denyCurrentBranch") !== "updateinstead") return undefined;
	return worktrees.find(({ head }) => head === push.refs.namespace + update.name)?.path;
}

function checkedOutRefusal(push: Push, worktrees: readonly WorktreeUse[], update: Update): string | undefined {
	if (!worktrees.some((use) => usesBranch(use, push.refs.namespace + update.name))) return undefined;
	const stance = stanceOn(push, "denyCurrentBranch");
	if (stance === "warn") push.tell("warning", "updating the current branch");
	if (stance === "warn" || stance === "ignore" || followerOf(push, worktrees, update) !== undefined) return undefined;
	if (stance === "updateinstead" && push.deletes(update)) return undefined;
	push.tell(
		"error",
		`refusing to update checked out branch: ${update.name}${stance === "unset" ? `\n${WHY_NOT_MOVE}` : ""}`,
	);
	return "branch is currently checked out";
}

function deletionRefusal(push: Push, worktrees: readonly WorktreeUse[], { name }: Update): string | undefined {
	const { repo, refs } = push;
	if (repo.config.boolean("receive.denyDeletes") && name.startsWith("refs/heads/")) {
		push.tell("error", `denying ref deletion for ${name}`);
		return "deletion prohibited";
	}
	const stored = refs.namespace + name;
	if (repo.refs.resolve("HEAD").name !== stored && !worktrees.some((use) => usesBranch(use, stored))) return undefined;
	const stance = stanceOn(push, "denyDeleteCurrent");
	if (stance === "warn") push.tell("warning", "deleting the current branch");
	if (stance === "warn" || stance === "ignore") return undefined;
	push.tell(
		"error",
		`refusing to delete the current branch: ${name}${stance === "unset" ? `\n${WHY_NOT_DELETE}` : ""}`,
	);
	return "deletion of the current branch prohibited";
}

function rewindRefusal(push: Push, { name, oldId, newId }: Update): string | undefined {
	const { repo } = push;
	if (
		oldId === repo.format.zero ||
		!name.startsWith("refs/heads/") ||
		!repo.config.boolean("receive.denyNonFastForwards")
	)
		return undefined;
	if ([oldId, newId].some((id) => repo.objects.info(id)?.type !== "commit")) return "bad ref";
	if (isAncestor(repo, oldId, newId)) return undefined;
	push.tell("error", `denying non-fast-forward ${name} (you should pull first)`);
	return "non-fast-forward";
}

/** Returns why the update is refused. */
export async function judge(
	push: Push,
	worktrees: readonly WorktreeUse[],
	update: Update,
): Promise<string | undefined> {
	const { name, oldId, newId } = update;
	const refusal =
		checkedOutRefusal(push, worktrees, update) ??
		(push.deletes(update) ? deletionRefusal(push, worktrees, update) : rewindRefusal(push, update));
	if (refusal !== undefined || (await relayAll(push, callsOf(push, "update", [name, oldId, newId])))) return refusal;
	push.tell("error", `hook declined to update ${name}`);
	return "hook declined";
}
