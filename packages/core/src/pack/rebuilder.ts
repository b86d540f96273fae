/** Turns a pack's entry into its object, by following its deltas down and applying them on the way back up. */

import { allocate, NO_BYTES } from "../bytes/bytes.js";
import { STREAMING_THRESHOLD } from "../bytes/content.js";
import { corrupt } from "../errors.js";
import type { ObjectId, ObjectType } from "../objects/object.js";
import { applyDeltaTo } from "./delta.js";
import type { PackEntry } from "./entry.js";
import type { PackData } from "./pack-data.js";
import type { PackIndex } from "./pack-index.js";
import { type Placed, placedIn, type RecentObjects } from "./recent.js";

export const SMALL_ENTRY = 16 * 1024;

export class Rebuilder {
	private readonly data: PackData;
	private readonly index: PackIndex;
	private readonly recent: RecentObjects;
	private small: Uint8Array = NO_BYTES;

	constructor(data: PackData, index: PackIndex, recent: RecentObjects) {
		this.data = data;
		this.index = index;
		this.recent = recent;
	}

	typeOf(top: PackEntry): ObjectType {
		return this.descend(top, []).type as ObjectType;
	}

	rebuild(top: PackEntry): Placed {
		const { data, recent } = this;
		const known = recent.get(data.keyBase + top.offset);
		if (known) return known;
		if (top.type) return this.inflateWhole(top);
		const deltas: PackEntry[] = [];
		const base = this.descend(top, deltas);
		let object = "memory" in base ? base : this.inflateWhole(base);
		const place = (size: number): Placed => recent.place(base.type as ObjectType, size);
		for (let delta = deltas.pop(); delta; delta = deltas.pop())
			object = recent.keep(
				data.keyBase + delta.offset,
				applyDeltaTo(object, this.inflateDelta(delta), delta.size, place),
			);
		return object;
	}

	/** Its data is at the start of a buffer that the next call uses again. */
	inflateSmall(entry: PackEntry): Uint8Array {
		if (this.small === NO_BYTES) this.small = allocate(SMALL_ENTRY);
		this.data.inflateInto(entry, this.small, 0);
		return this.small;
	}

	/** Returns a whole entry, or an object that was rebuilt lately. `deltas` gets the entries on the way there. */
	private descend(top: PackEntry, deltas: PackEntry[]): PackEntry | Placed {
		// A base named by offset always lies earlier, so only bases named by id can form a cycle.
		let named: Set<ObjectId> | undefined;
		for (let entry = top; ; ) {
			if (entry.base === undefined) return entry;
			deltas.push(entry);
			if (typeof entry.base === "string") {
				named ??= new Set();
				if (named.has(entry.base)) throw corrupt("its deltas form a cycle");
				named.add(entry.base);
			}
			const offset = typeof entry.base === "string" ? this.index.offsetOf(entry.base) : entry.base;
			if (offset === undefined) throw corrupt(`its delta base ${entry.base} is not in the pack`);
			const known = this.recent.get(this.data.keyBase + offset);
			if (known) return known;
			entry = this.data.entryAt(offset);
		}
	}

	private inflateWhole(entry: PackEntry): Placed {
		const type = entry.type as ObjectType;
		if (entry.size > STREAMING_THRESHOLD) return placedIn(type, this.data.inflate(entry));
		const object = this.recent.place(type, entry.size);
		this.data.inflateInto(entry, object.memory, object.start);
		return this.recent.keep(this.data.keyBase + entry.offset, object);
	}

	private inflateDelta(entry: PackEntry): Uint8Array {
		return entry.size < SMALL_ENTRY ? this.inflateSmall(entry) : this.data.inflate(entry);
	}
}
