/**
 * Numbers object ids in the order in which they are met. It takes them as raw bytes where they lie in a tree: a
 * history names each object a hundred times over, and making a string for each mention would be most of the work.
 */

import { allocate, fromHex, type ObjectId, toHex } from "@gitplumb/core/internal";

export class IdTable {
	size = 0;
	private readonly width: number;
	/** Ids in a tree are whatever its author likes, so their slots must not be foreseeable. */
	private readonly salt = (Math.random() * 2 ** 32) | 1;
	private words: Int32Array;
	/** An id's number plus one, or 0 where there is room. At most half are taken. */
	private slots: Int32Array = new Int32Array(256);
	private shift = 24;

	constructor(idLength: number) {
		this.width = idLength / 4;
		this.words = new Int32Array(128 * this.width);
	}

	/** The number of the id at that place. A new one gets the next number. */
	numberAt(view: DataView, at: number): number {
		const slot = this.slotOf(view, at);
		const known = this.slots[slot] as number;
		if (known !== 0) return known - 1;
		for (let i = 0; i < this.width; i++) this.words[this.size * this.width + i] = view.getInt32(at + 4 * i, true);
		this.slots[slot] = ++this.size;
		if (2 * this.size >= this.slots.length) this.grow();
		return this.size - 1;
	}

	numberOf(id: ObjectId): number {
		return this.numberAt(viewOfId(id), 0);
	}

	/** -1 for an id that has not been met. */
	findAt(view: DataView, at: number): number {
		return (this.slots[this.slotOf(view, at)] as number) - 1;
	}

	find(id: ObjectId): number {
		return this.findAt(viewOfId(id), 0);
	}

	idOf(number: number): ObjectId {
		for (let i = 0; i < this.width; i++)
			SCRATCH_VIEW.setInt32(4 * i, this.words[number * this.width + i] as number, true);
		return toHex(SCRATCH, 0, 4 * this.width);
	}

	private slotOf(view: DataView, at: number): number {
		const { slots, words, width } = this;
		const first = view.getInt32(at, true);
		for (
			let slot = this.home(first, view.getInt32(at + 4 * width - 4, true));
			;
			slot = (slot + 1) & (slots.length - 1)
		) {
			const start = ((slots[slot] as number) - 1) * width;
			if (start < 0) return slot;
			if (words[start] !== first) continue;
			let i = 1;
			while (i < width && words[start + i] === view.getInt32(at + 4 * i, true)) i++;
			if (i === width) return slot;
		}
	}

	private home(first: number, last: number): number {
		return Math.imul(Math.imul(first, this.salt) ^ last, this.salt) >>> this.shift;
	}

	private grow(): void {
		const { width } = this;
		const words = new Int32Array(allocate(8 * this.words.length).buffer);
		const slots = new Int32Array(allocate(8 * this.slots.length).buffer);
		words.set(this.words);
		[this.words, this.slots] = [words, slots];
		this.shift--;
		for (let number = 0; number < this.size; number++) {
			let slot = this.home(words[number * width] as number, words[(number + 1) * width - 1] as number);
			while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
			slots[slot] = number + 1;
		}
	}
}

const SCRATCH = new Uint8Array(32);
const SCRATCH_VIEW = new DataView(SCRATCH.buffer);

function viewOfId(id: ObjectId): DataView {
	SCRATCH.set(fromHex(id));
	return SCRATCH_VIEW;
}
