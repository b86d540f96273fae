/**
 * The walk behind `rev-list` and `log`. Where it can, it lists each commit as soon as it meets it, so that the
 * first lines of a long history come at once. Exclusions and strict orders need the whole range first.
 */

import { type CommitNode, CommitPool, isBehind, PlumbError, peel, type Repository } from "@gitplumb/core/internal";
import { Frontier } from "./frontier.js";
import { isExcluded, Mark } from "./marks.js";
import { childrenWithin, narrow, waypointsOf } from "./narrow.js";
import { sortChildrenFirst } from "./order.js";
import { openCursor, type ReflogPosition, walkReflogs } from "./reflogs.js";
import type { Visit, WalkSettings } from "./settings.js";
import { Simplifier } from "./simplify.js";

export class Walk {
	readonly pool: CommitPool;
	readonly settings: WalkSettings;
	/** Every commit that may be listed, if the range had to be walked beforehand. */
	readonly range: readonly CommitNode[] | undefined;
	private readonly frontier: Frontier;
	private readonly simplifier: Simplifier | undefined;
	private readonly children: ReadonlyMap<CommitNode, CommitNode[]> | undefined;
	private remaining: number;

	/** A pool serves one walk only. */
	constructor(repo: Repository, settings: WalkSettings, pool: CommitPool = new CommitPool(repo)) {
		this.pool = pool;
		this.settings = settings;
		this.remaining = settings.countsOldest ? Infinity : (settings.maxCount ?? Infinity);
		this.simplifier = settings.paths || settings.keeps ? new Simplifier(pool, settings) : undefined;
		this.frontier = new Frontier(pool, settings, this.simplifier);
		const tips = settings.walksReflogs ? [] : this.start();
		const { order, side, cherry, ancestryPath, maximalOnly, tracksChildren, bisects, noWalk } = settings;
		const needsRange =
			tips.some(isExcluded) || order || side || cherry || ancestryPath || maximalOnly || tracksChildren || bisects;
		this.range = needsRange && !noWalk ? this.findRange(tips) : undefined;
		this.children = tracksChildren ? childrenWithin(this.range ?? []) : undefined;
	}

	*[Symbol.iterator](): Iterator<Visit> {
		const { reverse, countsOldest, maxCount = Infinity, boundary } = this.settings;
		let visits = this.listed();
		if (countsOldest) visits = this.lastOf(visits, maxCount);
		if (boundary) visits = this.withBoundary(visits);
		yield* reverse ? [...visits].reverse() : visits;
	}

	/** Takes the last commit out of the count, for a caller that found nothing to show of it. */
	uncount(): void {
		this.remaining++;
	}

	sourceOf(node: CommitNode): string | undefined {
		return this.frontier.sources.get(node);
	}

	childrenOf(node: CommitNode): CommitNode[] {
		return this.children?.get(node)?.toReversed() ?? [];
	}

	/** Whether a commit passes the tests for being listed, and has not been yet. */
	admits(node: CommitNode, reflog?: ReflogPosition): boolean {
		const { earliest = -Infinity, latest = Infinity, minParents = 0, maxParents = Infinity, accepts } = this.settings;
		if (node.marks & (Mark.done | Mark.excluded)) return false;
		const time = reflog?.entry.committer.seconds ?? node.time;
		const { length } = node.parents;
		if (time < earliest || time > latest || length < minParents || length > maxParents) return false;
		return !this.simplifier?.hides(node) && (accepts?.(node, reflog) ?? true);
	}

	private start(): CommitNode[] {
		const { pool, frontier } = this;
		const nodes: CommitNode[] = [];
		for (const { id, name, excluded, isLeft } of this.settings.tips) {
			const target = peel(pool.repo, id);
			if (!target && !excluded) throw new PlumbError("MISSING_OBJECT", `bad object ${name ?? id}`);
			if (target?.type !== "commit") continue;
			const node = pool.get(target.id);
			node.marks |= (excluded ? Mark.excluded | Mark.bottom : 0) | (isLeft ? Mark.left : 0);
			frontier.noteSource(node, name ?? id);
			frontier.add(node);
			nodes.push(node);
		}
		// Simplification and the boundary go by the commits that have been read so far. In Git, those include all
		// that the search for the merge bases of `a...b` met, so the same search is made here.
		const left = this.simplifier || this.settings.boundary ? nodes.findLastIndex(({ marks }) => marks & Mark.left) : -1;
		if (left >= 0) isBehind(pool, nodes[left] as CommitNode, nodes.slice(left + 1, left + 2));
		for (const node of nodes) if (node.marks & Mark.bottom) frontier.excludeAncestors(node);
		return nodes;
	}

