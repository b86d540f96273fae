/** Walks through history, the newest commit first. */

import { lowerBound } from "../bytes/bytes.js";
import { type Commit, commitTime } from "../objects/commit.js";
import type { ObjectId } from "../objects/object.js";
import { readCommit } from "../objects/read.js";
import type { Repository } from "../repository/repository.js";

export interface WalkedCommit {
	readonly id: ObjectId;
	readonly commit: Commit;
}

/** Hands out the newest commit, and among equals the one that came first. */
class DateQueue {
	/** Oldest first, so that taking one is a `pop`. */
	readonly items: WalkedCommit[] = [];

	add(item: WalkedCommit): void {
		const time = commitTime(item.commit);
		this.items.splice(
			lowerBound(this.items.length, (i) => commitTime((this.items[i] as WalkedCommit).commit) < time),
			0,
			item,
		);
	}
}

/** Every commit that `starts` reach, themselves included. */
export function* walkByDate(repo: Repository, starts: Iterable<ObjectId>): Iterable<WalkedCommit> {
	const queue = new DateQueue();
	const seen = new Set<ObjectId>();
	const visit = (id: ObjectId): void => {
		if (!seen.has(id)) queue.add({ id, commit: readCommit(repo, id) });
		seen.add(id);
	};
	for (const id of starts) visit(id);
	for (let item = queue.items.pop(); item; item = queue.items.pop()) {
		yield item;
		for (const parent of item.commit.parents) visit(parent);
	}
}

const LEFT = 1;
const RIGHT = 2;
/** Behind a common ancestor, and so of no interest as one. */
const SUPERSEDED = 4;

/** Spreads marks from both sides towards the roots, until only superseded commits are left to visit. */
function markAncestors(
	repo: Repository,
	left: ObjectId,
	right: readonly ObjectId[],
): { common: ObjectId[]; marks: Map<ObjectId, number> } {
	const queue = new DateQueue();
	const marks = new Map<ObjectId, number>();
	const marksOf = (id: ObjectId): number => marks.get(id) ?? 0;
	const mark = (id: ObjectId, bits: number): void => {
		if ((marksOf(id) & bits) === bits) return;
		marks.set(id, marksOf(id) | bits);
		queue.add({ id, commit: readCommit(repo, id) });
	};
	mark(left, LEFT);
	for (const id of right) mark(id, RIGHT);
	const common = new Set<ObjectId>();
	while (queue.items.some(({ id }) => !(marksOf(id) & SUPERSEDED))) {
		const { id, commit } = queue.items.pop() as WalkedCommit;
		const isCommon = marksOf(id) === (LEFT | RIGHT);
		if (isCommon) common.add(id);
		for (const parent of commit.parents) mark(parent, marksOf(id) | (isCommon ? SUPERSEDED : 0));
	}
	return { common: [...common].filter((id) => !(marksOf(id) & SUPERSEDED)), marks };
}

/** The best common ancestors of two commits, newest first: those that no other common ancestor reaches. */
export function mergeBases(repo: Repository, left: ObjectId, right: ObjectId): ObjectId[] {
	const { common } = markAncestors(repo, left, [right]);
	// Clocks can be wrong, so the walk may have met an ancestor of one base before that base.
	const isBehindAnother = (id: ObjectId): boolean =>
		((markAncestors(
			repo,
			id,
			common.filter((other) => other !== id),
		).marks.get(id) ?? 0) &
			RIGHT) !==
		0;
	const timeOf = (id: ObjectId): number => commitTime(readCommit(repo, id));
	return common.length < 2 ? common : common.filter((id) => !isBehindAnother(id)).sort((a, b) => timeOf(b) - timeOf(a));
}

/** The newest commit behind `starts` whose message passes the test. */
export function searchMessages(
	repo: Repository,
	starts: Iterable<ObjectId>,
	test: (message: string) => boolean,
): ObjectId | undefined {
	for (const { id, commit } of walkByDate(repo, starts)) if (test(commit.message ?? "")) return id;
	return undefined;
}
