/** Where a repository's objects lie: which packs there are, and which loose files. It is taken once, and holds still. */

import {
	BoundedCache,
	FilePool,
	hasCode,
	isFileError,
	type ObjectId,
	objectDirectories,
	type PlumbError,
	parseId,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { type Shelf, StoredPack } from "./stored-pack.js";

const WINDOW_BUDGET = 16 * 1024 * 1024;

export const FAN_OUT: readonly string[] = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function loosePath(directory: string, id: ObjectId): string {
	return `${directory}/${id.slice(0, 2)}/${id.slice(2)}`;
}

/** The loose objects of one object directory whose ids begin with that byte. */
export function looseIdsIn({ files, format }: Repository, directory: string, prefix: string): ObjectId[] {
	if (files.stat(`${directory}/${prefix}`)?.kind !== "directory") return [];
	const names = (files.list(`${directory}/${prefix}`) ?? []).map(({ name }) => prefix + name);
	return names.filter((id) => parseId(id, format) === id).sort();
}

export class Inventory {
	readonly repo: Repository;
	readonly directory: string;
	/** The object directories that it borrows from. */
	readonly alternates: readonly string[];
	/** Its own first, and then the newest first. */
	readonly packs: StoredPack[] = [];
	/** Why the other packs could not be opened. */
	readonly failures: PlumbError[] = [];
	private readonly shelf: Shelf;
	private readonly stems: string[] = [];
	private readonly loose = new Map<string, Set<ObjectId>>();

	constructor(repo: Repository) {
		this.repo = repo;
		this.directory = repo.gitPath("objects");
		// The object database has already reported what is wrong with them.
		this.alternates = objectDirectories({ ...repo.context, notify: () => {} }, this.directory).slice(1);
		const windows = new BoundedCache<string, Uint8Array>(WINDOW_BUDGET, (window) => window.length);
		this.shelf = { repo, pool: new FilePool(repo.files), windows };
		try {
			for (const directory of [this.directory, ...this.alternates]) this.addPacksOf(directory);
		} catch (error) {
			this.close();
			throw error;
		}
		this.packs.sort((a, b) => Number(b.isLocal) - Number(a.isLocal) || b.mtime - a.mtime || b.size - a.size);
	}

	get localPacks(): StoredPack[] {
		return this.packs.filter((pack) => pack.isLocal);
	}

	get isEmpty(): boolean {
		const hasLoose = this.repo.files.list(this.directory)?.some(({ name }) => name.length === 2);
		return this.packs.length + this.alternates.length === 0 && !hasLoose;
	}

	*looseIds(directory: string = this.directory): Iterable<ObjectId> {
		for (const prefix of FAN_OUT) yield* this.looseBucket(directory, prefix);
	}

	isLoose(id: ObjectId, directory: string = this.directory): boolean {
		return this.looseBucket(directory, id.slice(0, 2)).has(id);
	}

	isPacked(id: ObjectId): boolean {
		return this.packs.some((pack) => pack.has(id));
	}

	isBorrowed(id: ObjectId): boolean {
		return (
			this.packs.some((pack) => !pack.isLocal && pack.has(id)) ||
			this.alternates.some((directory) => this.isLoose(id, directory))
		);
	}

	/** Quick either way, but blind to what has been written or repacked since. */
	lists(id: ObjectId): boolean {
		return this.isPacked(id) || this.isLoose(id) || this.alternates.some((directory) => this.isLoose(id, directory));
	}

	/** Each miss of the object database looks for new packs, which a partial clone cannot afford for every blob. */
	holds(id: ObjectId): boolean {
		return this.lists(id) || (!this.packs.some((pack) => pack.isPromisor) && this.repo.objects.holds(id));
	}

	/** Gives up its descriptors. It opens the files again if it is used again. */
	close(): void {
		for (const stem of this.stems) for (const ending of [".idx", ".pack"]) this.shelf.pool.close(stem + ending);
	}

	private looseBucket(directory: string, prefix: string): Set<ObjectId> {
		const key = prefix + directory;
		if (!this.loose.has(key)) this.loose.set(key, new Set(looseIdsIn(this.repo, directory, prefix)));
		return this.loose.get(key) as Set<ObjectId>;
	}

	private addPacksOf(directory: string): void {
		const names = new Set(this.repo.files.list(`${directory}/pack`)?.map(({ name }) => name));
		for (const name of [...names].sort()) {
			const has = (ending: string): boolean => names.has(name.slice(0, -".idx".length) + ending);
			if (!name.endsWith(".idx") || !has(".pack")) continue;
			const stem = `${directory}/pack/${name.slice(0, -".idx".length)}`;
			const marks = { isKept: has(".keep"), isPromisor: has(".promisor"), isCruft: has(".mtimes") };
			this.stems.push(stem);
			try {
				this.packs.push(new StoredPack(this.shelf, { stem, isLocal: directory === this.directory, ...marks }));
			} catch (error) {
				if (hasCode(error, "CORRUPT") || isFileError(error, "EACCES")) this.failures.push(error);
				else if (!isFileError(error, "ENOENT")) throw error;
			}
		}
	}
}

export function* withInventory<T>(repo: Repository, use: (inventory: Inventory) => Steps<T>): Steps<T> {
	const inventory = new Inventory(repo);
	try {
		return yield* use(inventory);
	} finally {
		inventory.close();
	}
}
