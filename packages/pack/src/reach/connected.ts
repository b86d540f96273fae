/** The check that comes before a ref moves: all that its new value reaches is here. */

import type { Progress } from "@gitplumb/core/internal";
import {
	attempt,
	dirname,
	findRepository,
	type ObjectId,
	objectDirectories,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { withInventory } from "../store/inventory.js";
import { Promises } from "./promises.js";
import { missingObject, ObjectWalk } from "./walk.js";

export interface ConnectivityOptions {
	/** Further commits without parents, and those that are about to get theirs. */
	readonly shallow?: readonly ObjectId[] | undefined;
	readonly unshallow?: readonly ObjectId[] | undefined;
	/** What the refs reach is taken to be complete, unless history has just been deepened below them. */
	readonly distrustRefs?: boolean | undefined;
	/** The name of a pack that is known to hold all that its objects point at. */
	readonly closedPack?: string | undefined;
	readonly progress?: Progress | undefined;
}

export function checkConnected(
	repo: Repository,
	tips: readonly ObjectId[],
	{ shallow, unshallow, distrustRefs, closedPack, progress }: ConnectivityOptions = {},
): Steps<void> {
	return withInventory(repo, function* (inventory) {
		const trusted = new Set(distrustRefs ? [] : [...repo.refs.list("refs/")].map(({ id }) => id));
		if (!distrustRefs) for (const id of alternateTips(repo)) trusted.add(id);
		const doubtful = tips.filter((id) => !trusted.has(id) || !repo.objects.holds(id)).map((id) => ({ id }));
		if (doubtful.length === 0) return;
		const promises = new Promises(inventory);
		const closed = inventory.packs.find(({ name }) => name === closedPack);
		const meter = progress?.startDelayed("Checking connectivity");
		yield* new ObjectWalk(repo, {
			shallow,
			unshallow,
			stopsAt: (id) => promises.holds(id) || (closed?.has(id) ?? false),
			mayLack: (id, referrer) => referrer !== undefined && promises.covers(id, referrer),
			visit(object) {
				const { id, type } = object;
				meter?.update();
				if (type === "blob" && !inventory.isPacked(id) && !repo.objects.holds(id) && !promises.covers(id))
					throw missingObject(object);
			},
		}).run(doubtful, trusted);
		meter?.finish();
	});
}

/** What the refs point at in the repositories that this one borrows from. */
export function alternateTips(repo: Repository): ObjectId[] {
	const { context, config } = repo;
	const quiet = { ...context, notify: (): void => {} };
	const env = Object.fromEntries(Object.entries(context.env).filter(([name]) => !name.startsWith("GIT_")));
	const prefixes = config.string("core.alternateRefsPrefixes")?.trim().split(/\s+/) ?? ["refs/"];
	const tips = new Set<ObjectId>();
	for (const directory of objectDirectories(quiet, repo.gitPath("objects")).slice(1)) {
		if (!directory.endsWith("/objects")) continue;
		attempt(() => {
			const other = findRepository({ ...quiet, env: { ...env, GIT_DIR: dirname(directory) } });
			try {
				// The refs of a shallow repository vouch for nothing below its edge.
				if (other.format !== repo.format || other.grafts.size > 0) return;
				for (const prefix of prefixes) for (const { id } of other.refs.list(prefix)) tips.add(id);
			} finally {
				other.close();
			}
		});
	}
	return [...tips];
}