	private findRange(tips: readonly CommitNode[]): CommitNode[] {
		const { pool, settings, simplifier } = this;
		// The content of a whole history is too much to hold on to.
		pool.keepsData = false;
		const waypoints = waypointsOf(pool, settings, tips);
		const commits = this.frontier.exhaust();
		narrow(commits, settings, waypoints);
		simplifier?.judgeMergesAgain();
		const sorted = settings.order ? sortChildrenFirst(pool, commits, settings.order) : commits;
		return simplifier && settings.simplifyMerges ? simplifier.dropNeedlessMerges(sorted) : sorted;
	}

	private *candidates(): Iterable<Visit> {
		const { pool, frontier, range } = this;
		const { since = -Infinity, walksReflogs, tips } = this.settings;
		if (walksReflogs) {
			const cursors = tips.map(({ id, name }) => openCursor(pool.repo, name ?? id));
			for (const reflog of walkReflogs(pool.repo, cursors)) {
				if (reflog.entry.committer.seconds < since) continue;
				const node = pool.get(reflog.entry.newId);
				if (!(node.marks & Mark.expanded)) this.simplifier?.judge(node);
				node.marks = (node.marks | Mark.expanded) & ~Mark.done;
				frontier.noteSource(node, reflog.ref);
				yield { node, reflog };
			}
		} else if (range) for (const node of range) yield { node };
		else {
			for (let node = frontier.take(); node; node = frontier.take()) {
				if (node.time < since) continue;
				frontier.expand(node);
				yield { node };
				node.data = undefined;
			}
		}
	}

	private *listed(): Iterable<Visit> {
		const { simplifier, frontier, range } = this;
		const { rewritesParents, tracksChildren, sparse, sift } = this.settings;
		const judge = (node: CommitNode): void => {
			// With --first-parent, the other parents are left unread and as they are.
			if (!range && node.tree !== "") frontier.expand(node);
		};
		let skip = this.settings.skip ?? 0;
		if (this.remaining === 0) return;
		for (const visit of sift?.(this.candidates(), this.pool) ?? this.candidates()) {
			if (!this.admits(visit.node, visit.reflog)) continue;
			if ((rewritesParents || tracksChildren) && !sparse) simplifier?.rewriteParents(visit.node, judge);
			if (skip-- > 0) continue;
			visit.node.marks |= Mark.done;
			this.remaining--;
			yield visit;
			if (this.remaining === 0) return;
		}
	}

	private *lastOf(visits: Iterable<Visit>, count: number): Iterable<Visit> {
		const last = count === 0 ? [] : [...visits].slice(-count);
		// A graph draws lines only to commits that are still to come.
		for (const { node } of last) node.marks &= ~Mark.done;
		for (const visit of last) {
			visit.node.marks |= Mark.done;
			yield visit;
		}
	}

	/** Adds the commits that are parents of listed ones and are not listed themselves. */
	private *withBoundary(visits: Iterable<Visit>): Iterable<Visit> {
		const { pool } = this;
		const adjacent = new Set<CommitNode>();
		for (const visit of visits) {
			for (const parent of visit.node.parents) {
				if (parent.marks & Mark.done) continue;
				parent.marks |= Mark.adjacent;
				adjacent.add(parent);
			}
			yield visit;
		}
		const unlisted = [...adjacent].filter(({ marks }) => !(marks & Mark.done));
		for (const node of sortChildrenFirst(pool, unlisted.reverse(), this.settings.order ?? "topo")) {
			node.marks |= Mark.boundary | Mark.done;
			yield { node };
		}
	}
}
