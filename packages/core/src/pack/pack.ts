/** A pack with its index, as a source of whole objects. */

import { lowerBound } from "../bytes/bytes.js";
import type { BoundedCache } from "../bytes/cache.js";
import { STREAMING_THRESHOLD } from "../bytes/content.js";
import { attempt, corrupt, hasCode } from "../errors.js";
import type { Files } from "../host/host.js";
import type { GitObject, ObjectContent, ObjectId, ObjectInfo, ObjectType, StartHash } from "../objects/object.js";
import type { Footprint, ObjectSource } from "../objects/source.js";
import { applyDelta, DELTA_HEADER_LIMIT, deltaResultSize } from "./delta.js";
import type { PackEntry } from "./entry.js";
import type { PackData } from "./pack-data.js";
import type { PackIndex } from "./pack-index.js";

/** What all the packs of a repository share. */
export interface PackResources {
	readonly files: Files;
	readonly startHash: StartHash;
	/** Objects that deltas were lately built on. Neighbouring versions of a file have most in common. */
	readonly bases: BoundedCache<number, GitObject>;
	/** The same object from anywhere but this pack. */
	otherCopy(id: ObjectId, pack: Pack): GitObject | undefined;
}

export class Pack implements ObjectSource {
	readonly path: string;
	readonly index: PackIndex;
	private readonly data: PackData;
	private readonly resources: PackResources;
	private layout: { offsets: Float64Array; order: Uint32Array } | undefined;
	private freshened = false;

	constructor(path: string, index: PackIndex, data: PackData, resources: PackResources) {
		this.path = path;
		this.index = index;
		this.data = data;
		this.resources = resources;
	}

	has(id: ObjectId): boolean {
		return this.index.offsetOf(id) !== undefined;
	}

	idsWithPrefix(prefix: string): ObjectId[] {
		return this.index.idsWithPrefix(prefix);
	}

	*idsInStoredOrder(): Iterable<ObjectId> {
		for (const position of this.byOffset().order) yield this.index.idAt(position);
	}

	info(id: ObjectId): ObjectInfo | undefined {
		return this.withEntry(id, (entry) => {
			if (entry.type) return { type: entry.type, size: entry.size };
			const size = deltaResultSize(this.data.inflateStart(entry, DELTA_HEADER_LIMIT));
			try {
				return { type: this.descend(entry).base.type as ObjectType, size };
			} catch (error) {
				return { type: this.salvage(entry, error).type, size };
			}
		});
	}

	footprint(id: ObjectId): Footprint | undefined {
		return this.withEntry(id, ({ offset, base }) => {
			const { offsets, order } = this.byOffset();
			const next = order[this.rankOf(offset) + 1];
			const end = next === undefined ? this.data.end : (offsets[next] as number);
			return {
				path: this.path,
				offset,
				diskSize: end - offset,
				deltaBase: base === undefined ? undefined : this.idOfBase(base),
			};
		});
	}

	/** zlib's checksum covers neither an entry's header nor the index, so the result is hashed as well. */
	open(id: ObjectId): ObjectContent | undefined {
		return this.withEntry(id, (entry): ObjectContent => {
			if (entry.type && entry.size > STREAMING_THRESHOLD) {
				const { type, size } = entry;
				return { type, size, chunks: () => this.stream(id, type, entry) };
			}
			const { type, data } = this.rebuildOrSalvage(entry);
			const hash = this.resources.startHash(type, data.length);
			hash.update(data);
			if (hash.hex() !== id) throw corrupt(MISMATCH);
			return { type, size: data.length, bytes: data, chunks: () => [data] };
		});
	}

	/** A cruft pack keeps a time for each object, which touching the pack would not change. */
	freshen(id: ObjectId): boolean {
		if (!this.has(id)) return false;
		const { files } = this.resources;
		if (this.freshened) return files.stat(this.path) !== undefined;
		this.freshened = !files.stat(this.path.replace(/pack$/, "mtimes")) && attempt(() => files.touch(this.path));
		return this.freshened;
	}

	private withEntry<T>(id: ObjectId, use: (entry: PackEntry) => T): T | undefined {
		const offset = this.index.offsetOf(id);
		try {
			return offset === undefined ? undefined : use(this.data.entryAt(offset));
		} catch (error) {
			throw this.blame(id, error);
		}
	}

