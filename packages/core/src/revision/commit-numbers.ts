/**
 * Commits by number, for a walk that cannot afford an object and a string for each. A commit's number is its place
 * in the commit-graph, or else in a pack's index; the places of each file follow those of the one before. The few
 * commits that are in none of them are numbered as they turn up.
 */

import { fromHex, toHex } from "../bytes/bytes.js";
import { attempt, decoding } from "../errors.js";
import { commitTime, parseCommit } from "../objects/commit.js";
import type { ObjectId } from "../objects/object.js";
import { readReplacements } from "../objects/substitutes.js";
import type { Pack } from "../pack/pack.js";
import type { Repository } from "../repository/repository.js";
import { type CommitGraph, readCommitGraph, type TabulatedCommit } from "./commit-graph.js";
import { CommitOutline } from "./outline.js";

export class CommitNumbers {
	private readonly repo: Repository;
	private readonly graph: CommitGraph | undefined;
	private readonly tabulated: number;
	private readonly key: Uint8Array;
	private readonly outline: CommitOutline;
	private readonly others = new Map<ObjectId, number>();
	private readonly otherIds: ObjectId[] = [];
	private listed: { readonly packs: readonly Pack[]; readonly firsts: readonly number[] } | undefined;

	private constructor(repo: Repository) {
		this.repo = repo;
		this.graph = readCommitGraph(repo);
		this.tabulated = this.graph?.count ?? 0;
		this.key = new Uint8Array(repo.format.byteLength);
		this.outline = new CommitOutline(repo.format.hexLength);
	}

	/** Nothing where history is not as its objects record it, or someone wants to hear of each one that is read. */
	static of(repo: Repository): CommitNumbers | undefined {
		const isPlain = !repo.context.observer && repo.grafts.size === 0 && readReplacements(repo).size === 0;
		return isPlain ? new CommitNumbers(repo) : undefined;
	}

	numberOf(id: ObjectId): number {
		return this.find(fromHex(id, this.key));
	}

	/** Puts the commit's id, as bytes, into `id`. */
	copyId(number: number, id: Uint8Array): Uint8Array {
		if (number < this.tabulated) return (this.graph as CommitGraph).copyId(number, id);
		const { packs, firsts } = this.packs();
		const i = this.packOf(number);
		const position = number - (firsts[i] as number);
		return packs[i]?.index.copyId(position, id) ?? fromHex(this.otherIds[position] as ObjectId, id);
	}

	commit(number: number): TabulatedCommit {
		if (number < this.tabulated) return (this.graph as CommitGraph).commit(number);
		const { outline, key } = this;
		const { packs, firsts } = this.packs();
		const i = this.packOf(number);
		let data: Uint8Array | undefined;
		// The plain way below knows what to make of damage, and of a pack that has gone.
		attempt(() => {
			data = packs[i]?.commitAt(number - (firsts[i] as number));
		});
		if (!data || !outline.scan(data)) return this.readPlainly(toHex(this.copyId(number, key)));
		const parents: number[] = [];
		for (let n = 0; n < outline.parentCount; n++) parents.push(this.find(outline.copyParent(n, key)));
		return { parents, time: outline.time };
	}

	private readPlainly(id: ObjectId): TabulatedCommit {
		const { data } = this.repo.objects.read(id, "commit");
		const commit = decoding(`commit ${id}`, () => parseCommit(data, this.repo.format));
		return { parents: commit.parents.map((parent) => this.numberOf(parent)), time: commitTime(commit) };
	}

	private find(key: Uint8Array): number {
		const number = this.graph?.find(key) ?? -1;
		if (number >= 0) return number;
		const { packs, firsts } = this.packs();
		for (let i = 0; i < packs.length; i++) {
			const position = (packs[i] as Pack).index.positionOf(key);
			if (position >= 0) return (firsts[i] as number) + position;
		}
		const id = toHex(key);
		if (!this.others.has(id)) this.others.set(id, this.otherIds.push(id) - 1);
		return (firsts.at(-1) as number) + (this.others.get(id) as number);
	}

	/** One past the last pack stands for the other commits. */
	private packOf(number: number): number {
		const { packs, firsts } = this.packs();
		let i = 0;
		while (i < packs.length && number >= (firsts[i + 1] as number)) i++;
		return i;
	}

	private packs(): NonNullable<CommitNumbers["listed"]> {
		if (!this.listed) {
			const packs = this.repo.objects.packsWithSoundIndexes();
			const firsts = [this.tabulated];
			for (const { index } of packs) firsts.push((firsts.at(-1) as number) + index.count);
			this.listed = { packs, firsts };
		}
		return this.listed;
	}
}
