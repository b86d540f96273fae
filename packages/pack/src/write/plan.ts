/** A pack whose every entry has been decided on, ready to be written out. */

import { allocate, fromHex, type ObjectId, type ObjectType, type Steps } from "@gitplumb/core/internal";
import { packHeader } from "../format/headers.js";
import type { Inventory } from "../store/inventory.js";
import { type EncodedEntry, EntryWriter } from "./entry-writer.js";
import type { Item, Selection } from "./items.js";
import { findReusable } from "./reuse.js";
import { findDeltas } from "./search.js";
import type { PackSettings } from "./settings.js";

const PIECE_SIZE = 64 * 1024;
const TYPE_ORDER: readonly ObjectType[] = ["commit", "tag", "tree", "blob"];

export function* planSelection(
	inventory: Inventory,
	selection: Selection,
	settings: PackSettings,
	receiverHas?: (id: ObjectId) => boolean,
): Steps<PackPlan> {
	yield* findReusable(inventory, selection, settings, receiverHas);
	yield* findDeltas(inventory.repo, selection, settings);
	return new PackPlan(inventory, writingOrder(selection.items), settings);
}

/** Each base comes before its deltas. A family of deltas is read together, but commits are read newest first. */
function writingOrder(items: readonly Item[]): Item[] {
	for (const item of items.toReversed()) {
		if (!item.base || item.type === "commit") continue;
		item.nextSibling = item.base.firstChild;
		item.base.firstChild = item;
	}
	const placed = new Set<Item>();
	for (const type of TYPE_ORDER) {
		for (const item of items) {
			if (item.type !== type || placed.has(item)) continue;
			const waiting = [item];
			for (let { base } = item; base && !base.isExternal && !placed.has(base); base = base.base) waiting.push(base);
			for (let next = waiting.pop(); next; next = waiting.pop()) {
				if (placed.has(next)) continue;
				placed.add(next);
				for (let child = next.firstChild; child; child = child.nextSibling) waiting.push(child);
			}
		}
	}
	return [...placed];
}

export class PackPlan {
	readonly inventory: Inventory;
	readonly items: readonly Item[];
	readonly settings: PackSettings;
	private readonly writer: EntryWriter;
	private readonly tally = { deltas: 0, reused: 0, reusedDeltas: 0 };

	constructor(inventory: Inventory, items: readonly Item[], settings: PackSettings) {
		this.inventory = inventory;
		this.items = items;
		this.settings = settings;
		this.writer = new EntryWriter(inventory.repo, settings.compression);
	}

	get count(): number {
		return this.items.length;
	}

	/** The whole pack, in pieces that the caller may keep. */
	*chunks(): Iterable<Uint8Array> {
		const { context, format } = this.inventory.repo;
		const { progress, showWriting } = this.settings;
		const meter = showWriting ? progress?.start("Writing objects", this.count) : undefined;
		const hash = context.host.createHash(format.name);
		const offsets = new Map<Item, number>();
		const full: Uint8Array[] = [];
		let piece = allocate(PIECE_SIZE);
		let position = 0;
		const put = (bytes: Uint8Array): void => {
			for (let at = 0; at < bytes.length; ) {
				const count = Math.min(bytes.length - at, PIECE_SIZE - (position % PIECE_SIZE));
				piece.set(count === bytes.length ? bytes : bytes.subarray(at, at + count), position % PIECE_SIZE);
				at += count;
				position += count;
				if (position % PIECE_SIZE > 0) continue;
				hash.update(piece);
				full.push(piece);
				piece = allocate(PIECE_SIZE);
			}
		};
		try {
			put(packHeader(this.count));
			for (const item of this.items) {
				const entry = this.encode(item, position, offsets);
				this.record(entry);
				offsets.set(item, position);
				put(entry.header);
				for (const data of entry.data) {
					put(data);
					if (full.length > 0) yield* full.splice(0);
				}
				meter?.update(offsets.size, position);
			}
		} finally {
			this.inventory.close();
		}
		const rest = piece.subarray(0, position % PIECE_SIZE);
		hash.update(rest);
		if (rest.length > 0) yield rest;
		yield fromHex(hash.hex());
		meter?.finish();
		this.summarize();
	}

	/** `offsets` has what is in this pack so far. An item whose base went into an earlier one is stored whole. */
	encode(item: Item, position: number, offsets: ReadonlyMap<Item, number>): EncodedEntry {
		const { base } = item;
		const offset = base && offsets.get(base);
		if (offset === undefined) return this.writer.encode(item, base?.isExternal ? base.id : undefined);
		return this.writer.encode(item, this.settings.offsetDeltas ? position - offset : base?.id);
	}

	record({ isDelta, isReused }: EncodedEntry): void {
		if (isDelta) this.tally.deltas++;
		if (isReused) this.tally.reused++;
		if (isDelta && isReused) this.tally.reusedDeltas++;
	}

	summarize(): void {
		const { deltas, reused, reusedDeltas } = this.tally;
		this.settings.progress?.write(
			`Total ${this.count} (delta ${deltas}), reused ${reused} (delta ${reusedDeltas}), pack-reused 0 (from 0)\n`,
		);
	}
}
