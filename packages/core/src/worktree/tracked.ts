/** What the index knows by name, for a walk that asks about every file of the work tree. */

import { lowerBound } from "../bytes/bytes.js";
import type { StagedFile } from "../index/entry.js";
import type { Index } from "../index/index.js";
import { Mode } from "../objects/mode.js";
import type { Repository } from "../repository/repository.js";
import { compareText, lowerAscii } from "../text/encoding.js";

export interface TrackedPaths {
	has(path: string): boolean;
	isSubmodule(path: string): boolean;
	hasInside(directory: string): boolean;
	/** The one spelling that stands for all that mean the same file. */
	fold(path: string): string;
}

export function trackedPaths(repo: Repository, { entries }: Index): TrackedPaths {
	return repo.config.boolean("core.ignoreCase") ? new FoldedPaths(entries) : new SortedPaths(entries);
}

/** Searches the entries as they are. A directory is mostly listed in their order, so the next one is tried first. */
export class SortedPaths implements TrackedPaths {
	private readonly entries: readonly StagedFile[];
	private next = 0;

	constructor(entries: readonly StagedFile[]) {
		this.entries = entries;
	}

	has(path: string): boolean {
		if (this.entries[this.next]?.path !== path) this.next = this.position(path);
		if (this.entries[this.next]?.path !== path) return false;
		this.next++;
		return true;
	}

	isSubmodule(path: string): boolean {
		for (let at = this.position(path); this.entries[at]?.path === path; at++)
			if (this.entries[at]?.mode === Mode.gitlink) return true;
		return false;
	}

	hasInside(directory: string): boolean {
		return this.entries[this.position(`${directory}/`)]?.path.startsWith(`${directory}/`) ?? false;
	}

	fold(path: string): string {
		return path;
	}

	private position(path: string): number {
		const { entries } = this;
		return lowerBound(entries.length, (i) => compareText((entries[i] as StagedFile).path, path) < 0);
	}
}

/** With `core.ignoreCase`, a name stands for every spelling of it. */
export class FoldedPaths implements TrackedPaths {
	private readonly files = new Set<string>();
	private readonly submodules = new Set<string>();
	/** Each as the index spells it. */
	private readonly directories = new Map<string, string>();

	constructor(entries: readonly StagedFile[]) {
		for (const { path, mode } of entries) this.add(path, mode);
	}

	add(path: string, mode: number): void {
		const key = this.fold(path);
		this.files.add(key);
		if (mode === Mode.gitlink) this.submodules.add(key);
		for (let end = key.lastIndexOf("/"); end > 0; end = key.lastIndexOf("/", end - 1)) {
			if (this.directories.has(key.slice(0, end))) break;
			this.directories.set(key.slice(0, end), path.slice(0, end));
		}
	}

	has(path: string): boolean {
		return this.files.has(this.fold(path));
	}

	isSubmodule(path: string): boolean {
		return this.submodules.has(this.fold(path));
	}

	hasInside(directory: string): boolean {
		return this.directories.has(this.fold(directory));
	}

	/** `path` with its directories spelled as the index has them already. */
	respell(path: string): string {
		for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
			const known = this.directories.get(this.fold(path.slice(0, end)));
			if (known !== undefined) return known + path.slice(end);
		}
		return path;
	}

	fold(path: string): string {
		return lowerAscii(path);
	}
}
