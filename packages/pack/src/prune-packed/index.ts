import type { ObjectId, Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { withInventory } from "../store/inventory.js";
import { removePackedLoose } from "../store/loose-removal.js";

/** Removes the loose objects that a pack holds too, and returns their ids. */
export function prunePacked(repo: Repository, options: { readonly dryRun?: boolean | undefined } = {}): ObjectId[] {
	return finish(withInventory(repo, (inventory) => removePackedLoose(inventory, options.dryRun ?? false)));
}
