/** History as a graph in memory. */

import { fromHex } from "../bytes/bytes.js";
import { decoding } from "../errors.js";
import { type Commit, commitTime, parseCommit } from "../objects/commit.js";
import type { ObjectId } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { type CommitGraph, readCommitGraph } from "./commit-graph.js";
import { CommitOutline } from "./outline.js";

export class CommitNode {
	readonly id: ObjectId;
	/** Empty until the node is loaded. Until then it has no parents and no time either. */
	tree: ObjectId = "";
	/** A walk that simplifies history puts others in their place. */
	parents: readonly CommitNode[] = NO_PARENTS;
	time = 0;
	/** Bits for the use of whoever owns the pool. */
	marks = 0;
	/** The object's content, in a pool that keeps it. */
	data: Uint8Array | undefined = undefined;
	/** Its number in the commit-graph, if that is known. */
	number = -1;

	constructor(id: ObjectId) {
		this.id = id;
	}
}

const NO_PARENTS: readonly CommitNode[] = [];
/** A short walk is over before the commit-graph could be read. */
const READS_BEFORE_COMMIT_GRAPH = 200;

/** One node for each commit. */
export class CommitPool {
	readonly repo: Repository;
	/** Spares a second read of each commit, for a caller that will soon ask for the whole of it. */
	keepsData = false;
	private readonly nodes = new Map<ObjectId, CommitNode>();
	private graph: CommitGraph | undefined;
	private readonly outline: CommitOutline;
	private reads = 0;

	constructor(repo: Repository) {
		this.repo = repo;
		this.outline = new CommitOutline(repo.format.hexLength);
	}

	/** The commit's node, loaded. */
	get(id: ObjectId): CommitNode {
		return this.load(this.node(id));
	}

	load(node: CommitNode): CommitNode {
		if (node.tree !== "" || (!this.keepsData && this.loadFromGraph(node))) return node;
		const { repo } = this;
		const { data } = repo.objects.read(node.id, "commit", !this.keepsData);
		const { tree, parents, time } = this.outlineOf(node.id, data);
		node.tree = tree;
		node.parents = (repo.grafts.get(node.id) ?? parents).map((parent) => this.node(parent));
		node.time = time;
		if (this.keepsData) node.data = data;
		return node;
	}

	/** The whole commit, with the parents that its node has now. */
	commitOf(node: CommitNode): Commit {
		const data = node.data ?? this.repo.objects.read(node.id, "commit").data;
		return { ...this.parse(node.id, data), parents: node.parents.map(({ id }) => id) };
	}

	private loadFromGraph(node: CommitNode): boolean {
		if (this.reads++ === READS_BEFORE_COMMIT_GRAPH) this.graph = readCommitGraph(this.repo);
		const { graph } = this;
		if (graph && node.number < 0) node.number = graph.find(fromHex(node.id));
		if (!graph || node.number < 0) return false;
		const { parents, time } = graph.commit(node.number);
		node.tree = graph.treeOf(node.number);
		node.time = time;
		node.parents = parents.map((number) => {
			const parent = this.node(graph.idOf(number));
			parent.number = number;
			return parent;
		});
		return true;
	}

	private node(id: ObjectId): CommitNode {
		let node = this.nodes.get(id);
		if (!node) {
			node = new CommitNode(id);
			this.nodes.set(id, node);
		}
		return node;
	}

	private parse(id: ObjectId, data: Uint8Array): Commit {
		return decoding(`commit ${id}`, () => parseCommit(data, this.repo.format));
	}

	private outlineOf(id: ObjectId, data: Uint8Array): Outline {
		const { outline } = this;
		if (outline.scan(data)) return { tree: outline.tree(), parents: outline.parents(), time: outline.time };
		const commit = this.parse(id, data);
		return { tree: commit.tree, parents: commit.parents, time: commitTime(commit) };
	}
}

interface Outline {
	readonly tree: ObjectId;
	readonly parents: readonly ObjectId[];
	readonly time: number;
}
