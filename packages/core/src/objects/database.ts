/** All of a repository's objects, loose and packed, its own and borrowed, behind one door. */

import { NO_BYTES } from "../bytes/bytes.js";
import { bytesOf, type Content, contentOf } from "../bytes/content.js";
import type { Context } from "../context.js";
import { attempt, hasCode, isFileError, PlumbError } from "../errors.js";
import type { Pack } from "../pack/pack.js";
import { PackSet } from "../pack/pack-set.js";
import { finish, type Steps } from "../steps.js";
import type { Storage } from "../storage/storage.js";
import { objectDirectories } from "./alternates.js";
import { LooseObjects } from "./loose.js";
import {
	type GitObject,
	type IdFormat,
	type ObjectContent,
	type ObjectId,
	type ObjectInfo,
	type ObjectType,
	objectHasher,
	type StartHash,
} from "./object.js";
import type { Footprint, ObjectSource } from "./source.js";

export interface DatabaseOptions {
	readonly directory: string;
	readonly format: IdFormat;
	/** zlib's level for new objects. */
	readonly compression: number;
	/** The object that `refs/replace/` puts in another's place, or that object itself. */
	replacementOf(id: ObjectId): ObjectId;
	/** Asked about objects that are wanted and absent, once each. Returns whether it is worth looking again. */
	fetchMissing(ids: () => readonly ObjectId[]): boolean;
}

/** `"as-stored"` ignores `refs/replace/`. */
export type View = "replaced" | "as-stored";

