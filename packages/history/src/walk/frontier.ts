/** The edge of what a walk has seen: the commits that are known and not yet visited, newest first. */

import { type CommitNode, type CommitPool, PriorityQueue } from "@gitplumb/core/internal";
import { isExcluded, Mark } from "./marks.js";
import type { WalkSettings } from "./settings.js";
import type { Simplifier } from "./simplify.js";

/** How many excluded commits are visited once the range looks complete, in case a clock was a little wrong. */
const SPARE_STEPS = 5;

export class Frontier {
	/** The name of the tip by which each commit was first reached. */
	readonly sources: Map<CommitNode, string> = new Map();
	private readonly queue = new PriorityQueue<CommitNode>();
	private readonly pool: CommitPool;
	private readonly settings: WalkSettings;
	private readonly simplifier: Simplifier | undefined;

	constructor(pool: CommitPool, settings: WalkSettings, simplifier: Simplifier | undefined) {
		this.pool = pool;
		this.settings = settings;
		this.simplifier = simplifier;
	}

	add(node: CommitNode): void {
		if (node.marks & Mark.queued) return;
		node.marks |= Mark.queued;
		this.queue.add(node, this.settings.noWalk === "unsorted" ? 0 : node.time);
	}

	take(): CommitNode | undefined {
		return this.queue.take();
	}

	noteSource(node: CommitNode, name: string | undefined): void {
		if (name !== undefined && !this.sources.has(node)) this.sources.set(node, name);
	}

	/** Moves on from a commit to its parents. */
	expand(node: CommitNode): void {
		const { pool, settings } = this;
		if (node.marks & Mark.expanded) return;
		node.marks |= Mark.expanded;
		if (isExcluded(node)) {
			for (const parent of this.parentsToExclude(node)) {
				parent.marks |= Mark.excluded;
				// What is excluded need not be there: a fetch asks about history of which it has only a part.
				if (parent.tree === "" && !pool.repo.objects.has(parent.id)) continue;
				this.excludeAncestors(pool.load(parent));
				this.add(parent);
			}
			return;
		}
		this.simplifier?.judge(node);
		if (settings.noWalk) return;
		for (const parent of node.parents) {
			pool.load(parent).marks |= node.marks & (Mark.left | Mark.behindWaypoint);
			if (settings.tracksSources) this.noteSource(parent, this.sources.get(node));
			this.add(parent);
			if (settings.firstParent) break;
		}
	}

	/** Reaches as far as commits have been loaded. The walk carries the mark on from there. */
	excludeAncestors(node: CommitNode): void {
		const waiting = [...this.parentsToExclude(node)];
		for (let ancestor = waiting.pop(); ancestor; ancestor = waiting.pop()) {
			if (isExcluded(ancestor)) continue;
			ancestor.marks |= Mark.excluded;
			waiting.push(...this.parentsToExclude(ancestor));
		}
	}

	/** Walks the whole range at once. Some of the commits may have turned out to be excluded by the end. */
	exhaust(): CommitNode[] {
		const { queue } = this;
		const { since = -Infinity, earliest = -Infinity, latest = Infinity } = this.settings;
		const commits: CommitNode[] = [];
		let spare = SPARE_STEPS;
		for (let node = queue.take(); node; node = queue.take()) {
			if (node.time < since) node.marks |= Mark.excluded;
			this.expand(node);
			if (!isExcluded(node)) {
				if (node.time >= earliest && node.time <= latest) commits.push(node);
				continue;
			}
			this.excludeAncestors(node);
			const mayReachList = (queue.peek()?.time ?? 0) >= (commits.at(-1)?.time ?? Infinity);
			spare = mayReachList || queue.some((waiting) => !isExcluded(waiting)) ? SPARE_STEPS : spare - 1;
			if (spare === 0) break;
		}
		return commits;
	}

	private parentsToExclude({ parents }: CommitNode): readonly CommitNode[] {
		return this.settings.excludeFirstParentOnly ? parents.slice(0, 1) : parents;
	}
}
