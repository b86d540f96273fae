/** Why a name with a path in it means nothing, and what the user may have meant. */

import { PlumbError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import { readIndex } from "../index/read.js";
import { findInTree } from "../objects/read.js";
import type { Repository } from "../repository/repository.js";
import { Lookup, type PathPart, splitPath } from "./resolve.js";

/** Throws the explanation, if there is a better one than that the name is unknown. */
export function diagnosePath(repo: Repository, name: string): void {
	const part = /^:\/./s.test(name) ? undefined : splitPath(repo, name);
	const explanation = part && (part.revision === "" ? explainIndexPath(repo, part) : explainTreePath(repo, part));
	if (explanation) throw new PlumbError("UNKNOWN_NAME", explanation);
}

/** `path` starts where Git works from: the top of the work tree. */
export function existsOnDisk(repo: Repository, path: string): boolean {
	return path !== "" && unlessRefused(() => repo.files.lstat(resolvePath(repo.context.cwd, path))) !== undefined;
}

function explainTreePath(repo: Repository, { revision, path }: PathPart): string {
	const tree = new Lookup(repo, { quiet: true }).tree(revision);
	if (!tree) return `invalid object name '${revision}'.`;
	if (existsOnDisk(repo, path)) return `path '${path}' exists on disk, but not in '${revision}'`;
	const fromHere = repo.prefix + path;
	if (!findInTree(repo, tree, fromHere)) return `path '${path}' does not exist in '${revision}'`;
	return `path '${fromHere}' exists, but not '${path}'\nhint: Did you mean '${revision}:${fromHere}' aka '${revision}:./${path}'?`;
}

function explainIndexPath(repo: Repository, { stage, path }: PathPart): string | undefined {
	if (path === "" || path === "/") return undefined;
	const index = readIndex(repo);
	const [other] = index.stagesOf(path);
	if (other)
		return `path '${path}' is in the index, but not at stage ${stage}\nhint: Did you mean ':${other.stage}:${path}'?`;
	const [near] = index.stagesOf(repo.prefix + path);
	if (near)
		return `path '${near.path}' is in the index, but not '${path}'\nhint: Did you mean ':${near.stage}:${near.path}' aka ':${near.stage}:./${path}'?`;
	return existsOnDisk(repo, path)
		? `path '${path}' exists on disk, but not in the index`
		: `path '${path}' does not exist (neither on disk nor in the index)`;
}

/** Refuses an argument that was no revision, and so had to be a file, if it is not that either. */
export function checkIsFile(
	repo: Repository,
	argument: string,
	mayBeRevision: boolean,
	prefix: string = repo.prefix,
): void {
	if (argument.startsWith("-"))
		throw new PlumbError("BAD_INPUT", `option '${argument}' must come before non-option arguments`);
	const isPattern = argument.startsWith(":(") || /[*?[]/.test(argument.replace(/\\./gs, ""));
	const path = argument.startsWith(":/")
		? argument.slice(2)
		: argument.startsWith("/")
			? argument
			: prefix + argument.replace(/^:[!^]/, "");
	if (isPattern || /^:[/!^]$/.test(argument) || existsOnDisk(repo, path)) return;
	if (!mayBeRevision) {
		const advice = "Use 'plumb <command> -- <path>...' to specify paths that do not exist locally.";
		throw new PlumbError("UNKNOWN_NAME", `${argument}: no such path in the working tree.\n${advice}`);
	}
	if (!/^:[^a-z\d]/i.test(argument)) diagnosePath(repo, argument);
	throw ambiguousArgument(argument, "unknown revision or path not in the working tree.");
}

export function ambiguousArgument(argument: string, problem: string): PlumbError {
	const advice =
		"Use '--' to separate paths from revisions, like this:\n'plumb <command> [<revision>...] -- [<file>...]'";
	return new PlumbError("UNKNOWN_NAME", `ambiguous argument '${argument}': ${problem}\n${advice}`);
}
