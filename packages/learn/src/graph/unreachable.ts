/** The objects that nothing leads to: one that was only just made, or a commit that a reset has left behind. */

import { Mode, type ObjectId } from "@gitplumb/core/internal";
import type { Drawing } from "./nodes.js";

/** Finding them means reading every object. */
export const MOST_OBJECTS_SEARCHED = 5000;

export interface Unreachable {
	readonly all: ReadonlySet<ObjectId>;
	/** Those that not even another unreachable object points at. */
	readonly tips: readonly ObjectId[];
}

/** Nothing if the repository is too large. */
export function findUnreachable(drawing: Drawing, starts: readonly ObjectId[]): Unreachable | undefined {
	const all = new Set<ObjectId>();
	for (const id of drawing.repo.objects.allIds()) if (all.add(id).size > MOST_OBJECTS_SEARCHED) return undefined;
	const pointedAtBy = (id: ObjectId): ObjectId[] => {
		const { commit, entries = [], target } = drawing.contentsOf(id);
		if (commit) return [commit.tree, ...commit.parents];
		return target ? [target.id] : entries.filter(({ mode }) => mode !== Mode.gitlink).map((entry) => entry.id);
	};
	const reached = new Set(starts);
	for (const id of reached) {
		all.delete(id);
		for (const next of pointedAtBy(id)) reached.add(next);
	}
	const held = new Set([...all].flatMap(pointedAtBy));
	return { all, tips: [...all].filter((id) => !held.has(id)) };
}
