/** Whether a repository wants tidying. Everyday commands ask this, so it reads little more than two directories. */

import { ByteReader } from "../bytes/reader.js";
import { attempt } from "../errors.js";
import { withFile } from "../host/files.js";
import { parseId } from "../objects/object.js";
import { PACK_HEADER_SIZE } from "../pack/entry.js";
import type { Repository } from "./repository.js";

export interface OwnPack {
	/** Such as `pack-1a2b.pack`. */
	readonly name: string;
	readonly isKept: boolean;
	readonly isPromisor: boolean;
	readonly isCruft: boolean;
}

export function ownPacks(repo: Repository): OwnPack[] {
	const names = new Set(repo.files.list(repo.gitPath("objects/pack"))?.map(({ name }) => name));
	return [...names].sort().flatMap((name) => {
		const has = (ending: string): boolean => names.has(name.slice(0, -"pack".length) + ending);
		if (!name.endsWith(".pack") || !has("idx")) return [];
		return { name, isKept: has("keep"), isPromisor: has("promisor"), isCruft: has("mtimes") };
	});
}

/** Ids are spread evenly, so one of the 256 directories stands for all. It is the one that Git looks at. */
export function hasManyLooseObjects(repo: Repository, limit: number): boolean {
	const directory = repo.gitPath("objects/17");
	const names = (repo.files.stat(directory) && repo.files.list(directory)) || [];
	return names.filter(({ name }) => parseId(`17${name}`, repo.format)).length > Math.ceil(limit / 256);
}

/** The smallest packs, which have to become one so that each pack has `factor` times the objects of the next. */
export function packsToRollUp(repo: Repository, packs: readonly OwnPack[], factor: number): OwnPack[] {
	if (packs.length < 2) return [];
	const counted = packs.map((pack) => ({ pack, count: objectCount(repo, pack) })).sort((a, b) => a.count - b.count);
	const countAt = (i: number): number => counted[i]?.count ?? Number.POSITIVE_INFINITY;
	let cut = 1 + counted.findLastIndex(({ count }, i) => i > 0 && count < factor * countAt(i - 1));
	let total = counted.slice(0, cut).reduce((sum, { count }) => sum + count, 0);
	while (countAt(cut) < factor * total) total += countAt(cut++);
	return counted.slice(0, cut).map(({ pack }) => pack);
}

function objectCount(repo: Repository, { name }: OwnPack): number {
	const header = new Uint8Array(PACK_HEADER_SIZE);
	attempt(() => withFile(repo.files.open(repo.gitPath(`objects/pack/${name}`)), (file) => file.read(header, 0)));
	return new ByteReader(header, 8).uint(4);
}

export function isGcDue(repo: Repository): boolean {
	const limit = repo.config.integer("gc.auto") ?? 6700;
	return limit > 0 && (hasManyLooseObjects(repo, limit) || hasManyPacks(repo));
}

export function hasManyPacks(repo: Repository): boolean {
	const limit = repo.config.integer("gc.autoPackLimit") ?? 50;
	return limit > 0 && ownPacks(repo).filter(({ isKept }) => !isKept).length > limit;
}

export function isGeometricRepackDue(repo: Repository): boolean {
	const limit = repo.config.integer("maintenance.geometric-repack.auto") ?? 100;
	if (limit <= 0) return limit < 0;
	const factor = repo.config.integer("maintenance.geometric-repack.splitFactor") ?? 2;
	const packs = ownPacks(repo).filter(({ isKept, isCruft }) => !isKept && !isCruft);
	const isUneven = (promisor: boolean): boolean =>
		packsToRollUp(
			repo,
			packs.filter(({ isPromisor }) => isPromisor === promisor),
			factor,
		).length > 0;
	return hasManyLooseObjects(repo, limit) || isUneven(false) || isUneven(true);
}

/**
 * Whether `maintenance run --auto` is worth starting. The lesser tasks wait until the objects call for it, unless the
 * user has set a threshold or chosen a task.
 */
export function isMaintenanceDue(repo: Repository): boolean {
	const { config } = repo;
	if (!(config.boolean("maintenance.auto") ?? (config.integer("gc.auto") ?? 1) > 0)) return false;
	if (config.boolean("extensions.preciousObjects")) return false;
	if (config.entries.some(({ key }) => /^maintenance\..+\.(auto|enabled)$/.test(key))) return true;
	const strategy = config.string("maintenance.strategy")?.toLowerCase() ?? "geometric";
	return strategy === "geometric" ? isGeometricRepackDue(repo) : strategy !== "none" && isGcDue(repo);
}
