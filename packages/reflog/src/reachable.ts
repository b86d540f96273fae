/** What history still holds, as far as expiry needs to know. */

import { hasCode, Mode, type ObjectId, type Repository, readCommit, readTree } from "@gitplumb/core/internal";

/** The ancestors of some commits. The walk goes only as far as the questions so far have needed. */
export class Ancestry {
	private readonly repo: Repository;
	private readonly seen: Set<ObjectId>;
	/** A set's iterator also visits what is added later, which makes it a queue. */
	private readonly queue: Iterator<ObjectId>;

	constructor(repo: Repository, tips: readonly ObjectId[]) {
		this.repo = repo;
		this.seen = new Set(tips);
		this.queue = this.seen.values();
	}

	has(id: ObjectId): boolean {
		while (!this.seen.has(id)) {
			const next = this.queue.next();
			if (next.done) return false;
			if (this.repo.objects.has(next.value))
				for (const parent of readCommit(this.repo, next.value).parents) this.seen.add(parent);
		}
		return true;
	}
}

/** Whether commits still have all their ancestors, trees and blobs. Those that the refs reach are trusted. */
export class Completeness {
	private readonly repo: Repository;
	private readonly trusted: Ancestry;
	private readonly complete = new Set<ObjectId>();

	constructor(repo: Repository, trusted: Ancestry) {
		this.repo = repo;
		this.trusted = trusted;
	}

	holdsFor(start: ObjectId): boolean {
		const { repo } = this;
		const found = new Map<ObjectId, "commit" | "tree" | "blob">([[start, "commit"]]);
		try {
			for (const [id, type] of found) {
				if (this.complete.has(id) || (type === "commit" && this.trusted.has(id))) continue;
				if (type === "commit") {
					const { tree, parents } = readCommit(repo, id);
					found.set(tree, "tree");
					for (const parent of parents) found.set(parent, "commit");
				} else if (type === "tree") {
					for (const entry of readTree(repo, id))
						if (entry.mode !== Mode.gitlink) found.set(entry.id, entry.mode === Mode.directory ? "tree" : "blob");
				} else if (!repo.objects.has(id)) return false;
			}
		} catch (error) {
			// Damage is not absence: the entry may be the only way back to what can still be saved.
			if (hasCode(error, "MISSING_OBJECT")) return false;
			throw error;
		}
		for (const id of found.keys()) this.complete.add(id);
		return true;
	}
}
