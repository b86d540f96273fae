/**
 * The objects that were lately rebuilt from packs, which are what the next deltas build on. They lie one after
 * another in a ring of memory, where a new one overwrites the oldest. Giving each a buffer of its own would cost
 * more than inflating it does.
 *
 *     |.. newest ..|head      |.. oldest .....................|
 */

import { allocate, NO_BYTES } from "../bytes/bytes.js";
import type { ObjectType } from "../objects/object.js";

const CAPACITY = 64 * 1024 * 1024;
const FIRST_CAPACITY = 64 * 1024;
/** What the engine spends on an object's record. Charging it bounds their number too. */
const OVERHEAD = 128;

/** Its bytes last until two more objects have been placed. */
export interface Placed {
	readonly type: ObjectType;
	readonly memory: Uint8Array;
	readonly start: number;
	readonly size: number;
}

interface Slot extends Placed {
	memory: Uint8Array;
	key: number;
	/** How many bytes had gone into the ring before it. */
	readonly position: number;
	next: Slot | undefined;
}

export class RecentObjects {
	private readonly slots = new Map<number, Slot>();
	private readonly capacity: number;
	private ring: Uint8Array = NO_BYTES;
	private head = 0;
	private oldest: Slot | undefined;
	private newest: Slot | undefined;
	/** The last of those that are too large for the ring. */
	private outsider: Slot | undefined;

	constructor(capacity = CAPACITY) {
		this.capacity = capacity;
	}

	get(key: number): Placed | undefined {
		if (key === this.outsider?.key) return this.outsider;
		const slot = this.slots.get(key);
		if (!slot || this.head - slot.position < this.capacity / 2) return slot;
		// One that is still in use moves to the front before it is overwritten.
		const moved = this.place(slot.type, slot.size);
		this.ring.copyWithin(moved.start, slot.start, slot.start + slot.size);
		return this.keep(key, moved);
	}

	/** Room for an object, and for one byte more. One that would crowd out too many others gets a buffer of its own. */
	place(type: ObjectType, size: number): Placed {
		const { capacity } = this;
		const length = size + OVERHEAD;
		if (length > capacity / 8) return slotOf(type, allocate(size + 1), 0, size, -1);
		const left = capacity - (this.head % capacity);
		const position = length > left ? this.head + left : this.head;
		this.head = position + length;
		if (this.head > this.ring.length && this.ring.length < capacity) this.grow();
		for (; this.oldest && this.oldest.position < this.head - capacity; this.oldest = this.oldest.next)
			if (this.slots.get(this.oldest.key) === this.oldest) this.slots.delete(this.oldest.key);
		return slotOf(type, this.ring, position % capacity, size, position);
	}

	/** Remembers the object that was placed last, now that its bytes are there. */
	keep(key: number, placed: Placed): Placed {
		const slot = placed as Slot;
		slot.key = key;
		if (slot.position < 0) {
			this.outsider = slot;
			return slot;
		}
		this.slots.set(key, slot);
		if (this.oldest) (this.newest as Slot).next = slot;
		else this.oldest = slot;
		this.newest = slot;
		return slot;
	}

	/** Most commands read a few objects, so the ring starts small. The system gives a large one only the pages it uses. */
	private grow(): void {
		const smaller = this.ring;
		const length = [FIRST_CAPACITY, 16 * FIRST_CAPACITY].find((each) => each >= this.head) ?? this.capacity;
		this.ring = allocate(Math.min(length, this.capacity));
		this.ring.set(smaller);
		for (let slot = this.oldest; slot; slot = slot.next) slot.memory = this.ring;
	}
}

function slotOf(type: ObjectType, memory: Uint8Array, start: number, size: number, position: number): Slot {
	return { type, memory, start, size, key: -1, position, next: undefined };
}

/** An object that is in a buffer already. */
export function placedIn(type: ObjectType, data: Uint8Array): Placed {
	return slotOf(type, data, 0, data.length, -1);
}

export function viewOf({ memory, start, size }: Placed): Uint8Array {
	return memory.subarray(start, start + size);
}
