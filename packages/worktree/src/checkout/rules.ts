/** What becomes of one path when trees are read into the index: the tables of git-read-tree(1). No file is looked at. */

import { badInput, type StagedFile } from "@gitplumb/core/internal";
import type { Row } from "./rows.js";
import { isSameFile } from "./tree-listing.js";

export type Verdict =
	/** The index stays as it is, with or without an entry. */
	| { readonly action: "keep" }
	| { readonly action: "take"; readonly version: StagedFile }
	| { readonly action: "remove" }
	/** Something that is staged would be lost. */
	| { readonly action: "refuse" }
	| { readonly action: "conflict"; readonly stages: readonly StagedFile[] };

export type Rule = (row: Row) => Verdict;

const KEEP: Verdict = { action: "keep" };
const REMOVE: Verdict = { action: "remove" };
const REFUSE: Verdict = { action: "refuse" };

function become(version: StagedFile | undefined): Verdict {
	return version ? { action: "take", version } : REMOVE;
}

/** The index becomes the tree. Of several trees, the last that has a path wins. */
export const oneWay: Rule = ({ versions }) => become(versions.findLast((version) => version !== undefined));

/** The tree joins what the index has. */
export const graft: Rule = ({ path, current, versions: [version] }) => {
	if (current && version) throw badInput(`Entry '${path}' overlaps with '${path}'.  Cannot bind.`);
	return version ? become(version) : KEEP;
};

/**
 * From one tree to another, carrying along what is staged. Before the first checkout there is no index, and
 * the lack of an entry does not mean that its removal is staged.
 */
export function twoWay(isFirstCheckout: boolean, dropsConflicts: boolean): Rule {
	return ({ current, versions: [from, to] }) => {
		if (current && current.stage > 0) return dropsConflicts || isSameFile(from, to) ? become(to) : REFUSE;
		if (!current && (!to || isFirstCheckout)) return become(to);
		if (isSameFile(from, to) || isSameFile(current, to)) return KEEP;
		return isSameFile(current, from) ? become(to) : REFUSE;
	};
}

/**
 * Ancestors, then ours, then theirs. Only what needs no look inside a file is resolved. `isBlocked` says for
 * each tree whether a path clashes with a directory or file in it, which counts as a change on that side.
 */
export function threeWay(isBlocked: readonly ((path: string) => boolean)[], aggressive: boolean): Rule {
	return ({ path, current, versions }) => {
		const [ours, theirs] = versions.slice(-2);
		const ancestors = versions.slice(0, -2);
		const blocked = versions.map((version, i) => !version && isBlocked[i]?.(path));
		const agree = isSameFile(ours, theirs);
		const isUnchanged = (side: StagedFile | undefined): boolean =>
			!agree && ancestors.some((ancestor, i) => !blocked[i] && isSameFile(ancestor, side));
		const [weKept, theyKept] = [isUnchanged(ours), isUnchanged(theirs)];

		const takesTheirs = theirs !== undefined && weKept && !theyKept && !blocked.at(-2);
		const isExpected = isSameFile(current, ours) || (takesTheirs && isSameFile(current, theirs));
		if (current && (current.stage > 0 || !isExpected)) return REFUSE;
		if (takesTheirs) return become(theirs);
		if (ours && (agree || (theyKept && !weKept && !blocked.at(-1)))) return become(ours);
		if (!ours && !theirs && ancestors.includes(undefined)) return KEEP;
		if (aggressive && (ours ? !theirs && weKept : !theirs || theyKept)) return ours ? REMOVE : KEEP;

		// If each side equals a different ancestor, no ancestor is the right one to show.
		const ancestor = weKept && theyKept ? undefined : ancestors.find((version) => version !== undefined);
		const stages = [ancestor, ours, theirs].flatMap((version, i) => (version ? { ...version, stage: i + 1 } : []));
		return { action: "conflict", stages };
	};
}