const FAN_OUT: readonly string[] = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export class ObjectDatabase {
	readonly format: IdFormat;
	/** Whoever has to know what is really here turns this off. */
	fetchesOnDemand = true;
	private expected: (() => readonly ObjectId[]) | undefined;
	private readonly askedFor = new Set<ObjectId>();
	private readonly storage: Storage;
	private readonly options: DatabaseOptions;
	private readonly packs: PackSet;
	private readonly looseListings = new Map<string, ObjectId[]>();
	private loose: LooseObjects[] = [];
	private sources: ObjectSource[] | undefined;
	/** The packs that are waiting for a copy of a delta base, so that two damaged ones do not ask each other for ever. */
	private readonly asking = new Set<ObjectSource>();

	constructor(storage: Storage, options: DatabaseOptions) {
		this.storage = storage;
		this.options = options;
		this.format = options.format;
		this.packs = new PackSet(storage.context.host, options.format, (id, pack) => this.otherCopy(id, pack));
	}

	/** Names objects that may soon be read. If one has to be fetched, the absent others come in the same request. */
	expect(ids: () => readonly ObjectId[]): void {
		this.expected = ids;
	}

	has(id: ObjectId): boolean {
		return id === this.format.emptyTree || (this.findOrFetch(id, (source) => source.has(id) || undefined) ?? false);
	}

	/** Like `has`, but it never asks a promisor remote. */
	holds(id: ObjectId): boolean {
		return id === this.format.emptyTree || (this.find((source) => source.has(id) || undefined) ?? false);
	}

	info(id: ObjectId, view: View = "replaced"): ObjectInfo | undefined {
		const stored = view === "replaced" ? this.options.replacementOf(id) : id;
		return stored === this.format.emptyTree
			? { type: "tree", size: 0 }
			: this.findOrFetch(stored, (source) => source.info(stored));
	}

	footprint(id: ObjectId, view: View = "replaced"): Footprint | undefined {
		const stored = view === "replaced" ? this.options.replacementOf(id) : id;
		return stored === this.format.emptyTree ? undefined : this.find((source) => source.footprint(stored));
	}

	/** Borrowing spares a copy. Such an object's bytes must not be changed, and last only until the next is read. */
	open(id: ObjectId, view: View = "replaced", isBorrowed = false): ObjectContent | undefined {
		const stored = view === "replaced" ? this.options.replacementOf(id) : id;
		if (stored === this.format.emptyTree) return { type: "tree", ...contentOf(NO_BYTES) };
		const object = this.findOrFetch(stored, (source) => source.open(stored, isBorrowed));
		if (!object && stored !== id) throw new PlumbError("MISSING_OBJECT", `replacement ${stored} not found for ${id}`);
		if (object) this.storage.context.observer?.({ kind: "object-read", id: stored, type: object.type });
		return object;
	}

	/** The whole object, which must exist, and be of the `expected` type if one is given. */
	read(id: ObjectId, expected?: ObjectType, isBorrowed = false): GitObject {
		const object = this.open(id, "replaced", isBorrowed);
		if (!object) throw new PlumbError("MISSING_OBJECT", `unable to read ${expected ?? "object"} ${id}`);
		if (expected && object.type !== expected) {
			throw new PlumbError("WRONG_TYPE", `object ${id} is a ${object.type}, not a ${expected}`);
		}
		return { type: object.type, data: bytesOf(object) };
	}

	write(type: ObjectType, data: Uint8Array): ObjectId {
		return finish(this.store(type, contentOf(data)));
	}

	*store(type: ObjectType, content: Content): Steps<ObjectId> {
		const id = yield* identify(objectHasher(this.storage.context.host, this.format), type, content);
		const alreadyPresent = this.knownSources().some((source) => source.freshen(id));
		this.looseListings.delete(id.slice(0, 2));
		if (!alreadyPresent) yield* (this.loose[0] as LooseObjects).write(id, type, content, this.options.compression);
		this.storage.context.observer?.({
			kind: "object-hashed",
			id,
			type,
			content,
			fate: alreadyPresent ? "present" : "stored",
		});
		return id;
	}

	/** In order, each once. `prefix` has two digits or more. */
	idsWithPrefix(prefix: string): ObjectId[] {
		const collect = (): ObjectId[] | undefined => {
			const ids = this.knownSources().flatMap((source) => source.idsWithPrefix(prefix));
			return ids.length > 0 ? [...new Set(ids)].sort() : undefined;
		};
		return this.despiteRepack(collect) ?? [];
	}

	/** Every id once: in order, or in the order on disk, in which objects are quicker to read. */
	*allIds(order: "sorted" | "stored" = "sorted"): Iterable<ObjectId> {
		// Loose objects come first: one that is packed meanwhile is then in a pack that the new scan finds.
		this.knownSources();
		const loose = FAN_OUT.map((prefix) => [...new Set(this.loose.flatMap((source) => source.idsWithPrefix(prefix)))]);
		this.scan();
		this.packs.checkIndexes();
		const packs = this.packs.all;
		if (order === "sorted") {
			for (const [i, prefix] of FAN_OUT.entries()) {
				yield* [
					...new Set([...(loose[i] as ObjectId[]), ...packs.flatMap((pack) => pack.idsWithPrefix(prefix))]),
				].sort();
			}
			return;
		}
		const looseIds = new Set(loose.flat());
		yield* looseIds;
		for (const [i, pack] of packs.entries()) {
			const earlier = packs.slice(0, i);
			for (const id of pack.idsInStoredOrder())
				if (!(looseIds.size > 0 && looseIds.has(id)) && !earlier.some((other) => other.has(id))) yield id;
		}
	}

	/** Their indexes are read whole, so they stay good even if the packs go. */
	packsWithSoundIndexes(): Pack[] {
		this.knownSources();
		return this.packs.all.filter(({ index }) =>
			attempt(() => index.load(this.storage.context.host.createHash(this.format.name))),
		);
	}

	/** The ids that begin like a short one, for a caller that would make it unique. A moment's delay does not matter there. */
	rivalsOf(prefix: string): ObjectId[] {
		this.knownSources();
		const fanOut = prefix.slice(0, 2);
		let listing = this.looseListings.get(fanOut);
		listing ??= this.loose.flatMap((source) => source.idsWithPrefix(fanOut));
		this.looseListings.set(fanOut, listing);
		const rivals = listing.filter((id) => id.startsWith(prefix));
		const isRead = attempt(() => {
			for (const pack of this.packs.all) rivals.push(...pack.idsWithPrefix(prefix));
		});
		return isRead && rivals.length > 0 ? rivals : this.idsWithPrefix(prefix);
	}

	isPacked(id: ObjectId): boolean {
		this.knownSources();
		return this.packs.all.some((pack) => pack.has(id));
	}

	/** How many objects are packed. Git sizes short ids by this. */
	packedCount(): number {
		this.knownSources();
		return this.packs.all.reduce((count, pack) => count + pack.index.count, 0);
	}

	close(): void {
		this.packs.close();
		this.sources = undefined;
	}

	private otherCopy(id: ObjectId, pack: ObjectSource): GitObject | undefined {
		this.asking.add(pack);
		try {
			const copy = this.knownSources().flatMap((source) => (!this.asking.has(source) && source.open(id)) || [])[0];
			return copy && { type: copy.type, data: bytesOf(copy) };
		} finally {
			this.asking.delete(pack);
		}
	}

	private findOrFetch<T>(id: ObjectId, ask: (source: ObjectSource) => T | undefined): T | undefined {
		return this.find(ask) ?? (this.fetch(id) ? this.find(ask) : undefined);
	}

	private fetch(id: ObjectId): boolean {
		if (!this.fetchesOnDemand || id === this.format.zero || this.askedFor.has(id)) return false;
		return this.options.fetchMissing(() => this.requestFor(id));
	}

	private requestFor(id: ObjectId): ObjectId[] {
		const expected = this.expected?.() ?? [];
		const isAbsent = (other: ObjectId): boolean =>
			other !== this.format.zero && !this.askedFor.has(other) && !this.knownSources().some((each) => each.has(other));
		const ids = [...new Set([id, ...(expected.includes(id) ? expected.filter(isAbsent) : [])])];
		for (const each of ids) this.askedFor.add(each);
		return ids;
	}

	/** The first answer from any source. A damaged copy matters only if there is no sound one. */
	private find<T>(ask: (source: ObjectSource) => T | undefined): T | undefined {
		return this.despiteRepack(() => {
			let damage: PlumbError | undefined;
			for (const source of this.knownSources()) {
				try {
					const answer = ask(source);
					if (answer !== undefined) return answer;
				} catch (error) {
					if (!hasCode(error, "CORRUPT")) throw error;
					damage ??= error;
				}
			}
			if (damage) throw damage;
			return undefined;
		});
	}

	/** Another process may repack at any time, so a miss counts only once the list of packs stands still. */
	private despiteRepack<T>(search: () => T | undefined): T | undefined {
		for (;;) {
			let vanished: unknown;
			try {
				const answer = search();
				if (answer !== undefined) return answer;
			} catch (error) {
				if (!isFileError(error, "ENOENT")) throw error;
				vanished = error;
			}
			if (this.scan()) continue;
			if (vanished) throw vanished;
			// "Absent" would be a wrong answer if it came from a damaged index.
			this.packs.checkIndexes();
			return undefined;
		}
	}

	private knownSources(): readonly ObjectSource[] {
		if (!this.sources) this.scan();
		return this.sources as ObjectSource[];
	}

	/** Looks for packs again, and says whether they have changed. */
	private scan(): boolean {
		if (!this.sources) {
			const directories = objectDirectories(this.storage.context, this.options.directory);
			this.loose = directories.map((directory) => new LooseObjects(this.storage, directory, this.format));
		}
		const changed = this.packs.scan(this.loose.map((source) => `${source.directory}/pack`));
		this.looseListings.clear();
		this.sources = [...this.packs.all, ...this.loose];
		return changed;
	}
}

/** Computes the id that some content would have as an object of that type. */
export function* identify(startHash: StartHash, type: ObjectType, content: Content): Steps<ObjectId> {
	const hash = startHash(type, content.size);
	for (const chunk of content.chunks()) {
		hash.update(chunk);
		yield;
	}
	return hash.hex();
}

/** Like `identify`, and an observer hears of it. `path` is the work tree's file, if the content is that of one. */
export function* hashOnly(
	context: Context,
	format: IdFormat,
	type: ObjectType,
	content: Content,
	path?: string,
): Steps<ObjectId> {
	const id = yield* identify(objectHasher(context.host, format), type, content);
	context.observer?.(
		path === undefined
			? { kind: "object-hashed", id, type, content, fate: "unstored" }
			: { kind: "file-compared", path, id },
	);
	return id;
}
