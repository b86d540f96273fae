/**
 * What an observer hears of the work in a repository. Events are raised as `observer?.({ … })`, so without an
 * observer none is even built. They hand over what is at hand, and leave all further looking to the observer.
 */

import type { Content } from "./bytes/content.js";
import type { Role } from "./identity/current.js";
import type { IndexEntry } from "./index/entry.js";
import type { ObjectId, ObjectType } from "./objects/object.js";
import type { RefChange, RefValue } from "./refs/store.js";
import type { Repository } from "./repository/repository.js";

/** One step from a name towards an object, by the rule of gitrevisions(7) that applied. */
export type NameStep =
	| { readonly rule: "id" | "short id" | "description" | "search" }
	/** `short` is the name without shorthand such as `@{-1}`, and `ref` the full name that it matched. */
	| { readonly rule: "ref"; readonly short: string; readonly ref: string }
	| { readonly rule: "reflog"; readonly ref: string; readonly selector: string }
	| { readonly rule: "suffix"; readonly from: ObjectId; readonly suffix: string }
	/** Without a tree, the path is looked up in the index. */
	| { readonly rule: "path"; readonly from: ObjectId | undefined; readonly path: string };

export type RepositoryEvent =
	| { kind: "name-step"; repo: Repository; name: string; id: ObjectId | undefined; step: NameStep }
	| { kind: "object-read"; id: ObjectId; type: ObjectType }
	| { kind: "object-hashed"; id: ObjectId; type: ObjectType; content: Content; fate: "stored" | "present" | "unstored" }
	/** A file of the work tree has been hashed, only to see whether it has changed. */
	| { kind: "file-compared"; path: string; id: ObjectId }
	/** Another repository has answered. Its URL is fit to be shown. */
	| { kind: "connected"; peer: { url: string; service: string; version: number } }
	| { kind: "identity-used"; role: Role }
	| { kind: "index-read"; path: string }
	| { kind: "lock-taken"; path: string }
	/** `before` is absent if the old index could not be read. */
	| { kind: "index-written"; path: string; before: readonly IndexEntry[] | undefined; after: readonly IndexEntry[] }
	| { kind: "ref-changed"; repo: Repository; change: RefChange; previous: RefValue | undefined };

export type Observer = (event: RepositoryEvent) => void;
