import { hasCode } from "../errors.js";
import { joinPath } from "../host/path.js";
import type { ObjectId } from "../objects/object.js";
import { foreignContext } from "../repository/git-dir.js";
import { findRepository, type Repository } from "../repository/repository.js";

/** The repository at `path` in the work tree, if there is one. Whoever reads objects from it has to close it. */
export function openSubmodule(repo: Repository, path: string): Repository | undefined {
	const context = foreignContext(repo.context, joinPath(repo.requireWorkTree(), path));
	try {
		return findRepository({ ...context, env: { ...context.env, GIT_DIR: ".git" } });
	} catch (error) {
		if (hasCode(error, "NOT_A_REPOSITORY")) return undefined;
		throw error;
	}
}

/** The commit that the repository at `path` in the work tree has checked out, if there is such a one. */
export function submoduleHead(repo: Repository, path: string): ObjectId | undefined {
	try {
		const submodule = openSubmodule(repo, path);
		return submodule?.objectFormat === repo.objectFormat ? submodule.refs.resolve("HEAD").id : undefined;
	} catch (error) {
		if (hasCode(error, "CORRUPT")) return undefined;
		throw error;
	}
}
