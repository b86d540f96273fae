/**
 * The search for deltas. Comparing everything with everything is out of the question, so objects are lined up with
 * their likely kin, and each is compared with the few that came just before it: the window.
 */

import { Attributes, type Repository, type Steps } from "@gitplumb/core/internal";
import { DeltaBase } from "../format/make-delta.js";
import { missingObject } from "../reach/walk.js";
import type { Item, Selection } from "./items.js";
import type { PackSettings } from "./settings.js";

/** Below this size, no delta is worth its header. */
const SMALLEST = 50;
/** A base this many times larger than the target is too dear to prepare, and to read back. */
const DISPROPORTION = 32;
const NAME_ENDING = 16;

interface Candidate {
	readonly item: Item;
	readonly size: number;
	readonly kin: Kin;
	/** Both are made only once they are needed, and last while it is in the window. */
	data: Uint8Array | undefined;
	prepared: DeltaBase | undefined;
}

interface Kin {
	/** The end of the path, read backwards, so that `a/Makefile` is near `b/Makefile` and both are far from `x.c`. */
	readonly key: string;
	readonly allowsDeltas: boolean;
	rank: number;
}

export function* findDeltas(repo: Repository, selection: Selection, settings: PackSettings): Steps<void> {
	if (settings.window === 0 || settings.depth === 0) return;
	const line = yield* lineUp(repo, selection, settings);
	const total = line.filter(({ item }) => !item.isExternal).length;
	const meter = line.length > 1 ? settings.progress?.start("Compressing objects", total) : undefined;
	let window: Candidate[] = [];
	let room = settings.deltaCacheSize;
	const evict = (): void => {
		const oldest = window.pop() as Candidate;
		oldest.data = oldest.prepared = undefined;
	};
	for (const target of line) {
		const { item } = target;
		while (window[0] && window[0].item.type !== item.type) evict();
		const best = item.isExternal ? undefined : bestDelta(repo, target, window, settings);
		if (best) {
			item.base = best.source.item;
			item.depth = item.base.depth + 1;
			item.pack = item.entry = undefined;
			if (best.delta.length <= room) item.delta = best.delta;
			room -= item.delta?.length ?? 0;
		}
		// A base that has served well is likely to serve again, so it goes to the front.
		if (item.depth < settings.depth) window.unshift(target);
		else target.data = undefined;
		if (best) window = [best.source, ...window.filter((other) => other !== best.source)];
		while (window.length > settings.window) evict();
		while (window.length > 1 && weightOf(window) > settings.windowMemory) evict();
		if (!item.isExternal) meter?.update();
		yield;
	}
	meter?.finish();
}

function weightOf(window: readonly Candidate[]): number {
	return window.reduce((sum, { size, data, prepared }) => sum + (data ? size : 0) + (prepared ? size / 2 : 0), 0);
}

/** By type, then by name, then the largest first: a delta that removes is smaller than one that adds. */
function* lineUp(repo: Repository, { items, externals }: Selection, settings: PackSettings): Steps<Candidate[]> {
	const attributes = new Attributes(repo);
	const kins = new Map<string, Kin>();
	const line: Candidate[] = [];
	for (const item of [...externals, ...items]) {
		if (item.base) continue;
		const { id, path } = item;
		if (item.isExternal && !repo.objects.holds(id)) continue;
		const size = item.entry?.size ?? repo.objects.info(id, "as-stored")?.size;
		if (size === undefined) throw missingObject(item);
		if (size < SMALLEST || size > settings.bigFileThreshold) continue;
		const kin = kins.get(path) ?? {
			key: [...path.slice(-NAME_ENDING)].reverse().join(""),
			allowsDeltas: path === "" || attributes.of(path).get("delta") !== false,
			rank: 0,
		};
		kins.set(path, kin);
		if (kin.allowsDeltas) line.push({ item, size, kin, data: undefined, prepared: undefined });
		yield;
	}
	const keys = [...new Set([...kins.values()].map(({ key }) => key))].sort();
	const ranks = new Map(keys.map((key, rank) => [key, rank]));
	for (const kin of kins.values()) kin.rank = ranks.get(kin.key) as number;
	return line.sort(
		(a, b) =>
			(a.item.type === b.item.type ? 0 : a.item.type < b.item.type ? -1 : 1) ||
			a.kin.rank - b.kin.rank ||
			Number(b.item.isExternal) - Number(a.item.isExternal) ||
			b.size - a.size,
	);
}

function bestDelta(
	repo: Repository,
	target: Candidate,
	window: readonly Candidate[],
	settings: PackSettings,
): { source: Candidate; delta: Uint8Array } | undefined {
	const { item, size } = target;
	const deepest = settings.depth - item.height;
	let best: ReturnType<typeof bestDelta>;
	// What a delta may cost for each level of depth that it leaves free. A deep base has to earn its place.
	let price = (size / 2 - repo.format.byteLength) / deepest;
	for (const source of window) {
		const levelsLeft = deepest - source.item.depth;
		const limit = Math.floor(price * levelsLeft + 1e-6);
		if (levelsLeft <= 0 || size - source.size >= limit || limit <= 0 || size * DISPROPORTION < source.size) continue;
		// Whoever wrote that pack has compared the two already.
		if (settings.reuseDeltas && item.pack && item.pack === source.item.pack) continue;
		target.data ??= item.read(repo);
		source.data ??= source.item.read(repo);
		source.prepared ??= new DeltaBase(source.data);
		const delta = source.prepared.deltaTo(target.data, limit);
		if (!delta || (best && delta.length === best.delta.length && source.item.depth >= best.source.item.depth)) continue;
		best = { source, delta };
		price = delta.length / levelsLeft;
	}
	return best;
}
