/**
 * The first pass: which files has each side added and removed, and for which of those could a rename matter?
 * It matters if the other side has changed the file, or has put a new file in a directory that is gone with it.
 */

import { compareText, type Steps } from "@gitplumb/core/internal";
import type { FileVersion } from "@gitplumb/diff/internal";
import { isSameVersion, type Overlay, otherSide, SIDES, type Side, type Slot } from "./slots.js";

export interface Departure {
	readonly version: FileVersion;
	/** Why it would be worth knowing where the file went. */
	readonly interest: "content" | "directory" | undefined;
}

/** A removed directory is `"wanted"` if the other side has added a file to it, and a `"clue"` if it lies in such a one. */
export type DirectoryInterest = "wanted" | "clue" | "none";

/** What one side has done. */
export class Moves {
	readonly departures: Departure[] = [];
	readonly arrivals: FileVersion[] = [];
	readonly removedDirectories: Map<string, DirectoryInterest> = new Map();

	get mayMatter(): boolean {
		return this.departures.some(({ interest }) => interest !== undefined);
	}
}

/** A directory that only one side has changed stays closed, unless a rename that matters could lead into it. */
export function* survey(overlay: Overlay): Steps<Record<Side, Moves>> {
	const moves = { ours: new Moves(), theirs: new Moves() };
	const postponed: Record<Side, Slot[]> = { ours: [], theirs: [] };

	/** `remover` is the side that has removed this directory or one above it, while the other side has kept that. */
	function* visit(directory: Slot, remover: Side | undefined, isInWanted: boolean, postpones: boolean): Steps<void> {
		const slots = [...overlay.open(directory).values()].sort((a, b) => compareText(sortName(a), sortName(b)));
		const gainsFile = remover !== undefined && slots.some((slot) => isAddedOnlyBy(otherSide(remover), slot));
		if (gainsFile) moves[remover].removedDirectories.set(directory.path, "wanted");
		const isWatched = isInWanted || gainsFile;
		for (const slot of slots) {
			for (const side of SIDES) note(moves[side], side, slot, isWatched);
			if (!slot.isDirectory) continue;
			const removers = SIDES.filter((side) => slot.trees.base !== undefined && slot.trees[side] === undefined);
			const changer = postpones && !isWatched ? slot.onlyChanger : undefined;
			if (changer) postponed[changer].push(slot);
			else yield* visit(slot, removers.length === 1 ? removers[0] : remover, isWatched, postpones);
		}
		yield;
	}

	yield* visit(overlay.root, undefined, false, true);
	for (const side of SIDES)
		for (const slot of moves[side].mayMatter ? postponed[side] : []) yield* visit(slot, undefined, false, false);
	return moves;
}

function note(moves: Moves, side: Side, { path, files, trees }: Slot, isWatched: boolean): void {
	if (trees.base !== undefined && trees[side] === undefined)
		moves.removedDirectories.set(path, isWatched ? "clue" : "none");
	const version = files[side];
	if (version && !files.base) moves.arrivals.push(version);
	if (version || !files.base) return;
	const isContested = !isSameVersion(files.base, files[otherSide(side)]);
	moves.departures.push({
		version: files.base,
		interest: isContested ? "content" : isWatched ? "directory" : undefined,
	});
}

function isAddedOnlyBy(side: Side, { files }: Slot): boolean {
	return files[side] !== undefined && !files.base && !files[otherSide(side)];
}

function sortName({ name, files }: Slot): string {
	return files.base || files.ours || files.theirs ? name : `${name}/`;
}
