/** What a partial clone may lack: the objects that are named by those in its promisor packs. */

import { bytesOf, type ObjectId } from "@gitplumb/core/internal";
import { IdTable } from "../store/id-table.js";
import type { Inventory } from "../store/inventory.js";
import type { StoredPack } from "../store/stored-pack.js";
import { eachLink } from "./links.js";

export class Promises {
	private readonly inventory: Inventory;
	private readonly packs: readonly StoredPack[];
	private named: IdTable | undefined;

	constructor(inventory: Inventory) {
		this.inventory = inventory;
		this.packs = inventory.packs.filter((pack) => pack.isPromisor);
	}

	/** Whether the object is in a promisor pack. */
	holds(id: ObjectId): boolean {
		return this.packs.some((pack) => pack.has(id));
	}

	/** Whether a promisor remote can be asked for it. Knowing one `referrer` mostly spares reading all the packs. */
	covers(id: ObjectId, referrer?: ObjectId): boolean {
		if (this.packs.length === 0) return false;
		if (this.holds(id) || (referrer !== undefined && this.holds(referrer))) return true;
		this.named ??= this.readLinks();
		return this.named.find(id) >= 0;
	}

	private readLinks(): IdTable {
		const { objects, format } = this.inventory.repo;
		const named = new IdTable(format.byteLength);
		for (const pack of this.packs) {
			for (const { id } of pack.objects()) {
				const object = objects.info(id, "as-stored")?.type === "blob" ? undefined : objects.open(id, "as-stored");
				if (object) eachLink({ id, type: object.type }, bytesOf(object), format, named, () => {});
			}
		}
		return named;
	}
}
