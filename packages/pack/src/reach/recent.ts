/**
 * An object that nothing reaches may be about to be: another process writes objects first and moves the ref last.
 * So what is recent stays, with all that it points at, however old.
 */

import {
	attempt,
	badInput,
	clockOf,
	decodeText,
	type ObjectId,
	PlumbError,
	parseExpiry,
	parseId,
	type Repository,
	type Steps,
	shellCall,
} from "@gitplumb/core/internal";
import { IdTable } from "../store/id-table.js";
import { type Inventory, loosePath } from "../store/inventory.js";
import type { StoredPack } from "../store/stored-pack.js";
import { eachLink } from "./links.js";
import { readStored } from "./walk.js";

/** What was last written at this moment or before has expired. */
export function expiryOf({ context }: Repository, text: string): number {
	const time = parseExpiry(text, clockOf(context));
	if (time === undefined) throw badInput(`malformed expiration date '${text}'`);
	return time;
}

/** When each loose object and each object of these packs was last written, unless it is `known`. */
export function* agesOf(
	inventory: Inventory,
	packs: readonly StoredPack[],
	isKnown: (id: ObjectId) => boolean,
): Steps<Map<ObjectId, number>> {
	const times = new Map<ObjectId, number>();
	for (const pack of packs) {
		for (const { id, mtime } of pack.objects()) if (!isKnown(id)) times.set(id, Math.max(times.get(id) ?? 0, mtime));
		yield;
	}
	for (const id of inventory.looseIds()) {
		const stat = isKnown(id) ? undefined : inventory.repo.files.stat(loosePath(inventory.directory, id));
		if (stat) yield void times.set(id, Math.max(times.get(id) ?? 0, stat.mtime));
	}
	return times;
}

/** The objects that are newer than `expiry` or that a hook pleads for, and what they reach short of the known ones. */
export function* recentObjects(
	repo: Repository,
	times: ReadonlyMap<ObjectId, number>,
	expiry: number,
	isKnown: (id: ObjectId) => boolean,
): Steps<Set<ObjectId>> {
	const { objects, format } = repo;
	const fresh = [...times].flatMap(([id, time]) => (time > expiry ? id : []));
	const recent = new Set([...fresh, ...pleadedFor(repo)]);
	const table = new IdTable(format.byteLength);
	let met = 0;
	const meet = (number: number): void => {
		if (number === met) recent.add(table.idOf(met++));
	};
	for (const id of fresh.length < times.size ? recent : []) {
		// Garbage need not be complete or well formed.
		attempt(() => {
			const type = !isKnown(id) && objects.holds(id) && objects.info(id, "as-stored")?.type;
			const data = type && type !== "blob" && readStored(repo, id, type);
			if (data) eachLink({ id, type }, data, format, table, meet);
		});
		yield;
	}
	return recent;
}

function pleadedFor({ config, context, format }: Repository): ObjectId[] {
	return config.strings("gc.recentObjectsHook").flatMap((hook) => {
		const { status, stdout } = context.host.programs.run(shellCall(context, hook), { stdout: "capture" });
		const lines = decodeText(stdout).split("\n").filter(Boolean);
		const ids = lines.flatMap((line) => parseId(line, format) ?? []);
		if (status === 0 && ids.length === lines.length) return ids;
		throw new PlumbError("PROGRAM_FAILED", "unable to enumerate additional recent objects");
	});
}
