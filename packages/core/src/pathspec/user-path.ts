import { badInput } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import { isAbsolute, leadingDirectories, normalizePath, pathWithin, resolvePath } from "../host/path.js";
import type { Repository } from "../repository/repository.js";

/** Turns a path as the user typed it into one from the top of the work tree. Nothing if it lies outside. */
export function tryRepositoryPath(repo: Repository, typed: string, prefix: string = repo.prefix): string | undefined {
	const { workTree, files, context } = repo;
	const slashed = context.host.system.platform === "windows" ? typed.replaceAll("\\", "/") : typed;
	if (!isAbsolute(slashed, context.cwd)) return normalizePath(prefix + slashed);
	const path = normalizePath(resolvePath(context.cwd, slashed));
	if (path === undefined || workTree === undefined) return undefined;
	const direct = pathWithin(workTree, path);
	if (direct !== undefined) return direct;
	// The way to the work tree may lead through a symbolic link.
	const top = [...leadingDirectories(path), path].find(
		(start) => start !== "" && unlessRefused(() => files.realPath(start)) === workTree,
	);
	return top && pathWithin(top, path);
}

export function repositoryPath(repo: Repository, typed: string, prefix: string = repo.prefix): string {
	const path = tryRepositoryPath(repo, typed, prefix);
	if (path === undefined) throw badInput(`'${typed}' is outside repository at '${repo.workTree ?? repo.gitDir}'`);
	return path;
}
