import type { Repository } from "@gitplumb/core";
import { attempt, parseId } from "@gitplumb/core/internal";
import { FAN_OUT, Inventory } from "../store/inventory.js";

/** Sizes are in bytes. */
export interface ObjectCounts {
	readonly loose: number;
	/** What they take of the disk. */
	readonly looseSize: number;
	readonly packed: number;
	readonly packs: number;
	readonly packSize: number;
	/** How many of the loose objects a pack holds too. */
	readonly prunable: number;
	/** The files among the objects that belong to none. */
	readonly garbage: readonly { readonly path: string; readonly reason: string; readonly size: number }[];
	/** The object directories that the repository borrows from. */
	readonly alternates: readonly string[];
}

export function countObjects(repo: Repository): ObjectCounts {
	const { files, format } = repo;
	const inventory = new Inventory(repo);
	const { directory, alternates, localPacks } = inventory;
	const counts = { loose: 0, looseSize: 0, prunable: 0, garbage: [] as ObjectCounts["garbage"][number][] };
	const sizeOf = (path: string): number => files.stat(path)?.size ?? 0;
	const addGarbage = (name: string, reason = "garbage found"): unknown =>
		counts.garbage.push({ path: repo.spellGitPath(`objects/${name}`), reason, size: sizeOf(`${directory}/${name}`) });
	try {
		const names = (files.list(`${directory}/pack`) ?? []).map(({ name }) => name).sort();
		const ending = /\.(idx|pack|rev|bitmap|keep|promisor|mtimes)$/;
		const ofPacks = new Set(names.filter((name) => !name.startsWith("multi-pack-index")));
		for (const name of ofPacks) if (!ending.test(name)) addGarbage(`pack/${name}`);
		for (const name of [...ofPacks].filter((each) => ending.test(each))) {
			const absent = [".idx", ".pack"].filter((other) => !ofPacks.has(name.replace(ending, other)));
			if (absent.length > 0) addGarbage(`pack/${name}`, `no corresponding ${absent.join(" or ")}`);
		}
		for (const prefix of FAN_OUT.filter((name) => files.stat(`${directory}/${name}`)?.kind === "directory")) {
			for (const { name, kind } of files.list(`${directory}/${prefix}`) ?? []) {
				const id = kind === "file" && parseId(prefix + name, format);
				if (!id) addGarbage(`${prefix}/${name}`);
				else {
					attempt(() => {
						counts.looseSize += files.diskUsage(`${directory}/${prefix}/${name}`);
						counts.loose++;
						if (inventory.isPacked(id)) counts.prunable++;
					});
				}
			}
		}
		const packed = localPacks.reduce((sum, { index }) => sum + index.count, 0);
		const packSize = localPacks.reduce((sum, { size, stem }) => sum + size + sizeOf(`${stem}.idx`), 0);
		return { ...counts, packed, packs: localPacks.length, packSize, alternates };
	} finally {
		inventory.close();
	}
}
