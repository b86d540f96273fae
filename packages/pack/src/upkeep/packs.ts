/** The first and the last step of `repack`: which packs are to be replaced, and their removal once they have been. */

import {
	attempt,
	corrupt,
	type FileStat,
	ownPacks,
	packsToRollUp,
	type Repository,
	removeIfPresent,
} from "@gitplumb/core/internal";
import { syncPath } from "../store/install.js";
import { Inventory } from "../store/inventory.js";
import { removeTree } from "../store/quarantine.js";
import { trimShallow } from "../store/shallow-edge.js";

/** Readers go by the index, so that is the first to go. */
const ENDINGS = [".idx", ".pack", ".rev", ".bitmap", ".mtimes", ".promisor"];

export interface PackSurvey {
	readonly staying: readonly string[];
	readonly going: readonly string[];
	/** Packs from a promisor remote that are to become one. They never mix with the others. */
	readonly promised: readonly string[];
	/** `<version> <name>` for each that is to go, by which a change is noticed. */
	readonly stamps: readonly string[];
}

function versionOf(stat: FileStat | undefined): string {
	return `${stat?.ino}.${stat?.mtime}.${stat?.mtimeNanos}`;
}

/** `scope` is all packs, none, or the factor of a geometric progression. */
export function surveyPacks(repo: Repository, scope: "all" | "none" | number, spared: readonly string[]): PackSurvey {
	const inventory = new Inventory(repo);
	inventory.close();
	// A pack that cannot be read cannot be replaced either.
	const packs = ownPacks(repo).filter(
		({ name }) => !/[\n\r]|^[-^]/.test(name) && inventory.localPacks.some((pack) => pack.name === name),
	);
	const choose = (promisor: boolean): string[] => {
		const free = packs.filter(
			({ name, isKept, isPromisor }) => isPromisor === promisor && !isKept && !spared.includes(name),
		);
		const chosen =
			typeof scope === "number"
				? packsToRollUp(
						repo,
						free.filter(({ isCruft }) => !isCruft),
						scope,
					)
				: free;
		return scope === "none" || (promisor && chosen.length < 2) ? [] : chosen.map(({ name }) => name);
	};
	const [going, promised] = [choose(false), choose(true)];
	const replaced = [...going, ...promised];
	return {
		// What only a cruft pack holds would expire with it, so it does not count as a home for anything.
		staying: packs.flatMap(({ name, isCruft }) => (replaced.includes(name) || isCruft ? [] : name)),
		going,
		promised,
		stamps: replaced.map((name) => `${versionOf(repo.files.stat(repo.gitPath(`objects/pack/${name}`)))} ${name}`),
	};
}

/** Removes the old packs, provided that their replacements can be opened and have reached the disk. */
export function retirePacks(repo: Repository, stamps: readonly string[], replacements: readonly string[]): void {
	const { files } = repo;
	const directory = repo.gitPath("objects/pack");
	const inventory = new Inventory(repo);
	try {
		for (const name of replacements) {
			const pack = inventory.localPacks.find((candidate) => candidate.name === name);
			if (!pack) throw corrupt(`the new pack ${name} is missing or damaged, so the old ones stay`);
			pack.verifyIndex();
			for (const ending of ENDINGS) syncPath(files, pack.stem + ending);
		}
	} finally {
		inventory.close();
	}
	syncPath(files, directory);
	for (const stamp of stamps) {
		const [version, name = ""] = stamp.split(/ (.*)/s);
		const stem = `${directory}/${name.slice(0, -".pack".length)}`;
		// A process that finds an object here touches the pack in place of writing the object, and counts on it.
		const isInUse = versionOf(files.stat(`${stem}.pack`)) !== version || files.stat(`${stem}.keep`);
		if (!/^[^/]+\.pack$/.test(name) || replacements.includes(name) || isInUse) continue;
		removeMultiPackIndex(repo, directory);
		for (const ending of ENDINGS) removeIfPresent(files, stem + ending);
	}
	repo.close();
	attempt(() => trimShallow(repo, (id) => !repo.objects.holds(id)));
}

/** It would name a pack that is gone. Git does without it, and writes a new one when it next can. */
function removeMultiPackIndex(repo: Repository, directory: string): void {
	if (!["", ".d"].some((ending) => repo.files.lstat(`${directory}/multi-pack-index${ending}`))) return;
	const names = (repo.files.list(directory) ?? []).map(({ name }) => name).sort();
	for (const name of names) if (/^multi-pack-index($|-|\.d$)/.test(name)) removeTree(repo, `${directory}/${name}`);
}
