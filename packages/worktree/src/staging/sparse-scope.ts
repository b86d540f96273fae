/** What lies outside a sparse checkout is left alone, since its files may be absent or stale on purpose. */

import { advise, type IndexEntry, Mode, type Repository } from "@gitplumb/core/internal";
import { sparsePatterns } from "../checkout/sparse.js";

export class SparseScope {
	private readonly repo: Repository;
	private readonly isWanted: ReturnType<typeof sparsePatterns>;
	private readonly isLifted: boolean;
	private readonly passedOver: string[] = [];

	/** `--sparse` lifts the limit. */
	constructor(repo: Repository, isLifted = false) {
		this.repo = repo;
		this.isLifted = isLifted;
		this.isWanted = isLifted ? undefined : sparsePatterns(repo);
	}

	covers(path: string): boolean {
		return this.isWanted?.({ path, mode: Mode.file }) ?? true;
	}

	coversEntry({ path, skipWorktree }: IndexEntry): boolean {
		return this.isLifted || (!skipWorktree && this.covers(path));
	}

	/** Notes a path or pathspec that the user asked for in vain. */
	passOver(name: string): void {
		this.passedOver.push(name);
	}

	/** Names all that was passed over, and says whether there was anything. */
	report(): boolean {
		const { context, config } = this.repo;
		if (this.passedOver.length === 0) return false;
		context.notify(
			"The following paths and/or pathspecs matched paths that exist\noutside of your sparse-checkout definition, so will not be\nupdated in the index:",
		);
		for (const name of this.passedOver) context.notify(name);
		advise(context, config, "updateSparsePath", [
			"If you intend to update such entries, try one of the following:",
			"* Use the --sparse option.",
			"* Disable or modify the sparsity rules.",
		]);
		return true;
	}
}
