/** Deletes from the work tree. No symbolic link is followed, and the directory that the user stands in stays. */

import { attempt, dirname, isFileError, joinPath, leadingDirectories, type Repository } from "@gitplumb/core/internal";

export class Deleter {
	private readonly repo: Repository;
	private readonly root: string;

	constructor(repo: Repository) {
		this.repo = repo;
		this.root = repo.requireWorkTree();
	}

	absolute(path: string): string {
		return joinPath(this.root, path);
	}

	/** Whether real directories lead to `path`, and none of them out of the work tree or into `.git`. */
	canReach(path: string): boolean {
		if (path.split("/").some((name) => /^(|\.|\.\.|\.git)$/.test(name))) return false;
		return [...leadingDirectories(path)].every(
			(directory) => this.repo.files.lstat(this.absolute(directory))?.kind === "directory",
		);
	}

	isCurrentDirectory(path: string): boolean {
		return this.repo.prefix === `${path}/`;
	}

	/** Removes a file if it is there, and the directories that this leaves empty. */
	removeFile(path: string): void {
		if (!this.canReach(path)) return;
		try {
			this.repo.files.remove(this.absolute(path));
		} catch (error) {
			if (!isFileError(error, "ENOENT")) throw error;
		}
		this.prune(dirname(path));
	}

	removeTree(path: string): void {
		if (this.canReach(path)) this.removeAll(path, this.repo.files.lstat(this.absolute(path))?.kind);
	}

	/** Removes a directory and those above it, as far as they are empty. */
	prune(directory: string): void {
		for (let path = directory; path !== "" && !this.isCurrentDirectory(path); path = dirname(path))
			if (!attempt(() => this.repo.files.removeDirectory(this.absolute(path)))) break;
	}

	private removeAll(path: string, kind: string | undefined): void {
		const { files } = this.repo;
		if (kind === "directory") {
			for (const child of files.list(this.absolute(path)) ?? []) this.removeAll(`${path}/${child.name}`, child.kind);
			if (!this.repo.prefix.startsWith(`${path}/`)) files.removeDirectory(this.absolute(path));
		} else if (kind) files.remove(this.absolute(path));
	}
}
