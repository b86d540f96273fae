/** What a walk notes on the commits that it meets. */

import type { CommitNode } from "@gitplumb/core/internal";

export const Mark = {
	/** It has been put in the queue. */
	queued: 1,
	/** Its parents have been. */
	expanded: 2,
	/** It is outside the range. */
	excluded: 4,
	/** It was named as the range's lower end. */
	bottom: 8,
	/** It is on the left side of `a...b`. */
	left: 16,
	/** It changes none of the paths: TREESAME, in the words of Git's manual. */
	unchanged: 32,
	/** It differs from its first parent. */
	pulls: 64,
	/** It has been listed, or is never to be. */
	done: 128,
	/** It is a parent of a listed commit. */
	adjacent: 256,
	boundary: 512,
	/** The other side of `a...b` has a commit with the same patch. */
	equivalent: 1024,
	/** It is behind a commit that `--ancestry-path=` names. */
	behindWaypoint: 2048,
} as const;

export function isExcluded({ marks }: CommitNode): boolean {
	return (marks & Mark.excluded) !== 0;
}

/** Whether a commit has a say in the shape of simplified history: it is in the range, or is its named end. */
export function matters({ marks }: CommitNode): boolean {
	return (marks & (Mark.excluded | Mark.bottom)) !== Mark.excluded;
}
