/** How HEAD, the index and the work tree differ, before any of it is put into words. */

import type { ObjectId, StagedFile } from "@gitplumb/core/internal";
import type { Change } from "@gitplumb/diff/internal";

export type UntrackedMode = "no" | "normal" | "all";
export type IgnoredMode = "no" | "traditional" | "matching";

export interface SubmoduleDirt {
	readonly modified: boolean;
	readonly untracked: boolean;
}

export interface SubmoduleState extends SubmoduleDirt {
	readonly newCommits: boolean;
}

/** A tracked path that is not the same in all three places. */
export interface PathState {
	readonly path: string;
	/** From HEAD to the index. */
	staged?: Change;
	/** From the index to the work tree. */
	unstaged?: Change;
	/** A path in conflict has no changes, only its stages and the mode of its file, or 0. */
	conflict?: { readonly stages: readonly StagedFile[]; readonly mode: number };
	submodule?: SubmoduleState;
}

export interface State {
	/** The commit that the index was compared with. Nothing before the first one. */
	readonly base: ObjectId | undefined;
	readonly paths: readonly PathState[];
	readonly untracked: readonly string[];
	readonly ignored: readonly string[];
	/** In a sparse checkout, the share of tracked files that are present, if that is known. */
	readonly sparse: { readonly percent: number | undefined } | undefined;
}

/** By which of the stages 1, 2 and 3 a conflict has. */
const CONFLICTS: Readonly<Record<string, readonly [code: string, label: string]>> = {
	"1": ["DD", "both deleted"],
	"2": ["AU", "added by us"],
	"12": ["UD", "deleted by them"],
	"3": ["UA", "added by them"],
	"13": ["DU", "deleted by us"],
	"23": ["AA", "both added"],
	"123": ["UU", "both modified"],
};

export function conflictKind(stages: readonly StagedFile[]): { code: string; label: string } {
	const [code, label] = CONFLICTS[stages.map(({ stage }) => stage).join("")] ?? ["UU", "both modified"];
	return { code, label };
}

/** The two letters of the short format. */
export function codeOf({ staged, unstaged, conflict }: PathState, unchanged: string): string {
	return conflict
		? conflictKind(conflict.stages).code
		: (staged?.status ?? unchanged) + (unstaged?.status ?? unchanged);
}

/** The rename or copy from which the path came, if it came from one. */
export function originOf({ staged, unstaged }: PathState): Change | undefined {
	return [staged, unstaged].find((change) => change?.status === "R" || change?.status === "C");
}

/** Why a status is shown. It is worded a little differently for a commit. */
export interface Purpose {
	readonly isForCommit?: boolean | undefined;
	readonly isAmending?: boolean | undefined;
	/** It goes below the message in the editor. */
	readonly isTemplate?: boolean | undefined;
}

/** A merge is worth a commit even if it changes nothing. */
export function isCommittable({ paths }: State, isMerging: boolean): boolean {
	return paths.some(({ staged }) => staged) || (isMerging && !paths.some(({ conflict }) => conflict));
}
