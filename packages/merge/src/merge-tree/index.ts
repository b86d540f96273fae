import type { ObjectId, Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { mergeNamed } from "../tree/names.js";
import { mergeSettings } from "../tree/settings.js";

export interface MergeTreeOptions {
	/** Use this in place of the commits' own merge bases. All three may then be trees. */
	readonly mergeBase?: string | undefined;
	readonly allowUnrelatedHistories?: boolean | undefined;
	/** What would follow `-X`, such as `"ours"` or `"ignore-space-change"`. */
	readonly strategyOptions?: readonly string[] | undefined;
}

export interface MergeTreeResult {
	/** It is stored, and holds the conflict markers if there are any. */
	readonly tree: ObjectId;
	/** Go by this: some conflicts concern a directory, and leave `conflicts` empty. */
	readonly clean: boolean;
	/** The versions of each path in conflict: stage 1 is the base's, 2 ours and 3 theirs. */
	readonly conflicts: readonly {
		readonly path: string;
		readonly mode: number;
		readonly id: ObjectId;
		readonly stage: number;
	}[];
	/** `kind` is a fixed phrase such as `CONFLICT (modify/delete)`, and `text` a sentence for people. */
	readonly messages: readonly { readonly kind: string; readonly paths: readonly string[]; readonly text: string }[];
}

/** Merges two commits as `merge` would, and changes no ref, index or file. Their names label the conflicts. */
export function mergeTree(
	repo: Repository,
	ours: string,
	theirs: string,
	options: MergeTreeOptions = {},
): MergeTreeResult {
	const settings = mergeSettings(repo, options.strategyOptions, "plumbing");
	return finish(mergeNamed(repo, { ...options, ours, theirs, base: options.mergeBase }, settings));
}
