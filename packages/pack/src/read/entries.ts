/** What is known of the entries of a pack that is being indexed: a column for each fact, since there may be millions. */

import {
	allocate,
	corrupt,
	fromHex,
	lowerBound,
	type ObjectId,
	type ObjectType,
	type PackEntry,
	toHex,
} from "@gitplumb/core/internal";
import type { PackRows } from "../format/tables.js";

export const NONE = -1;

export class Entries implements PackRows {
	ids: Uint8Array = allocate(1024);
	readonly offsets: number[] = [];
	readonly crcs: number[] = [];
	/** Where each one's compressed data begins, and how large that is when inflated. */
	readonly dataOffsets: number[] = [];
	readonly sizes: number[] = [];
	/** A delta has none until it is resolved. */
	readonly types: (ObjectType | undefined)[] = [];
	readonly isDelta: boolean[] = [];
	/** The entry that a delta builds on. `NONE` until that is known, and if it lies outside the pack. */
	readonly bases: number[] = [];
	/** The deltas that name an entry by its offset form a list, through these two. */
	readonly firstChildren: number[] = [];
	readonly nextSiblings: number[] = [];
	readonly childrenById: Map<ObjectId, number[]> = new Map();
	deltaCount = 0;
	/** Where the last entry ends. */
	end = 0;
	private readonly idLength: number;

	constructor(idLength: number) {
		this.idLength = idLength;
	}

	get count(): number {
		return this.offsets.length;
	}

	/** Returns its number. */
	add({ offset, dataOffset, size, type, base }: PackEntry, crc: number, end: number): number {
		const entry = this.count;
		const parent = typeof base === "number" ? this.entryAt(base) : NONE;
		this.offsets.push(offset);
		this.crcs.push(crc);
		this.dataOffsets.push(dataOffset);
		this.sizes.push(size);
		this.types.push(type);
		this.isDelta.push(!type);
		this.bases.push(parent);
		this.firstChildren.push(NONE);
		this.nextSiblings.push(parent === NONE ? NONE : (this.firstChildren[parent] as number));
		if (parent !== NONE) this.firstChildren[parent] = entry;
		if (typeof base === "string" && !this.childrenById.get(base)?.push(entry)) this.childrenById.set(base, [entry]);
		if (!type) this.deltaCount++;
		this.end = end;
		if (this.count * this.idLength > this.ids.length) {
			const larger = allocate(2 * this.ids.length);
			larger.set(this.ids);
			this.ids = larger;
		}
		return entry;
	}

	setId(entry: number, id: ObjectId): void {
		this.ids.set(fromHex(id), entry * this.idLength);
	}

	idOf(entry: number): ObjectId {
		return toHex(this.ids, entry * this.idLength, this.idLength);
	}

	endOf(entry: number): number {
		return this.offsets[entry + 1] ?? this.end;
	}

	private entryAt(offset: number): number {
		const entry = lowerBound(this.count, (i) => (this.offsets[i] as number) < offset);
		if (this.offsets[entry] !== offset) throw corrupt("delta base offset is out of bound");
		return entry;
	}
}
