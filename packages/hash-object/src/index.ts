import type { Host, ObjectId, Repository } from "@gitplumb/core";
import { contentOf, createContext, finish, toBytes } from "@gitplumb/core/internal";
import { Hasher, type HashOptions } from "./hasher.js";

export type { HashOptions };

/** The id that `data` has as an object. Given a host in place of a repository, the id is SHA-1. */
export function hashObject(where: Repository | Host, data: string | Uint8Array, options: HashOptions = {}): ObjectId {
	return finish(hasherFor(where, options).content(contentOf(toBytes(data))));
}

/** The same for a file, after the conversions that its attributes ask for. A large one is read in pieces. */
export function hashFile(where: Repository | Host, path: string, options: HashOptions = {}): ObjectId {
	return finish(hasherFor(where, options).file(path));
}

function hasherFor(where: Repository | Host, options: HashOptions): Hasher {
	return "gitDir" in where
		? new Hasher(where.context, where, options)
		: new Hasher(createContext(where, ".", {}), undefined, options);
}
