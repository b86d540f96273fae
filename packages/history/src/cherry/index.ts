import type { ObjectId, Repository } from "@gitplumb/core";
import { requireCommit } from "../commits.js";
import { copiedCommits } from "../walk/cherry.js";
import { Walk } from "../walk/walk.js";

export interface CherryOptions {
	/** HEAD by default. */
	readonly head?: string | undefined;
	/** Leave out this commit and its ancestors. */
	readonly limit?: string | undefined;
}

export interface CherryCommit {
	readonly id: ObjectId;
	/** Whether upstream has a commit that makes the same change. */
	readonly isUpstream: boolean;
}

/** The commits that `upstream` lacks, oldest first and without merges. */
export function cherry(repo: Repository, upstream: string, options: CherryOptions = {}): CherryCommit[] {
	const commitOf = (name: string): ObjectId => requireCommit(repo, name, `unknown commit ${name}`);
	const [head, theirs] = [commitOf(options.head ?? "HEAD"), commitOf(upstream)];
	const ends = options.limit === undefined ? [theirs] : [theirs, commitOf(options.limit)];
	const tips = [{ id: head }, ...ends.map((id) => ({ id, excluded: true }))];
	const ours = Array.from(new Walk(repo, { tips, maxParents: 1, reverse: true }), ({ node }) => node);
	const left = [
		{ id: theirs, isLeft: true },
		{ id: head, excluded: true },
	];
	const copied = copiedCommits(repo, ours, new Walk(repo, { tips: left }));
	return ours.map((node) => ({ id: node.id, isUpstream: copied.has(node) }));
}
