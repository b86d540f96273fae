/** A pack with its index, as a source of whole objects. */

import { lowerBound } from "../bytes/bytes.js";
import { STREAMING_THRESHOLD } from "../bytes/content.js";
import { sortedPositions } from "../bytes/radix-sort.js";
import { attempt, corrupt, hasCode } from "../errors.js";
import type { Host } from "../host/host.js";
import type {
	GitObject,
	IdFormat,
	ObjectContent,
	ObjectId,
	ObjectInfo,
	ObjectType,
	StartHash,
} from "../objects/object.js";
import type { Footprint, ObjectSource } from "../objects/source.js";
import { applyDelta, DELTA_HEADER_LIMIT, deltaResultSize } from "./delta.js";
import type { PackEntry } from "./entry.js";
import type { PackData } from "./pack-data.js";
import type { PackIndex } from "./pack-index.js";
import { Rebuilder, SMALL_ENTRY } from "./rebuilder.js";
import { type Placed, placedIn, type RecentObjects, viewOf } from "./recent.js";
import { Trust } from "./trust.js";

/** What all the packs of a repository share. */
export interface PackResources {
	readonly host: Host;
	readonly format: IdFormat;
	readonly startHash: StartHash;
	readonly recent: RecentObjects;
	/** The same object from anywhere but this pack. */
	otherCopy(id: ObjectId, pack: Pack): GitObject | undefined;
}

export class Pack implements ObjectSource {
	readonly path: string;
	readonly index: PackIndex;
	private readonly data: PackData;
	private readonly resources: PackResources;
	private readonly rebuilder: Rebuilder;
	private readonly trust: Trust;
	/** The object that `idsInStoredOrder` has just named, which is about to be asked for. */
	private readonly current = { id: "", offset: 0 };
	private layout: { offsets: Float64Array; order: Uint32Array } | undefined;
	private freshened = false;

	constructor(path: string, index: PackIndex, data: PackData, resources: PackResources) {
		this.path = path;
		this.index = index;
		this.data = data;
		this.resources = resources;
		this.rebuilder = new Rebuilder(data, index, resources.recent);
		this.trust = new Trust(data.end, () => {
			index.verify(resources.host.createHash(resources.format.name));
			return data.hasChecksum(resources.host.createHash(resources.format.name));
		});
	}

	has(id: ObjectId): boolean {
		return this.index.offsetOf(id) !== undefined;
	}

	idsWithPrefix(prefix: string): ObjectId[] {
		return this.index.idsWithPrefix(prefix);
	}

	*idsInStoredOrder(): Iterable<ObjectId> {
		const { offsets, order } = this.byOffset();
		for (let i = 0; i < order.length; i++) {
			this.current.id = this.index.idAt(order[i] as number);
			this.current.offset = offsets[order[i] as number] as number;
			yield this.current.id;
		}
	}

	info(id: ObjectId): ObjectInfo | undefined {
		return this.withEntry(id, (entry) => {
			if (entry.type) return { type: entry.type, size: entry.size };
			const size = deltaResultSize(this.data.inflateStart(entry, DELTA_HEADER_LIMIT));
			try {
				return { type: this.rebuilder.typeOf(entry), size };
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

	open(id: ObjectId, isBorrowed = false): ObjectContent | undefined {
		const offset = this.offsetOf(id);
		if (offset === undefined) return undefined;
		try {
			const entry = this.data.entryAt(offset);
			if (entry.type && entry.size > STREAMING_THRESHOLD) return this.streamed(id, entry.type, entry);
			const object = this.rebuildOrSalvage(entry);
			const data = viewOf(object);
			if (!this.trust.spares(data.length)) {
				const hash = this.resources.startHash(object.type, data.length);
				hash.update(data);
				if (hash.hex() !== id) throw corrupt(MISMATCH);
			}
			const bytes = isBorrowed ? data : data.slice();
			return { type: object.type, size: bytes.length, bytes, chunks: () => [bytes] };
		} catch (error) {
			throw this.blame(id, error);
		}
	}

	/**
	 * The commit at a position in an index that has been verified, borrowed; or nothing if that is in doubt. Then
	 * the type that is expected, the size and zlib's checksum cover all of a whole entry, and only a delta is hashed.
	 */
	commitAt(position: number): Uint8Array | undefined {
		const entry = this.data.entryAt(this.index.offsetAt(position));
		if (entry.type === "commit" && entry.size < SMALL_ENTRY)
			return this.rebuilder.inflateSmall(entry).subarray(0, entry.size);
		const object = this.open(this.index.idAt(position), true);
		return object?.type === "commit" ? object.bytes : undefined;
	}

	/** A cruft pack keeps a time for each object, which touching the pack would not change. */
	freshen(id: ObjectId): boolean {
		if (!this.has(id)) return false;
		const { files } = this.resources.host;
		if (this.freshened) return files.stat(this.path) !== undefined;
		this.freshened = !files.stat(this.path.replace(/pack$/, "mtimes")) && attempt(() => files.touch(this.path));
		return this.freshened;
	}

	private offsetOf(id: ObjectId): number | undefined {
		return id === this.current.id ? this.current.offset : this.index.offsetOf(id);
	}

	private withEntry<T>(id: ObjectId, use: (entry: PackEntry) => T): T | undefined {
		const offset = this.offsetOf(id);
		try {
			return offset === undefined ? undefined : use(this.data.entryAt(offset));
		} catch (error) {
			throw this.blame(id, error);
		}
	}

	private blame(id: ObjectId, error: unknown): unknown {
		return hasCode(error, "CORRUPT") ? error.causing(`packed object ${id} (stored in ${this.path}) is corrupt`) : error;
	}

	private rebuildOrSalvage(top: PackEntry): Placed {
		try {
			return this.rebuilder.rebuild(top);
		} catch (error) {
			const { type, data } = this.salvage(top, error);
			return placedIn(type, data);
		}
	}

	private streamed(id: ObjectId, type: ObjectType, entry: PackEntry): ObjectContent {
		return { type, size: entry.size, chunks: () => this.stream(id, type, entry) };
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
			this.layout = { offsets, order: sortedPositions(offsets) };
		}
		return this.layout;
	}
}

const MISMATCH = "its content does not match its id; the pack or its .idx file is damaged";
