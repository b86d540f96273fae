/**
 * The entries of an index, in order. Adding or removing one shifts all that follow it, so that half a million changes
 * would take minutes. A change that would shift many waits in a map instead, and those that wait are merged in one
 * pass when the list itself is needed.
 */

import { lowerBound } from "../bytes/bytes.js";
import { leadingDirectories } from "../host/path.js";
import { compareText } from "../text/encoding.js";
import type { IndexEntry } from "./entry.js";

const LONGEST_SHIFT = 2048;

/** So few changes are made one by one sooner than the list is copied. */
const FEW_CHANGES = 16;

export class EntryList {
	private readonly sorted: IndexEntry[];
	private readonly longestShift: number;
	/** The stages that each path has now, in place of those in the list. */
	private readonly waiting = new Map<string, readonly IndexEntry[]>();
	private readonly directoriesOfWaiting = new Set<string>();

	constructor(sorted: IndexEntry[], longestShift: number = LONGEST_SHIFT) {
		this.sorted = sorted;
		this.longestShift = longestShift;
	}

	get all(): IndexEntry[] {
		if (this.waiting.size > 0) this.merge();
		return this.sorted;
	}

	/** Where `path` is or would be in `all`. */
	position(path: string): number {
		if (this.waiting.size > 0) this.merge();
		return this.start(path);
	}

	stagesOf(path: string): IndexEntry[] {
		return this.waiting.get(path)?.slice() ?? this.sorted.slice(...this.range(path));
	}

	under(directory: string): IndexEntry[] {
		const entries = this.directoriesOfWaiting.has(directory) ? this.all : this.sorted;
		// "0" is the character after "/".
		return entries.slice(this.start(`${directory}/`), this.start(`${directory}0`));
	}

	replace(path: string, stages: readonly IndexEntry[]): void {
		const [start, end] = this.range(path);
		const isCheap = stages.length === end - start || this.sorted.length - end <= this.longestShift;
		if (isCheap && !this.waiting.has(path)) this.sorted.splice(start, end - start, ...stages);
		else {
			this.waiting.set(path, stages);
			for (const directory of leadingDirectories(path)) this.directoriesOfWaiting.add(directory);
		}
	}

	private merge(): void {
		const { sorted, waiting } = this;
		if (waiting.size <= FEW_CHANGES) {
			for (const [path, stages] of waiting) {
				const [start, end] = this.range(path);
				sorted.splice(start, end - start, ...stages);
			}
		} else {
			const old = sorted.splice(0);
			let next = 0;
			for (const path of [...waiting.keys()].sort(compareText)) {
				for (; next < old.length && compareText((old[next] as IndexEntry).path, path) < 0; next++)
					sorted.push(old[next] as IndexEntry);
				while (old[next]?.path === path) next++;
				sorted.push(...(waiting.get(path) ?? []));
			}
			for (; next < old.length; next++) sorted.push(old[next] as IndexEntry);
		}
		waiting.clear();
		this.directoriesOfWaiting.clear();
	}

	private range(path: string): [start: number, end: number] {
		const start = this.start(path);
		let end = start;
		while (this.sorted[end]?.path === path) end++;
		return [start, end];
	}

	private start(path: string): number {
		const { sorted } = this;
		return lowerBound(sorted.length, (i) => compareText((sorted[i] as IndexEntry).path, path) < 0);
	}
}
