/** What the index knows by name, for a walk that asks about every file of the work tree. */

import type { Index } from "../index/index.js";
import { Mode } from "../objects/mode.js";
import type { Repository } from "../repository/repository.js";
import { lowerAscii } from "../text/encoding.js";

/** With `core.ignoreCase`, a name stands for every spelling of it. */
export class TrackedPaths {
	private readonly ignoreCase: boolean;
	private readonly files = new Set<string>();
	private readonly submodules = new Set<string>();
	/** Each as the index spells it. */
	private readonly directories = new Map<string, string>();

	constructor(repo: Repository, index: Index) {
		this.ignoreCase = repo.config.boolean("core.ignoreCase") ?? false;
		for (const { path, mode } of index.entries) this.add(path, mode);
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
		return this.ignoreCase ? lowerAscii(path) : path;
	}
}
