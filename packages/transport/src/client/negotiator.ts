/**
 * Chooses the commits to offer as "have": the newest first, and none that lies behind one which the server is known
 * to have. The server then sends only what those do not reach.
 */

import {
	type CommitNode,
	CommitPool,
	type ObjectId,
	PriorityQueue,
	peelTo,
	type Repository,
} from "@gitplumb/core/internal";

const QUEUED = 1;
const TAKEN = 2;
const COMMON = 4;

const FIRST_BATCH = 16;
/** The answers to a batch must fit into a pipe while the batch is still being written. */
const LARGEST_BATCH = 512;
/** Once something is known to be common, the search for more ends after this many misses. */
const MOST_IN_VAIN = 256;

export class Negotiator {
	/** What the server has acknowledged. One without state has to be told again with each request. */
	readonly common: Set<ObjectId> = new Set();
	private readonly pool: CommitPool;
	private readonly listed: ReadonlyMap<ObjectId, string>;
	private readonly queue = new PriorityQueue<CommitNode>();
	private readonly offered = new Map<ObjectId, CommitNode>();
	/** How many commits in the queue may be news to the server. */
	private uncertain = 0;
	private batchSize = FIRST_BATCH;
	private inVain = 0;

	/** `listed` are the tips of the server's refs. */
	constructor(repo: Repository, tips: Iterable<ObjectId>, listed: ReadonlyMap<ObjectId, string>) {
		this.pool = new CommitPool(repo);
		this.listed = listed;
		for (const tip of new Set(tips)) {
			const id = peelTo(repo, tip, "commit");
			if (id) this.enqueue(this.pool.get(id));
		}
	}

	/** Empty once there is nothing more worth offering. */
	nextBatch(): ObjectId[] {
		const batch: ObjectId[] = [];
		if (this.common.size > 0 && this.inVain >= MOST_IN_VAIN) return batch;
		while (this.uncertain > 0 && batch.length < this.batchSize) {
			const node = this.queue.take() as CommitNode;
			node.marks |= TAKEN;
			if (!(node.marks & COMMON)) {
				this.uncertain--;
				this.offered.set(node.id, node);
				batch.push(node.id);
			}
			for (const parent of node.parents) {
				this.enqueue(parent);
				if (node.marks & COMMON || this.listed.has(node.id)) this.markCommon(parent);
			}
		}
		this.inVain += batch.length;
		this.batchSize = Math.min(this.batchSize * 2, LARGEST_BATCH);
		return batch;
	}

	acknowledge(id: ObjectId): void {
		const node = this.offered.get(id);
		if (!node || this.common.has(id)) return;
		this.common.add(id);
		this.inVain = 0;
		this.markCommon(node);
	}

	private enqueue(node: CommitNode): void {
		if (node.marks & QUEUED) return;
		node.marks |= QUEUED;
		this.uncertain++;
		this.queue.add(node, this.pool.load(node).time);
	}

	private markCommon(start: CommitNode): void {
		for (let pending = [start], node = pending.pop(); node; node = pending.pop()) {
			if (node.marks & COMMON) continue;
			node.marks |= COMMON;
			if (node.marks & TAKEN) pending.push(...node.parents);
			else this.uncertain--;
		}
	}
}
