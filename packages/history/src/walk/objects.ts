/** `rev-list --objects`: the tags, trees and blobs that some commits need, less those that excluded commits have. */

import {
	type CommitNode,
	checkTreeDepth,
	Mode,
	type ObjectId,
	type ObjectType,
	PlumbError,
	type Repository,
	readTag,
	readTree,
} from "@gitplumb/core/internal";
import { isExcluded } from "./marks.js";
import type { Tip } from "./settings.js";
import type { Walk } from "./walk.js";

export interface ListedObject {
	readonly id: ObjectId;
	readonly type: ObjectType;
	/** A tag's name, or the path at which the object was first met. */
	readonly name: string;
}

export class ObjectWalk {
	/** The excluded commits that are parents of listed ones. */
	readonly edge: Set<CommitNode> = new Set();
	private readonly repo: Repository;
	private readonly walk: Walk;
	private readonly seen = new Set<ObjectId>();

	constructor(walk: Walk) {
		const { pool, range = [], settings } = walk;
		this.repo = pool.repo;
		this.walk = walk;
		for (const tip of settings.tips) if (tip.excluded) for (const object of this.chainOf(tip)) this.exclude(object);
		for (const node of range) {
			const outside = isExcluded(node)
				? [node]
				: node.parents.filter((parent) => isExcluded(parent) && parent.tree !== "");
			for (const { tree } of outside) this.exclude({ id: tree, type: "tree" });
			if (!isExcluded(node)) for (const parent of outside) this.edge.add(parent);
		}
	}

	/** What the tips themselves name, other than commits. */
	*named(): Iterable<ListedObject> {
		for (const tip of this.walk.settings.tips)
			if (!tip.excluded) for (const object of this.chainOf(tip)) yield* this.below(object, 0);
	}

	of(node: CommitNode): Iterable<ListedObject> {
		return node.tree === "" ? [] : this.below({ id: node.tree, type: "tree", name: "" }, 0);
	}

	private *below(object: ListedObject, depth: number): Iterable<ListedObject> {
		const { repo, seen } = this;
		const { paths } = this.walk.settings;
		if (seen.has(object.id)) return;
		seen.add(object.id);
		if (object.type === "blob" && !repo.objects.has(object.id))
			throw new PlumbError("MISSING_OBJECT", `missing blob object '${object.id}'`);
		checkTreeDepth(repo, depth);
		const entries = object.type === "tree" ? readTree(repo, object.id) : [];
		yield object;
		for (const entry of entries) {
			if (entry.mode === Mode.gitlink || seen.has(entry.id)) continue;
			const name = object.name === "" ? entry.name : `${object.name}/${entry.name}`;
			const type = entry.mode === Mode.directory ? "tree" : "blob";
			if (!paths || (type === "tree" ? paths.mayMatchInside(name) : paths.matches(name)))
				yield* this.below({ id: entry.id, type, name }, depth + 1);
		}
	}

	private exclude(start: Omit<ListedObject, "name">): void {
		const { repo, seen } = this;
		const waiting = [start];
		for (let object = waiting.pop(); object; object = waiting.pop()) {
			if (seen.has(object.id)) continue;
			seen.add(object.id);
			if (object.type !== "tree" || !repo.objects.has(object.id)) continue;
			for (const { id, mode } of readTree(repo, object.id))
				if (mode !== Mode.gitlink) waiting.push({ id, type: mode === Mode.directory ? "tree" : "blob" });
		}
	}

	/** A tip's tags, and what they lead to unless that is a commit. */
	private chainOf(tip: Tip): ListedObject[] {
		const chain: ListedObject[] = [];
		for (let { id } = tip; !chain.some((object) => object.id === id); ) {
			const type = this.repo.objects.info(id)?.type;
			if (type === "tree" || type === "blob") chain.push({ id, type, name: tip.path ?? "" });
			if (type !== "tag") break;
			const tag = readTag(this.repo, id);
			chain.push({ id, type, name: tag.name });
			id = tag.object;
		}
		return chain;
	}
}
