/** Objects read as what they are, and followed to the objects that they point at. */

import { corrupt, decoding, PlumbError } from "../errors.js";
import type { Repository } from "../repository/repository.js";
import { type Commit, parseCommit } from "./commit.js";
import { Mode } from "./mode.js";
import type { ObjectId, ObjectType } from "./object.js";
import { parseTag, type Tag } from "./tag.js";
import { parseTree, type TreeEntry } from "./tree.js";

export function readTree(repo: Repository, id: ObjectId): TreeEntry[] {
	const { data } = repo.objects.read(id, "tree", true);
	return decoding(`tree ${id}`, () => parseTree(data, repo.format));
}

/** Its parents are those that history has: none at the edge of a shallow clone, others under a graft. */
export function readCommit(repo: Repository, id: ObjectId): Commit {
	const { data } = repo.objects.read(id, "commit", true);
	const commit = decoding(`commit ${id}`, () => parseCommit(data, repo.format));
	const parents = repo.grafts.get(id);
	return parents ? { ...commit, parents } : commit;
}

export function readTag(repo: Repository, id: ObjectId): Tag {
	const { data } = repo.objects.read(id, "tag", true);
	return decoding(`tag ${id}`, () => parseTag(data, repo.format));
}

export interface TypedId {
	readonly id: ObjectId;
	readonly type: ObjectType;
}

/**
 * Follows tags, and a commit to its tree, until it meets an object of the `wanted` type or can go no
 * further. Without a type it stops at the first object that is no tag. Nothing if one is missing.
 */
export function peel(repo: Repository, start: ObjectId, wanted?: ObjectType): TypedId | undefined {
	const seen = new Set<ObjectId>();
	for (let id = start; !seen.has(id); ) {
		seen.add(id);
		const type = repo.objects.info(id)?.type;
		if (type === undefined) return undefined;
		if (type === "tag" && wanted !== "tag") id = readTag(repo, id).object;
		else if (type === "commit" && wanted !== undefined && wanted !== "commit") id = readCommit(repo, id).tree;
		else return { id, type };
	}
	throw corrupt(`tag ${start} leads back to itself`);
}

/** The id of the object of that type to which `id` leads, if it leads to one. */
export function peelTo(repo: Repository, id: ObjectId, type: ObjectType): ObjectId | undefined {
	const peeled = peel(repo, id, type);
	return peeled?.type === type ? peeled.id : undefined;
}

export function checkTreeDepth(repo: Repository, depth: number): void {
	if (depth > repo.maxTreeDepth) throw new PlumbError("LIMIT_EXCEEDED", "exceeded maximum allowed tree depth");
}

export interface PathEntry extends TreeEntry {
	/** From the root of the walk. */
	readonly path: string;
}

/** Every entry below a tree, each subtree before what it holds. `enter` may keep the walk out of one. */
export function* walkTree(
	repo: Repository,
	id: ObjectId,
	enter: (entry: PathEntry) => boolean = () => true,
): Iterable<PathEntry> {
	const open = (tree: ObjectId, prefix: string): PathEntry[] =>
		readTree(repo, tree)
			.map((entry) => ({ ...entry, path: prefix + entry.name }))
			.reverse();
	const levels = [open(id, "")];
	while (levels.length > 0) {
		const entry = levels.at(-1)?.pop();
		if (!entry) {
			levels.pop();
			continue;
		}
		yield entry;
		if (entry.mode !== Mode.directory || !enter(entry)) continue;
		checkTreeDepth(repo, levels.length);
		levels.push(open(entry.id, `${entry.path}/`));
	}
}

/** What a tree holds at `path`. The empty path is the tree itself, and a final slash asks for a subtree. */
export function findInTree(repo: Repository, tree: ObjectId, path: string): TreeEntry | undefined {
	let entry: TreeEntry | undefined = { mode: Mode.directory, name: "", id: tree };
	const names = path.split("/");
	for (const [i, name] of names.entries()) {
		if (entry?.mode !== Mode.directory) return undefined;
		if (name !== "" || i < names.length - 1) entry = readTree(repo, entry.id).find((child) => child.name === name);
	}
	return entry;
}
