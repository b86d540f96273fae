import type { ObjectId, ObjectType, Repository } from "@gitplumb/core";
import { bytesOf, findObject } from "@gitplumb/core/internal";
import { openNamed } from "./objects.js";

export interface ObjectSummary {
	readonly id: ObjectId;
	readonly type: ObjectType;
	/** Of the content, in bytes. */
	readonly size: number;
}

export interface CatOptions {
	/** Follow tags, and a commit to its tree, to an object of this type. */
	readonly type?: ObjectType | undefined;
}

/** Reads the object that a name such as `HEAD:README.md` means. */
export function catFile(
	repo: Repository,
	name: string,
	options: CatOptions = {},
): ObjectSummary & { readonly data: Uint8Array } {
	const { id, content } = openNamed(repo, name, options.type);
	return { id, type: content.type, size: content.size, data: bytesOf(content) };
}

/** The same content in pieces, for a blob too large to hold. Damage may show only after the last piece. */
export function* streamObject(repo: Repository, name: string, options: CatOptions = {}): Iterable<Uint8Array> {
	const { content } = openNamed(repo, name, options.type);
	for (const chunk of content.chunks()) yield content.bytes ? chunk : chunk.slice();
}

/** An object's type and size, without its content. Nothing if the name means no object that is present. */
export function objectInfo(repo: Repository, name: string): ObjectSummary | undefined {
	const id = findObject(repo, name)?.id;
	const info = id && repo.objects.info(id);
	return id && info ? { id, type: info.type, size: info.size } : undefined;
}

/** The id of every object in the repository and its alternates, reachable or not, in order. */
export function listObjects(repo: Repository): Iterable<ObjectId> {
	return repo.objects.allIds();
}
