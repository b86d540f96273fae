/** Most of a new pack lies in old ones already, compressed and as deltas. Copying an entry costs next to nothing. */

import { hasCode, type ObjectId, type Steps } from "@gitplumb/core/internal";
import type { Inventory } from "../store/inventory.js";
import type { Item, Selection } from "./items.js";
import type { PackSettings } from "./settings.js";

/** `receiverHas` allows deltas against objects that are not in the pack. */
export function* findReusable(
	{ packs }: Inventory,
	selection: Selection,
	settings: PackSettings,
	receiverHas?: (id: ObjectId) => boolean,
): Steps<void> {
	const locate = (item: Item): void => {
		for (const pack of packs) {
			const offset = pack.index.offsetOf(item.id);
			if (offset === undefined) continue;
			const entry = pack.entryAt(offset);
			if (entry.base !== undefined) {
				if (!settings.reuseDeltas) return;
				const id = typeof entry.base === "string" ? entry.base : pack.idAt(entry.base);
				item.base =
					selection.get(id) ?? (receiverHas?.(id) ? selection.add(id, item.type, item.path, true) : undefined);
				if (!item.base) return;
			}
			item.pack = pack;
			item.entry = entry;
			return;
		}
	};
	const meter = settings.progress?.start("Counting objects", selection.items.length);
	for (const [i, item] of selection.items.entries()) {
		try {
			if (settings.reuseObjects) locate(item);
		} catch (error) {
			// The object database will look for a sound copy, and complain if there is none.
			if (!hasCode(error, "CORRUPT", "IO")) throw error;
		}
		meter?.update();
		if (i % 256 === 0) yield;
	}
	meter?.finish();
	cutChains(selection.items, settings.depth);
}

/** Gives up the deltas that lie too deep or in a cycle, and measures the chains that remain. */
function cutChains(items: readonly Item[], limit: number): void {
	const ON_THE_WAY = -1;
	const cut = (item: Item): void => {
		item.base = item.pack = item.entry = undefined;
		item.depth = 0;
	};
	for (const start of items) {
		const chain: Item[] = [];
		for (let item = start; item.base && item.depth === 0; item = item.base ?? item) {
			item.depth = ON_THE_WAY;
			if (item.base.depth === ON_THE_WAY) cut(item);
			else chain.push(item);
		}
		for (const item of chain.reverse()) {
			item.depth = (item.base as Item).depth + 1;
			if (item.depth > limit) cut(item);
		}
	}
	for (const start of items) {
		for (let item = start; item.base && item.base.height <= item.height; item = item.base)
			item.base.height = item.height + 1;
	}
}
