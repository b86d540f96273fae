/**
 * Which commit to test. If one turns out good, it and its ancestors are cleared; if bad, all the others are. So a test
 * is worth the smaller of those two numbers, and the best is of a commit that reaches half of the suspects.
 *
 *     1   2   3
 *     A---B---C
 *              \ 6   7   8
 *               F---G---H        C is worth min(3, 5), and F only min(6, 2).
 *     1   2    /
 *     D---E---'
 */

import type { CommitNode } from "@gitplumb/core/internal";
import { isExcluded, Mark } from "../walk/marks.js";
import type { Walk } from "../walk/walk.js";

export interface Suspect {
	readonly node: CommitNode;
	/** How many suspects it reaches, itself included. */
	readonly reaches: number;
	/** How many a test of it clears at least. */
	readonly worth: number;
}

/** In a long history, a commit that is within this share of the middle ends the search. */
const NEAR_ENOUGH = 1 / 1024;

export class Suspects {
	/** Without the commits that leave the paths alone. Those still connect the others. */
	readonly count: number;
	/** Oldest first. The rest of this class knows a commit by its place here. */
	private readonly nodes: readonly CommitNode[];
	private readonly parents: readonly (readonly number[])[];
	private readonly counts: Uint8Array;

	/** The walk must have found its range. */
	constructor({ range = [], settings }: Walk) {
		this.nodes = range.filter((node) => !isExcluded(node)).reverse();
		const places = new Map(this.nodes.map((node, i) => [node, i]));
		this.parents = this.nodes.map(({ parents }) =>
			(settings.firstParent ? parents.slice(0, 1) : parents).flatMap((parent) => places.get(parent) ?? []),
		);
		this.counts = Uint8Array.from(this.nodes, ({ marks }) => Number(!(marks & Mark.unchanged)));
		this.count = this.counts.reduce((sum, one) => sum + one, 0);
	}

	/** Whether the range holds no commit at all. */
	get isEmpty(): boolean {
		return this.nodes.length === 0;
	}

	best(): Suspect | undefined {
		const margin = Math.max(Math.floor(this.count * NEAR_ENOUGH), 2);
		let best: [place: number, suspect: Suspect] | undefined;
		for (const [place, suspect] of this.weigh()) {
			if (this.parents[place]?.length && Math.abs(2 * suspect.reaches - this.count) < margin) return suspect;
			if (!best || (suspect.worth - best[1].worth || best[0] - place) > 0) best = [place, suspect];
		}
		const [oldest] = this.nodes;
		return best?.[1] ?? (oldest && { node: oldest, reaches: 0, worth: 0 });
	}

	/** The best first. */
	ranked(): Suspect[] {
		const suspects = Array.from(this.weigh(), ([, suspect]) => suspect);
		return suspects.sort((a, b) => b.worth - a.worth || (a.node.id < b.node.id ? -1 : 1));
	}

	/** The order settles which of two equally good commits is tested, and is the one that gives Git's choices. */
	private *weigh(): Iterable<[place: number, suspect: Suspect]> {
		const { nodes, parents, counts, count } = this;
		const known: (number | undefined)[] = [];
		const note = (place: number, reaches: number): [number, Suspect][] => {
			known[place] = reaches;
			const node = nodes[place] as CommitNode;
			return counts[place] ? [[place, { node, reaches, worth: Math.min(reaches, count - reaches) }]] : [];
		};
		const visits = new Int32Array(nodes.length).fill(-1);
		let waiting: number[] = [];
		for (const [place, { length }] of parents.entries()) {
			if (length === 1) waiting.push(place);
			else yield* note(place, this.countAncestors(place, visits));
		}
		// With one parent, a commit reaches one more than that does. Only a wrong clock makes for a second round.
		while (waiting.length > 0) {
			const later: number[] = [];
			for (const place of waiting) {
				const below = known[parents[place]?.[0] as number];
				if (below === undefined) later.push(place);
				else yield* note(place, below + (counts[place] as number));
			}
			waiting = later;
		}
	}

	/** `visits` holds, for each commit, the start of the last count that met it. */
	private countAncestors(start: number, visits: Int32Array): number {
		const { parents, counts } = this;
		const stack = [start];
		let sum = 0;
		for (let place = stack.pop(); place !== undefined; place = stack.pop()) {
			sum += counts[place] as number;
			for (const parent of parents[place] as number[]) {
				if (visits[parent] !== start) stack.push(parent);
				visits[parent] = start;
			}
		}
		return sum;
	}
}

/** How many more tests that many suspects are likely to need after the next. */
export function stepsFor(count: number): number {
	if (count < 3) return 0;
	const power = Math.floor(Math.log2(count));
	return 3 * count > 4 * 2 ** power ? power : power - 1;
}
