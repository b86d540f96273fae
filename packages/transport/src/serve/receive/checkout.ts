/** `receive.denyCurrentBranch=updateInstead`: a push to the branch that is checked out brings its files along. */

import {
	findRepository,
	foreignContext,
	type ObjectId,
	PlumbError,
	peelTo,
	type Repository,
	readIndex,
	refreshIndex,
	type Steps,
} from "@gitplumb/core/internal";
import { compareTreeToIndex, pathspecOf } from "@gitplumb/diff/internal";
import { readTreeSteps } from "@gitplumb/worktree/internal";
import { callsOf, relayAll } from "./hooks.js";
import type { Push } from "./push.js";

/** Returns why it cannot be done. */
function* moveFiles(repo: Repository, id: ObjectId): Steps<string | undefined> {
	const index = readIndex(repo);
	if ((yield* refreshIndex(repo, index, { ignoreSubmodules: true })).length > 0)
		return "Working directory has unstaged changes";
	const head = repo.refs.resolve("HEAD").id;
	const tree = head && peelTo(repo, head, "tree");
	if (compareTreeToIndex(repo, tree, index, "index", { pathspec: pathspecOf(repo, []) }).length > 0)
		return "Working directory has staged changes";
	yield* readTreeSteps(repo, head ? [head, id] : [id], { merge: true, update: true });
	return undefined;
}

/** Returns why it cannot be done. */
export async function updateWorkTree(push: Push, workTree: string, id: ObjectId): Promise<string | undefined> {
	const context = foreignContext(push.repo.context, workTree);
	let repo: Repository | undefined;
	try {
		repo = findRepository({ ...context, env: { ...context.env, GIT_DIR: `${workTree}/.git` } });
		const hooks = callsOf(push, "push-to-checkout", [id], { GIT_DIR: repo.gitDir, GIT_WORK_TREE: repo.workTree });
		if (hooks.length > 0) return (await relayAll(push, hooks)) ? undefined : "push-to-checkout hook declined";
		return await push.peer.perform(moveFiles(repo, id));
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		push.tell("error", error.message);
		return "Could not update working tree to new HEAD";
	} finally {
		repo?.close();
	}
}
