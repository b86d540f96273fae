/** A look inside a submodule's own work tree. */

import {
	findRepository,
	foreignContext,
	hasCode,
	joinPath,
	peelTo,
	type Repository,
	readIndex,
} from "@gitplumb/core/internal";
import type { Change } from "./change.js";
import { compareIndexToWorkTree, compareTreeToIndex } from "./staged.js";

/** Whether the submodule at `path` has uncommitted changes to tracked files. `isReal` tells them from mere touches. */
export function hasLocalChanges(
	repo: Repository,
	path: string,
	isReal: (submodule: Repository, change: Change) => boolean,
): boolean {
	const context = foreignContext(repo.context, joinPath(repo.requireWorkTree(), path));
	let submodule: Repository;
	try {
		submodule = findRepository({ ...context, env: { ...context.env, GIT_DIR: ".git" } });
	} catch (error) {
		if (hasCode(error, "NOT_A_REPOSITORY")) return false;
		throw error;
	}
	try {
		const index = readIndex(submodule);
		const head = submodule.refs.resolve("HEAD").id;
		const isDirty = (inner: string): boolean => hasLocalChanges(submodule, inner, isReal);
		return (
			compareTreeToIndex(submodule, head && peelTo(submodule, head, "tree"), index, "index", {}).length > 0 ||
			compareIndexToWorkTree(submodule, index, { isDirty }).some((change) => isReal(submodule, change))
		);
	} finally {
		submodule.close();
	}
}
