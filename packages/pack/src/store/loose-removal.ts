/** Removes the loose objects that a pack holds too. */

import type { Progress } from "@gitplumb/core/internal";
import { attempt, type ObjectId, removeIfPresent, type Steps } from "@gitplumb/core/internal";
import { syncPath } from "./install.js";
import { FAN_OUT, type Inventory, looseIdsIn, loosePath } from "./inventory.js";
import type { StoredPack } from "./stored-pack.js";

export function* removePackedLoose(inventory: Inventory, dryRun: boolean, progress?: Progress): Steps<ObjectId[]> {
	const { repo, directory } = inventory;
	const meter = progress?.startDelayed("Removing duplicate objects", FAN_OUT.length);
	const trusted = new Set<StoredPack>();
	const removed: ObjectId[] = [];
	const replaces = (pack: StoredPack, id: ObjectId): boolean => {
		if (!pack.has(id)) return false;
		// A cruft pack would let the object expire by the time that it has on record, and not by the file's newer one.
		if (pack.isCruft && (repo.files.stat(loosePath(directory, id))?.mtime ?? 0) > pack.mtime) return false;
		if (!trusted.has(pack)) {
			pack.verifyIndex();
			if (!dryRun) for (const ending of [".pack", ".idx"]) syncPath(repo.files, pack.stem + ending);
			trusted.add(pack);
		}
		return pack.holdsSoundly(id);
	};
	for (const prefix of FAN_OUT) {
		for (const id of looseIdsIn(repo, directory, prefix)) {
			if (!inventory.packs.some((pack) => replaces(pack, id))) continue;
			if (!dryRun) removeIfPresent(repo.files, loosePath(directory, id));
			yield void removed.push(id);
		}
		const path = `${directory}/${prefix}`;
		if (!dryRun && repo.files.stat(path)) attempt(() => repo.files.removeDirectory(path));
		meter?.update();
	}
	meter?.finish();
	return removed;
}
