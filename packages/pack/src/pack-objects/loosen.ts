import { LooseObjects, type ObjectId, type Steps } from "@gitplumb/core/internal";
import { agesOf, recentObjects } from "../reach/recent.js";
import { type Inventory, loosePath } from "../store/inventory.js";
import type { StoredPack } from "../store/stored-pack.js";

/** Gives each recent object that only these packs hold a loose file. It keeps its age, so that it expires on time. */
export function* loosen(
	inventory: Inventory,
	packs: readonly StoredPack[],
	isSafe: (id: ObjectId) => boolean,
	expiry: number,
): Steps<void> {
	const { repo, directory } = inventory;
	const loose = new LooseObjects(repo.storage, directory, repo.format);
	const times = yield* agesOf(inventory, packs, isSafe);
	const recent = yield* recentObjects(repo, times, expiry, isSafe);
	for (const [id, time] of times) {
		const object = recent.has(id) && packs.some((pack) => pack.has(id)) && repo.objects.open(id, "as-stored");
		if (!object) continue;
		yield* loose.write(id, object.type, object, -1);
		repo.files.touch(loosePath(directory, id), time);
	}
}
