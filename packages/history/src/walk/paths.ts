import type { ObjectId, Pathspec, Repository } from "@gitplumb/core/internal";
import { compareTrees } from "@gitplumb/diff/internal";

export class PathComparer {
	private readonly repo: Repository;
	private readonly paths: Pathspec;

	constructor(repo: Repository, paths: Pathspec) {
		this.repo = repo;
		this.paths = paths;
	}

	isSame(before: ObjectId, after: ObjectId): boolean {
		return compareTrees(this.repo, before, after, this.paths).length === 0;
	}
}
