import type { Progress } from "@gitplumb/core/internal";
import {
	attempt,
	type ObjectId,
	PlumbError,
	parseId,
	type Repository,
	removeIfPresent,
	type Steps,
} from "@gitplumb/core/internal";
import { readShallow } from "../reach/commits.js";
import { Promises } from "../reach/promises.js";
import { agesOf, recentObjects } from "../reach/recent.js";
import { indexRoots, logRoots, refRoots } from "../reach/roots.js";
import { ObjectWalk } from "../reach/walk.js";
import { FAN_OUT, type Inventory, loosePath, withInventory } from "../store/inventory.js";
import { removePackedLoose } from "../store/loose-removal.js";
import { removeTree } from "../store/quarantine.js";
import { trimShallow } from "../store/shallow-edge.js";

export interface Pruning {
	readonly expiry: number;
	readonly heads: readonly ObjectId[];
	readonly dryRun: boolean;
	/** Hears of each thing that goes, in Git's words. */
	readonly tell?: ((line: string) => void) | undefined;
	readonly progress?: Progress | undefined;
}

export function pruneSteps(repo: Repository, pruning: Pruning): Steps<ObjectId[]> {
	const { expiry, dryRun, tell } = pruning;
	if (repo.config.boolean("extensions.preciousObjects"))
		throw new PlumbError("WOULD_LOSE_WORK", "cannot prune in a precious-objects repo");
	return withInventory(repo, function* (inventory) {
		const isExpired = (id: ObjectId): boolean =>
			(repo.files.lstat(loosePath(inventory.directory, id))?.mtime ?? Number.NaN) <= expiry;
		const old = [...inventory.looseIds()].filter(isExpired);
		const isNeeded = old.length > 0 ? yield* findNeeded(inventory, pruning) : () => true;
		const pruned = new Set<ObjectId>();
		for (const id of old) {
			// Another process may have written it again during the walk.
			if (isNeeded(id) || !isExpired(id)) continue;
			tell?.(`${id} ${typeOf(repo, id)}`);
			if (!dryRun) removeIfPresent(repo.files, loosePath(inventory.directory, id));
			yield void pruned.add(id);
		}
		removeLitter(inventory, pruning);
		const duplicates = yield* removePackedLoose(inventory, dryRun, pruning.progress);
		if (dryRun) for (const id of duplicates) tell?.(`rm -f ${loosePath(repo.spellGitPath("objects"), id)}`);
		const isGone = (id: ObjectId): boolean => (pruned.has(id) && !inventory.isPacked(id)) || !repo.objects.holds(id);
		if (!dryRun) trimShallow(repo, isGone);
		else for (const id of readShallow(repo).filter(isGone)) tell?.(`Removing ${id} from .git/shallow`);
		return [...pruned];
	});
}

function* findNeeded(inventory: Inventory, { heads, expiry, progress }: Pruning): Steps<(id: ObjectId) => boolean> {
	const { repo } = inventory;
	const promises = new Promises(inventory);
	const meter = progress?.startDelayed("Checking connectivity");
	const walk = new ObjectWalk(repo, { mayLack: promises.covers.bind(promises), visit: () => meter?.update() });
	const roots = [refRoots(repo), logRoots(repo), indexRoots(repo, (id) => inventory.holds(id))];
	yield* walk.run(roots.flat().concat(heads.map((id) => ({ id }))));
	meter?.finish();
	const isReached = (id: ObjectId): boolean => walk.hasReached(id);
	if (expiry === Number.POSITIVE_INFINITY && !repo.config.entry("gc.recentObjectsHook")) return isReached;
	const times = yield* agesOf(inventory, inventory.localPacks, isReached);
	const recent = yield* recentObjects(repo, times, expiry, isReached);
	return (id) => isReached(id) || recent.has(id);
}

function typeOf({ objects }: Repository, id: ObjectId): string {
	let type: string | undefined;
	attempt(() => {
		type = objects.info(id, "as-stored")?.type;
	});
	return type ?? "unknown";
}

/** What processes that were killed have left half written. */
function removeLitter({ repo, directory }: Inventory, { expiry, dryRun, tell }: Pruning): void {
	const { files, context, format } = repo;
	for (const place of [...FAN_OUT.map((prefix) => `/${prefix}`), "", "/pack"]) {
		for (const { name, kind } of (files.stat(directory + place) && files.list(directory + place)) || []) {
			const [path, spelled] = [directory, repo.spellGitPath("objects")].map((root) => `${root}${place}/${name}`);
			const isFanOut = place.length === 3;
			if (!name.startsWith(isFanOut ? "tmp_obj_" : "tmp_")) {
				if (isFanOut && !parseId(place.slice(1) + name, format)) context.notify(`bad sha1 file: ${spelled}`);
			} else if ((files.lstat(path as string)?.mtime ?? Number.NaN) <= expiry) {
				tell?.(`Removing stale temporary ${kind === "directory" ? kind : "file"} ${spelled}`);
				if (!dryRun) removeTree(repo, path as string);
			}
		}
	}
}
