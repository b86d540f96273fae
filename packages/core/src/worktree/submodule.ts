import { hasCode } from "../errors.js";
import { joinPath } from "../host/path.js";
import type { ObjectId } from "../objects/object.js";
import { foreignContext } from "../repository/git-dir.js";
import { findRepository, type Repository } from "../repository/repository.js";

/** The commit that the repository at `path` in the work tree has checked out, if there is such a one. */
export function submoduleHead(repo: Repository, path: string): ObjectId | undefined {
	const context = foreignContext(repo.context, joinPath(repo.requireWorkTree(), path));
	try {
		const submodule = findRepository({ ...context, env: { ...context.env, GIT_DIR: ".git" } });
		return submodule.objectFormat === repo.objectFormat ? submodule.refs.resolve("HEAD").id : undefined;
	} catch (error) {
		if (hasCode(error, "NOT_A_REPOSITORY", "CORRUPT")) return undefined;
		throw error;
	}
}
