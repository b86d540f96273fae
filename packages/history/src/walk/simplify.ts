/** "History Simplification" in git-rev-list(1): which commits explain some paths, and how those are connected. */

import { type CommitNode, type CommitPool, independentNodes, type ObjectId } from "@gitplumb/core/internal";
import { isExcluded, Mark, matters } from "./marks.js";
import { PathComparer } from "./paths.js";
import type { WalkSettings } from "./settings.js";

/** A commit's parent, and whether the two are the same in the paths. */
interface Link {
	readonly parent: CommitNode;
	readonly isSame: boolean;
}

function isUnchanged({ marks }: CommitNode): boolean {
	return (marks & Mark.unchanged) !== 0;
}

/** A merge changes nothing if it equals every parent that matters, or every parent if none does. */
function changesNothing(links: readonly Link[]): boolean {
	const mattering = links.filter(({ parent }) => matters(parent));
	return (mattering.length > 0 ? mattering : links).every(({ isSame }) => isSame);
}

export class Simplifier {
	private readonly pool: CommitPool;
	private readonly settings: WalkSettings;
	private readonly comparer: PathComparer | undefined;
	/** Kept for the merges of a full history, whose verdict can change as more becomes known of their parents. */
	private readonly links = new Map<CommitNode, readonly Link[]>();

	constructor(pool: CommitPool, settings: WalkSettings) {
		this.pool = pool;
		this.settings = settings;
		this.comparer = settings.paths && new PathComparer(pool.repo, settings.paths);
	}

	/** Notes whether a commit changes the paths. A merge that took them all from one parent loses its other parents. */
	judge(node: CommitNode): void {
		const { settings, pool } = this;
		const { emptyTree } = pool.repo.format;
		if (node.parents.length === 0 && this.isSame(emptyTree, node)) node.marks |= Mark.unchanged;
		if (node.parents.length <= (settings.sparse ? 1 : 0)) return;
		const links: Link[] = [];
		for (const parent of settings.firstParent ? node.parents.slice(0, 1) : node.parents) {
			const isSame = this.isSame(pool.load(parent).tree, node);
			if (isSame && !settings.fullHistory && matters(parent)) {
				node.parents = [parent];
				if (!settings.showPulls || links.length === 0) node.marks |= Mark.unchanged;
				return;
			}
			if (!isSame && links.length === 0) node.marks |= Mark.pulls;
			if (!isSame && settings.removeEmpty && this.comparer?.isSame(emptyTree, parent.tree)) parent.parents = [];
			links.push({ parent, isSame });
		}
		// A parent that is not followed is not compared either, but it still outweighs one that does not matter.
		const unfollowed = node.parents.slice(links.length, 2).map((parent) => ({ parent, isSame: true }));
		if (changesNothing([...links, ...unfollowed])) node.marks |= Mark.unchanged;
		if (settings.fullHistory && links.length > 1) this.links.set(node, links);
	}

	/** For when the range is known, and with it which parents matter. */
	judgeMergesAgain(): void {
		for (const [node, links] of this.links) if (changesNothing(links)) node.marks |= Mark.unchanged;
	}

	/** Where parents are shown, a merge that changes nothing is still needed if it ties two lines together. */
	hides(node: CommitNode): boolean {
		const { sparse, rewritesParents, tracksChildren, showPulls } = this.settings;
		if (sparse || !isUnchanged(node)) return false;
		if (!rewritesParents && !tracksChildren) return true;
		return !(showPulls && node.marks & Mark.pulls) && node.parents.filter(matters).length < 2;
	}

	/** Passes over hidden ancestors. `visit` has to see to it that a commit has been judged. */
	rewriteParents(node: CommitNode, visit: (node: CommitNode) => void): void {
		const nearest = new Set<CommitNode>();
		for (let parent of node.parents) {
			for (;;) {
				visit(parent);
				const isHidden = !isExcluded(parent) && isUnchanged(parent);
				if (isHidden && parent.parents.length === 0) break;
				const next = isHidden ? this.soleParent(parent) : undefined;
				if (!next) {
					nearest.add(parent);
					break;
				}
				parent = next;
			}
		}
		node.parents = [...nearest];
	}

	/** `--simplify-merges`, on commits that are sorted children first. Returns those that remain. */
	dropNeedlessMerges(commits: readonly CommitNode[]): CommitNode[] {
		const standIns = new Map<CommitNode, CommitNode>();
		const standInFor = (node: CommitNode): CommitNode => standIns.get(node) ?? node;
		for (const node of commits.toReversed()) {
			if (isExcluded(node)) continue;
			const links = this.links.get(node);
			if (links) {
				this.dropNeedlessParents(
					node,
					links.map(({ parent, isSame }) => ({ parent: standInFor(parent), isSame })),
				);
			} else node.parents = node.parents.map((parent, i) => (i === 0 ? standInFor(parent) : parent));
			const isNeeded = !isUnchanged(node) || (this.settings.showPulls && node.marks & Mark.pulls);
			const parent = isNeeded ? undefined : this.soleParent(node);
			if (parent) standIns.set(node, parent);
		}
		return commits.filter((node) => !standIns.has(node));
	}

	private dropNeedlessParents(node: CommitNode, all: readonly Link[]): void {
		const links = all.filter((link) => link === all.find(({ parent }) => parent === link.parent));
		const parents = links.map(({ parent }) => parent);
		const useful = independentNodes(this.pool, parents).filter(
			(parent) => parents.length === 1 || parent.parents.length > 0 || !isUnchanged(parent),
		);
		// The parent that the content came from is part of the explanation, however redundant it is as an ancestor.
		const sources = links.filter(({ isSame }) => isSame);
		const rescued = sources.some(({ parent }) => useful.includes(parent)) ? undefined : sources[0];
		const kept = links.filter((link) => link === rescued || useful.includes(link.parent));
		node.parents = kept.map(({ parent }) => parent);
		if (kept.length > 1) {
			if (kept.length < links.length && changesNothing(kept)) node.marks |= Mark.unchanged;
			return;
		}
		const isSame = kept[0]
			? kept[0].isSame && !this.settings.sparse
			: this.isSame(this.pool.repo.format.emptyTree, node);
		node.marks = isSame ? node.marks | Mark.unchanged : node.marks & ~Mark.unchanged;
	}

	private soleParent({ parents }: CommitNode): CommitNode | undefined {
		if (parents.length < 2 || this.settings.firstParent) return parents[0];
		const [only, rival] = parents.filter(matters);
		return rival ? undefined : only;
	}

	private isSame(before: ObjectId, node: CommitNode): boolean {
		const { repo } = this.pool;
		const isRoot = node.parents.length === 0;
		if (!isRoot && this.settings.keeps?.(node.id)) return false;
		return this.comparer?.isSame(before, node.tree) ?? (!isRoot || node.tree === repo.format.emptyTree);
	}
}