	private blame(id: ObjectId, error: unknown): unknown {
		return hasCode(error, "CORRUPT") ? error.causing(`packed object ${id} (stored in ${this.path}) is corrupt`) : error;
	}

	/** Follows deltas down to a whole entry, or to an object that is in the cache. */
	private descend(top: PackEntry): { deltas: PackEntry[]; base: PackEntry | GitObject } {
		const deltas: PackEntry[] = [];
		// A base named by offset always lies earlier, so only bases named by id can form a cycle.
		let named: Set<ObjectId> | undefined;
		for (let entry = top; ; ) {
			if (entry.base === undefined) return { deltas, base: entry };
			deltas.push(entry);
			if (typeof entry.base === "string") {
				named ??= new Set();
				if (named.has(entry.base)) throw corrupt("its deltas form a cycle");
				named.add(entry.base);
			}
			const offset = typeof entry.base === "string" ? this.index.offsetOf(entry.base) : entry.base;
			if (offset === undefined) throw corrupt(`its delta base ${entry.base} is not in the pack`);
			const cached = this.resources.bases.get(this.data.keyBase + offset);
			if (cached) return { deltas, base: cached };
			entry = this.data.entryAt(offset);
		}
	}

	private rebuildOrSalvage(top: PackEntry): GitObject {
		try {
			return this.rebuild(top);
		} catch (error) {
			return this.salvage(top, error);
		}
	}

	/** The result is never in the cache, so the caller may keep it and change it. */
	private rebuild(top: PackEntry): GitObject {
		const cached = this.resources.bases.get(this.data.keyBase + top.offset);
		if (cached) return { type: cached.type, data: cached.data.slice() };
		const { deltas, base } = this.descend(top);
		let object = "data" in base ? base : { type: base.type as ObjectType, data: this.data.inflate(base) };
		let offset = "data" in base ? undefined : base.offset;
		for (const delta of deltas.reverse()) {
			if (offset !== undefined) this.resources.bases.set(this.data.keyBase + offset, object);
			object = { type: object.type, data: applyDelta(object.data, this.data.inflate(delta)) };
			offset = delta.offset;
		}
		return object;
	}

	private *stream(id: ObjectId, type: ObjectType, entry: PackEntry): Iterable<Uint8Array> {
		try {
			const hash = this.resources.startHash(type, entry.size);
			for (const chunk of this.data.stream(entry)) {
				hash.update(chunk);
				yield chunk;
			}
			if (hash.hex() !== id) throw corrupt(MISMATCH);
		} catch (error) {
			throw this.blame(id, error);
		}
	}

	/** If the chain below a sound delta is damaged, another copy of one of its bases can still save it. */
	private salvage(top: PackEntry, damage: unknown): GitObject {
		const deltas = new Map<number, PackEntry>();
		for (let entry = top; hasCode(damage, "CORRUPT") && entry.base !== undefined && !deltas.has(entry.offset); ) {
			deltas.set(entry.offset, entry);
			const id = this.idOfBase(entry.base);
			const copy = this.resources.otherCopy(id, this);
			if (copy)
				return {
					type: copy.type,
					data: [...deltas.values()].reduceRight(
						(base, delta) => applyDelta(base, this.data.inflate(delta)),
						copy.data,
					),
				};
			const offset = this.index.offsetOf(id);
			if (offset === undefined) break;
			entry = this.data.entryAt(offset);
		}
		throw damage;
	}

	private idOfBase(base: number | ObjectId): ObjectId {
		if (typeof base === "string") return base;
		const { offsets, order } = this.byOffset();
		const position = order[this.rankOf(base)];
		if (position === undefined || offsets[position] !== base) throw corrupt(`no entry begins at offset ${base}`);
		return this.index.idAt(position);
	}

	/** How many entries lie before that offset. */
	private rankOf(offset: number): number {
		const { offsets, order } = this.byOffset();
		return lowerBound(order.length, (i) => (offsets[order[i] as number] as number) < offset);
	}

	/** `order` lists the positions in the index as their entries lie in the pack. */
	private byOffset(): { offsets: Float64Array; order: Uint32Array } {
		if (!this.layout) {
			const offsets = this.index.allOffsets();
			const order = new Uint32Array(offsets.length).map((_, position) => position);
			this.layout = { offsets, order: order.sort((a, b) => (offsets[a] as number) - (offsets[b] as number)) };
		}
		return this.layout;
	}
}

const MISMATCH = "its content does not match its id; the pack or its .idx file is damaged";
