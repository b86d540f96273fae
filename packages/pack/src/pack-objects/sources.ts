/** The four things that standard input can hold: objects, revisions, packs to join, or packs to clear the cruft from. */

import {
	attempt,
	badInput,
	findRevisions,
	type ObjectId,
	type ObjectType,
	PlumbError,
	parseId,
	peelTo,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { commitLinks, TreeCursor } from "../reach/links.js";
import { agesOf, recentObjects } from "../reach/recent.js";
import { readStored, type Tip } from "../reach/walk.js";
import { IdTable } from "../store/id-table.js";
import type { Inventory } from "../store/inventory.js";
import type { StoredPack } from "../store/stored-pack.js";
import { addBases } from "../write/choose.js";
import type { Selection } from "../write/items.js";

export type Omits = (id: ObjectId) => boolean;

function typeOf(repo: Repository, id: ObjectId): ObjectType {
	const type = repo.objects.info(id, "as-stored")?.type;
	if (!type) throw new PlumbError("MISSING_OBJECT", `unable to read ${id}`);
	return type;
}

/** `<id> [<path>]`, or `-<id>` for a commit that the receiver has, as `rev-list --objects-edge` prints them. */
export function* addListed(
	repo: Repository,
	selection: Selection,
	lines: readonly string[],
	omits: Omits,
): Steps<void> {
	const edge: ObjectId[] = [];
	for (const line of lines) {
		const isEdge = line.startsWith("-");
		const [word = "", path] = line.slice(Number(isEdge)).split(/ (.*)/s);
		const id = parseId(word, repo.format);
		if (!id) throw badInput(`expected ${isEdge ? "edge " : ""}object ID, got garbage:\n ${line}\n`);
		if (isEdge) edge.push(id);
		else if (!omits(id)) yield void selection.add(id, typeOf(repo, id), path);
	}
	for (const id of edge.slice(0, 10)) {
		const tree = peelTo(repo, id, "tree");
		if (tree) addBases(repo, selection, tree, "");
	}
}

export function parseRevisions(
	repo: Repository,
	lines: readonly string[],
): { wants: Tip[]; haves: ObjectId[]; shallow: ObjectId[] } {
	const found: ReturnType<typeof parseRevisions> = { wants: [], haves: [], shallow: [] };
	let isNegated = false;
	for (const line of lines) {
		if (line === "") break;
		const shallow = line.startsWith("--shallow ") && parseId(line.slice("--shallow ".length), repo.format);
		if (line === "--not") isNegated = !isNegated;
		else if (shallow) found.shallow.push(shallow);
		else if (line.startsWith("-")) throw badInput(`not a rev '${line}'`);
		else {
			const revisions = findRevisions(repo, line, { quiet: true });
			if (!revisions) throw new PlumbError("UNKNOWN_NAME", `bad revision '${line}'`);
			for (const { id, excluded } of revisions) {
				if (excluded === isNegated) found.wants.push({ id });
				else if (repo.objects.has(id)) found.haves.push(id);
				else throw new PlumbError("MISSING_OBJECT", `bad object ${id}`);
			}
		}
	}
	return found;
}

/** The packs that the lines name, without the `mark` before the name and with it. */
function packsNamed({ packs }: Inventory, lines: readonly string[], mark: string): [StoredPack[], StoredPack[]] {
	const named: ReturnType<typeof packsNamed> = [[], []];
	for (const line of lines.filter(Boolean)) {
		const name = line.startsWith(mark) ? line.slice(1) : line;
		const pack = packs.find((candidate) => candidate.name === name);
		if (!pack) throw badInput(`could not find pack '${name}'`);
		pack.verifyIndex();
		named[name === line ? 0 : 1].push(pack);
	}
	return named;
}

export function* addPacks(
	inventory: Inventory,
	selection: Selection,
	lines: readonly string[],
	withLoose: boolean,
	omits: Omits,
): Steps<void> {
	const [included, excluded] = packsNamed(inventory, lines, "^");
	const ids = included.flatMap((pack) => [...pack.objects()].map(({ id }) => id));
	const wanted = (id: ObjectId): boolean => !excluded.some((pack) => pack.has(id)) && !omits(id);
	yield* addUnwalked(inventory.repo, selection, [...(withLoose ? inventory.looseIds() : []), ...ids].filter(wanted));
}

/**
 * Adds what lies in the packs marked `-` or loose, and in no pack that stays. Returns when each was last written.
 * A pack that is not named at all has just arrived, and may build on old objects.
 */
export function* addCruft(
	inventory: Inventory,
	selection: Selection,
	lines: readonly string[],
	expiry: number,
	omits: Omits,
): Steps<Map<ObjectId, number>> {
	const { repo } = inventory;
	const [staying, going] = packsNamed(inventory, lines, "-");
	const arrived = inventory.localPacks.filter((pack) => !staying.includes(pack) && !going.includes(pack));
	const stays = (id: ObjectId): boolean => staying.some((pack) => pack.has(id));
	const times = yield* agesOf(inventory, [...going, ...arrived], stays);
	const recent = yield* recentObjects(repo, times, expiry, stays);
	const wanted = (id: ObjectId): boolean => recent.has(id) && !arrived.some((pack) => pack.has(id)) && !omits(id);
	yield* addUnwalked(repo, selection, [...times.keys()].filter(wanted));
	return times;
}

/** Objects that no walk has led to. The trees among them still tell what the others are called. */
export function* addUnwalked(repo: Repository, selection: Selection, ids: readonly ObjectId[]): Steps<void> {
	const { format } = repo;
	const table = new IdTable(format.byteLength);
	const objects = [...new Set(ids)].map((id) => ({ id, type: typeOf(repo, id), name: "", time: 0 }));
	for (const { id } of objects) table.numberOf(id);
	for (const object of objects) {
		const { id, type } = object;
		attempt(() => {
			const data = (type === "commit" || type === "tree") && readStored(repo, id, type);
			if (data && type === "commit") object.time = commitLinks(id, data, format).time;
			if (!data || type !== "tree") return;
			for (const entry = new TreeCursor(id, data, format); entry.next(); ) {
				const child = objects[table.findAt(entry.view, entry.idAt)];
				if (child?.name === "") child.name = entry.name;
			}
		});
		yield;
	}
	for (const { id, type, name } of objects.sort((a, b) => b.time - a.time)) selection.add(id, type, name);
}
