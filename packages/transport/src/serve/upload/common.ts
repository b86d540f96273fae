/** The server's half of the search for commits that both sides have. */

import { type CommitNode, CommitPool, type ObjectId, peelTo, type Repository } from "@gitplumb/core/internal";

/** The client has this commit, or one behind it. */
const ANCHORED = 1;

export class Common {
	readonly ids: Set<ObjectId> = new Set();
	private readonly repo: Repository;
	private readonly wants: ReadonlySet<ObjectId>;
	private readonly pool: CommitPool;
	private oldest = Number.POSITIVE_INFINITY;
	/** The wanted commits that lead to nothing common yet, the oldest last. */
	private adrift: CommitNode[] | undefined;
	private searchedWith = 0;

	constructor(repo: Repository, wants: ReadonlySet<ObjectId>) {
		this.repo = repo;
		this.wants = wants;
		this.pool = new CommitPool(repo);
	}

	/** Takes note of a `have`. Returns whether the object is here too. */
	offer(id: ObjectId): boolean {
		if (!this.repo.objects.holds(id)) return false;
		this.ids.add(id);
		if (this.repo.objects.info(id)?.type !== "commit") return true;
		const node = this.pool.get(id);
		for (const known of [node, ...node.parents]) known.marks = ANCHORED;
		this.oldest = Math.min(this.oldest, node.time);
		return true;
	}

	/** Once every want leads to something that the client has, more `have`s would hardly make the pack smaller. */
	isEnough(): boolean {
		if (this.ids.size === this.searchedWith) return this.adrift?.length === 0;
		this.searchedWith = this.ids.size;
		this.adrift ??= [...this.wants]
			.flatMap((id) => peelTo(this.repo, id, "commit") ?? [])
			.map((id) => this.pool.get(id))
			.sort((a, b) => b.time - a.time);
		for (let node = this.adrift.at(-1); node && this.findsAnchor(node); node = this.adrift.at(-1)) {
			node.marks = ANCHORED;
			this.adrift.pop();
		}
		return this.adrift.length === 0;
	}

	private findsAnchor(start: CommitNode): boolean {
		const met = new Set([start]);
		for (const node of met) {
			if (node.marks === ANCHORED) return true;
			if (this.pool.load(node).time >= this.oldest) for (const parent of node.parents) met.add(parent);
		}
		return false;
	}
}
