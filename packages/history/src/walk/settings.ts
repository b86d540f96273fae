/** What a walk through history can be asked for. git-rev-list(1) explains the options that these stand for. */

import type { CommitNode, CommitPool, ObjectId, Pathspec } from "@gitplumb/core/internal";
import type { CommitOrder } from "./order.js";
import type { ReflogPosition } from "./reflogs.js";

/** An object at which a walk starts, or one at which it stops. */
export interface Tip {
	readonly id: ObjectId;
	/** As the user gave it. */
	readonly name?: string | undefined;
	readonly excluded?: boolean | undefined;
	/** Whether it is the `a` of `a...b`. */
	readonly isLeft?: boolean | undefined;
	/** Known if the name went through a tree or the index. */
	readonly path?: string | undefined;
}

/** A commit as a walk hands it out. */
export interface Visit {
	readonly node: CommitNode;
	readonly reflog?: ReflogPosition | undefined;
}

export interface WalkSettings {
	tips: readonly Tip[];
	/** Walk the reflogs of the tips in place of their ancestors. */
	walksReflogs?: boolean | undefined;
	/** List only the tips. */
	noWalk?: "sorted" | "unsorted" | undefined;
	/** Without one, a commit is listed as soon as it is the newest in sight, even if a child of it is yet to come. */
	order?: CommitOrder | undefined;
	reverse?: boolean | undefined;
	firstParent?: boolean | undefined;
	excludeFirstParentOnly?: boolean | undefined;
	maximalOnly?: boolean | undefined;
	boundary?: boolean | undefined;
	side?: "left" | "right" | undefined;
	/** What becomes of commits whose patch is on both sides, and how to tell them. */
	cherry?: { readonly action: "omit" | "mark"; find(commits: readonly CommitNode[]): CommitNode[] } | undefined;
	/** `"bottoms"` stands for the lower ends of the range. */
	ancestryPath?: readonly (ObjectId | "bottoms")[] | undefined;

	skip?: number | undefined;
	maxCount?: number | undefined;
	/** Count from the end of the list. */
	countsOldest?: boolean | undefined;
	/** The walk ends at a commit that is older. */
	since?: number | undefined;
	/** Commits that are older or newer are walked, and not listed. */
	earliest?: number | undefined;
	latest?: number | undefined;
	minParents?: number | undefined;
	maxParents?: number | undefined;
	/** Sees each commit before the other tests do, and passes on those that may be listed. */
	sift?: ((visits: Iterable<Visit>, pool: CommitPool) => Iterable<Visit>) | undefined;
	/** A test of what the commit says. */
	accepts?: ((node: CommitNode, reflog: ReflogPosition | undefined) => boolean) | undefined;

	paths?: Pathspec | undefined;
	/** Commits that simplification has to keep. With this and no paths, it keeps no others. */
	keeps?: ((id: ObjectId) => boolean) | undefined;
	fullHistory?: boolean | undefined;
	sparse?: boolean | undefined;
	simplifyMerges?: boolean | undefined;
	showPulls?: boolean | undefined;
	removeEmpty?: boolean | undefined;
	/** Give each commit its nearest listed ancestors for parents. */
	rewritesParents?: boolean | undefined;

	/** Find the whole range beforehand, so that it can be halved. */
	bisects?: boolean | undefined;
	tracksChildren?: boolean | undefined;
	/** Note by which tip each commit was reached. */
	tracksSources?: boolean | undefined;
}
