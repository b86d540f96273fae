/** `refs/heads/a` and `refs/heads/a/b` cannot both exist, since in the files store one would be a directory. */

import { lowerBound } from "../bytes/bytes.js";
import { leadingDirectories } from "../host/path.js";
import { compareText } from "../text/encoding.js";
import type { RefStore } from "./store.js";
import { RefRejection } from "./update.js";

export class NameConflicts {
	private readonly store: RefStore;
	private readonly pending: ReadonlySet<string>;
	private readonly free = new Set<string>();
	private sorted: string[] = [];

	/** `pending` holds the names in the same transaction. It may still grow. */
	constructor(store: RefStore, pending: ReadonlySet<string>) {
		this.store = store;
		this.pending = pending;
	}

	/** Why a ref of this name cannot be created, if there is a reason. */
	find(name: string): RefRejection | undefined {
		const exists = (other: string): RefRejection =>
			new RefRejection("refname conflict", `'${other}' exists; cannot create '${name}'`);
		const together = (other: string): RefRejection =>
			new RefRejection("refname conflict", `cannot process '${name}' and '${other}' at the same time`);
		for (const directory of leadingDirectories(name)) {
			if (!this.free.has(directory) && this.store.read(directory)) return exists(directory);
			if (this.pending.has(directory)) return together(directory);
			this.free.add(directory);
		}
		const [below] = [...this.store.list(`${name}/`).keys()].sort(compareText);
		if (below !== undefined) return exists(below);
		if (this.sorted.length !== this.pending.size) this.sorted = [...this.pending].sort(compareText);
		const next =
			this.sorted[lowerBound(this.sorted.length, (i) => compareText(this.sorted[i] as string, `${name}/`) < 0)];
		return next?.startsWith(`${name}/`) ? together(next) : undefined;
	}
}
