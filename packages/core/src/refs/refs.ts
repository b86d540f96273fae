/** Reading refs, whichever store holds them. */

import type { ObjectId } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { compareText } from "../text/encoding.js";
import { readLooseRef } from "./files/loose.js";
import { FilesStore } from "./files/store.js";
import { isPseudoRef, isValidRefName, type RefHomes } from "./name.js";
import { ReftableStore } from "./reftable/store.js";
import type { ReflogEntry, RefStore, StoredValue } from "./store.js";

/** How many refs are read, at most, to resolve one. */
export const MAX_SYMREF_DEPTH = 5;

export interface ResolvedRef {
	/** The last ref in the chain. */
	readonly name: string;
	/** Absent if that ref does not exist, like the branch of a new repository. */
	readonly id: ObjectId | undefined;
	readonly isSymbolic: boolean;
	/** Whether the chain is too long, or ends in a ref that is badly named or cannot be read. */
	readonly isBroken: boolean;
}

export interface Ref {
	readonly name: string;
	readonly id: ObjectId;
}

export interface ListedRef extends Ref {
	/** If it is symbolic, the last ref in its chain. */
	readonly target?: string;
}

export class Refs {
	readonly store: RefStore;
	readonly homes: RefHomes;
	private readonly repo: Repository;

	constructor(repo: Repository, homes: RefHomes) {
		this.repo = repo;
		this.homes = homes;
		this.store = repo.refFormat === "reftable" ? new ReftableStore(repo, homes) : new FilesStore(repo, homes);
	}

	/** One ref's own value, without following it. */
	read(name: string): StoredValue | undefined {
		if (!isValidRefName(name)) return undefined;
		return isPseudoRef(name) ? readLooseRef(this.repo, `${this.repo.gitDir}/${name}`) : this.store.read(name);
	}

	resolve(start: string): ResolvedRef {
		for (let name = start, depth = 0; ; depth++) {
			const value = depth < MAX_SYMREF_DEPTH && isValidRefName(name) ? this.read(name) : "broken";
			if (typeof value === "object" && "target" in value) name = value.target;
			else
				return {
					name,
					id: value === "broken" ? undefined : value?.id,
					isSymbolic: depth > 0,
					isBroken: value === "broken",
				};
		}
	}

	/** The refs whose names begin with `prefix`, in order. A symbolic ref that leads nowhere is left out. */
	list(prefix = "refs/"): ListedRef[] {
		const refs: ListedRef[] = [];
		for (const [name, value] of this.store.list(prefix)) {
			const end = value !== "broken" && "target" in value ? this.resolve(name) : undefined;
			const id = value === "broken" ? this.repo.format.zero : "id" in value ? value.id : end?.id;
			if (!isValidRefName(name)) this.repo.context.notify(`warning: ignoring ref with broken name ${name}`);
			else if (id === this.repo.format.zero) this.repo.context.notify(`warning: ignoring broken ref ${name}`);
			else if (id !== undefined) refs.push(end ? { name, id, target: end.name } : { name, id });
		}
		return refs.sort((a, b) => compareText(a.name, b.name));
	}

	/** The short name of the branch that HEAD is on, born or not. */
	currentBranch(): string | undefined {
		const { name, isBroken } = this.resolve("HEAD");
		return !isBroken && name.startsWith("refs/heads/") ? name.slice("refs/heads/".length) : undefined;
	}

	hasLog(name: string): boolean {
		return isValidRefName(name) && this.store.hasLog(name);
	}

	/** Oldest first. */
	readLog(name: string): ReflogEntry[] {
		return isValidRefName(name) ? this.store.readLog(name) : [];
	}

	listLogs(): string[] {
		return this.store.listLogs().filter(isValidRefName).sort(compareText);
	}
}
