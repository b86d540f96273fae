/** A look inside a submodule's own work tree. */

import {
	findUntracked,
	IgnoreRules,
	openSubmodule,
	Pathspec,
	peelTo,
	type Repository,
	readIndex,
} from "@gitplumb/core/internal";
import type { Change, Dirt } from "./change.js";
import { compareIndexToWorkTree, compareTreeToIndex } from "./staged.js";

/** What the submodule at `path` has not committed, if anything. `isReal` tells a change from a mere touch. */
export function dirtIn(
	repo: Repository,
	path: string,
	countsUntracked: boolean,
	isReal: (submodule: Repository, change: Change) => boolean,
): Dirt | undefined {
	const submodule = openSubmodule(repo, path);
	if (!submodule) return undefined;
	try {
		const index = readIndex(submodule);
		const head = submodule.refs.resolve("HEAD").id;
		const unstaged = compareIndexToWorkTree(submodule, index, {
			dirtOf: (inner) => dirtIn(submodule, inner, countsUntracked, isReal),
		}).filter((change) => isReal(submodule, change));
		const isOnlyUntracked = ({ before, after }: Change): boolean =>
			before?.id === after?.id && after?.dirty?.modified === false;
		const modified =
			!unstaged.every(isOnlyUntracked) ||
			compareTreeToIndex(submodule, head && peelTo(submodule, head, "tree"), index, "index", {}).length > 0;
		const findsFiles = (): boolean => {
			const query = { pathspec: new Pathspec(submodule, []), rules: new IgnoreRules(submodule, index) };
			return findUntracked(submodule, index, { ...query, directories: "filled" }).untracked.length > 0;
		};
		const untracked = countsUntracked && (unstaged.some(({ after }) => after?.dirty?.untracked) || findsFiles());
		return modified || untracked ? { modified, untracked } : undefined;
	} finally {
		submodule.close();
	}
}
