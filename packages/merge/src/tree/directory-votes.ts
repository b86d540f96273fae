/** Git records no renames of directories. A directory that is gone is taken to be where most of its files went. */

import { basename, dirname } from "@gitplumb/core/internal";
import type { DirectoryInterest } from "./survey.js";

export class DirectoryVotes {
	private readonly removed: Map<string, DirectoryInterest>;
	private readonly tallies = new Map<string, Map<string, number>>();

	constructor(removed: ReadonlyMap<string, DirectoryInterest>) {
		this.removed = new Map(removed);
	}

	/** The rename of `a/b/c/file` to `x/c/file` speaks for `a/b/c` to `x/c`, and also for `a/b` to `x`. */
	cast(oldFile: string, newFile: string): void {
		for (let [from, to] = [dirname(oldFile), dirname(newFile)]; ; [from, to] = [dirname(from), dirname(to)]) {
			const interest = this.removed.get(from);
			if (interest === undefined) return;
			if (interest === "wanted" || from === dirname(oldFile)) {
				const tally = this.tallies.get(from) ?? new Map<string, number>();
				this.tallies.set(from, tally.set(to, (tally.get(to) ?? 0) + 1));
			}
			if (interest === "none" || basename(from) !== basename(to)) return;
		}
	}

	/** Where each directory seems to have gone so far. */
	favourites(): Map<string, string> {
		return new Map([...this.tallies.keys()].map((directory) => [directory, this.standing(directory).leader]));
	}

	/** Closes the votes that the `undecided` files could not turn, and tells of a file whether it has a say in any other. */
	stillOpen(undecided: readonly string[]): (file: string) => boolean {
		const outstanding = new Map<string, number>();
		for (const file of undecided)
			for (const directory of this.watchedAbove(file))
				outstanding.set(directory, (outstanding.get(directory) ?? 0) + 1);
		for (const [directory, interest] of this.removed)
			if (interest === "wanted" && this.standing(directory).lead > (outstanding.get(directory) ?? 0))
				this.removed.set(directory, "clue");
		return (file) => this.watchedAbove(file).some((directory) => this.removed.get(directory) === "wanted");
	}

	/** The new name of each directory that matters. One whose files are evenly split has none. */
	outcome(): Map<string, string | undefined> {
		const directories = [...this.tallies.keys()].filter((directory) => this.removed.get(directory) !== "none");
		return new Map(
			directories.map((directory) => {
				const { leader, lead } = this.standing(directory);
				return [directory, lead > 0 ? leader : undefined];
			}),
		);
	}

	private standing(directory: string): { leader: string; lead: number } {
		const [first, second] = [...(this.tallies.get(directory) ?? [])].sort((a, b) => b[1] - a[1]);
		return { leader: first?.[0] ?? "", lead: (first?.[1] ?? 0) - (second?.[1] ?? 0) };
	}

	private watchedAbove(file: string): string[] {
		const directories: string[] = [];
		for (let above = dirname(file); (this.removed.get(above) ?? "none") !== "none"; above = dirname(above))
			directories.push(above);
		return directories;
	}
}
