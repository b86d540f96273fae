/**
 * History as a graph in memory. A walk needs only a commit's tree, parents and time, and those stand at the
 * start of the object, so the rest is never decoded.
 */

import { LF, toLatin1 } from "../bytes/bytes.js";
import { decoding } from "../errors.js";
import { type Commit, commitTime, parseCommit } from "../objects/commit.js";
import type { ObjectId } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { type CommitGraph, readCommitGraph } from "./commit-graph.js";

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
const ID = /^[\da-f]+$/;

/** One node for each commit. */
export class CommitPool {
	readonly repo: Repository;
	/** Spares a second read of each commit, for a caller that will soon ask for the whole of it. */
	keepsData = false;
	private readonly nodes = new Map<ObjectId, CommitNode>();
	private graph: CommitGraph | undefined;
	private reads = 0;

	constructor(repo: Repository) {
		this.repo = repo;
	}

	/** The commit's node, loaded. */
	get(id: ObjectId): CommitNode {
		return this.load(this.node(id));
	}

	load(node: CommitNode): CommitNode {
		if (node.tree !== "" || (!this.keepsData && this.loadFromGraph(node))) return node;
		const { repo } = this;
		const { data } = repo.objects.read(node.id, "commit");
		const { tree, parents, time } = scanCommit(data, repo.format.hexLength) ?? this.parseOddCommit(node.id, data);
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
		if (graph && node.number < 0) node.number = graph.find(node.id);
		if (!graph || node.number < 0) return false;
		const { tree, parents, time } = graph.commit(node.number);
		node.tree = tree;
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

	private parseOddCommit(id: ObjectId, data: Uint8Array): Outline {
		const commit = this.parse(id, data);
		return { tree: commit.tree, parents: commit.parents, time: commitTime(commit) };
	}
}

interface Outline {
	readonly tree: ObjectId;
	readonly parents: readonly ObjectId[];
	readonly time: number;
}

function hasWord(data: Uint8Array, at: number, word: string): boolean {
	for (let i = 0; i < word.length; i++) if (data[at + i] !== word.charCodeAt(i)) return false;
	return true;
}

/** Reads a commit that is laid out as Git writes them, and gives up on any other. */
function scanCommit(data: Uint8Array, hexLength: number): Outline | undefined {
	const ids: ObjectId[] = [];
	let at = 0;
	for (let word = "tree "; hasWord(data, at, word); word = "parent ") {
		const end = at + word.length + hexLength;
		const id = toLatin1(data.subarray(end - hexLength, end));
		if (data[end] !== LF || !ID.test(id)) return undefined;
		ids.push(id);
		at = end + 1;
	}
	const tree = ids.shift();
	const committer = data.indexOf(LF, at) + 1;
	if (!tree || !hasWord(data, at, "author ") || !hasWord(data, committer, "committer ")) return undefined;
	const zone = data.indexOf(LF, committer) - " +0000".length;
	let time = 0;
	at = zone - 1;
	for (let unit = 1; (data[at] as number) >= 0x30 && (data[at] as number) <= 0x39; at--, unit *= 10)
		time += ((data[at] as number) - 0x30) * unit;
	return hasWord(data, at - 1, "> ") && hasWord(data, zone, " ") ? { tree, parents: ids, time } : undefined;
}
