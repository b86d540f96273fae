/** From what one side wants and the other has, to the objects of a pack. */

import { joinPath, type ObjectId, type Repository, type Steps } from "@gitplumb/core/internal";
import { TreeCursor, tagLink } from "../reach/links.js";
import { ObjectWalk, readStored, type Tip, type WalkOptions } from "../reach/walk.js";
import { type Inventory, withInventory } from "../store/inventory.js";
import { Selection } from "./items.js";
import { type PackPlan, planSelection } from "./plan.js";
import { type PackingOptions, packSettings, type Reporting } from "./settings.js";

export interface PackRequest extends PackingOptions, Reporting, Omit<WalkOptions, "visit"> {
	readonly wants: Iterable<ObjectId | Tip>;
	readonly haves?: Iterable<ObjectId> | undefined;
	/** Add the annotated tags that point at what is sent. */
	readonly includeTags?: boolean | undefined;
	/** Allow deltas against what the receiver has. */
	readonly thin?: boolean | undefined;
	/** Whether to leave an object out. What it points at is still followed. */
	readonly omits?: ((id: ObjectId) => boolean) | undefined;
}

export function planPack(repo: Repository, request: PackRequest): Steps<PackPlan> {
	return withInventory(repo, function* (inventory) {
		const selection = new Selection();
		return yield* planWalked(inventory, selection, yield* select(inventory, selection, request), request);
	});
}

export function* select(inventory: Inventory, selection: Selection, request: PackRequest): Steps<ObjectWalk> {
	const { repo } = inventory;
	const { omits, mayLack } = request;
	const meter = request.progress?.start("Enumerating objects");
	const walk = new ObjectWalk(repo, {
		...request,
		visit({ id, type, path, referrer }) {
			if (omits?.(id) || (mayLack && type === "blob" && !inventory.holds(id) && mayLack(id, referrer))) return;
			selection.add(id, type, path);
			meter?.update();
		},
	});
	const tips = [...request.wants].map((want) => (typeof want === "string" ? { id: want } : want));
	yield* walk.run(tips, request.haves);
	if (request.includeTags) yield* addTags(repo, selection);
	meter?.update(selection.items.length);
	meter?.finish();
	return walk;
}

export function planWalked(
	inventory: Inventory,
	selection: Selection,
	walk: ObjectWalk,
	request: PackRequest,
): Steps<PackPlan> {
	const { repo } = inventory;
	const settings = packSettings(repo.config, request);
	if (!request.thin) return planSelection(inventory, selection, settings);
	for (const { tree } of walk.edge.slice(0, settings.window)) addBases(repo, selection, tree, "");
	// A receiver that asks with a filter may well lack what its commits reach.
	return planSelection(inventory, selection, settings, request.filter ? undefined : (id) => walk.hasExcluded(id));
}

export function* addTags(repo: Repository, selection: Selection): Steps<void> {
	for (const { id: start } of repo.refs.list("refs/tags/")) {
		const chain: ObjectId[] = [];
		let id = start;
		while (!chain.includes(id) && !selection.get(id) && isTag(repo, id)) {
			chain.push(id);
			id = tagLink(id, readStored(repo, id, "tag") as Uint8Array, repo.format).id;
		}
		if (selection.get(id)?.isExternal === false) for (const tag of chain) selection.add(tag, "tag");
		yield;
	}
}

function isTag({ objects }: Repository, id: ObjectId): boolean {
	return objects.holds(id) && objects.info(id, "as-stored")?.type === "tag";
}

/** Offers the receiver's own version of each path that is being sent as a base. */
export function addBases(repo: Repository, selection: Selection, tree: ObjectId, path: string): void {
	const data = !selection.get(tree)?.isExternal && repo.objects.holds(tree) && readStored(repo, tree, "tree");
	if (!data) return;
	selection.add(tree, "tree", path, true);
	for (const entry = new TreeCursor(tree, data, repo.format); entry.next(); ) {
		const below = joinPath(path, entry.name);
		if (!selection.hasPath(below)) continue;
		if (entry.type === "tree") addBases(repo, selection, entry.id, below);
		else if (entry.type) selection.add(entry.id, "blob", below, true);
	}
}
