/** The questions about where a repository is and what it is like. Each answer is a line, or nothing. */

import {
	badInput,
	type Context,
	canonicalPath,
	dirname,
	findRepository,
	foreignContext,
	gitDirAt,
	hasCode,
	isAbsolute,
	joinPath,
	Mode,
	PlumbError,
	pathWithin,
	type Repository,
	readIndex,
	relativePath,
	resolvePath,
	sharedIndexPath,
} from "@gitplumb/core/internal";

export type PathFormat = "absolute" | "relative" | undefined;

type Question = (repo: Repository, format: PathFormat) => string | boolean | undefined;

function isInsideWorkTree({ workTree, location }: Repository): boolean {
	return workTree !== undefined && pathWithin(workTree, location.cwd) !== undefined;
}

/** `path` is absolute, or starts where Git works from. Unless a format is asked for, it stays that kind. */
export function showPath(repo: Repository, path: string, format: PathFormat): string {
	const { cwd } = repo.context;
	if (format === undefined) return isAbsolute(path, cwd) || repo.prefix === "" ? path : relativePath(repo.prefix, path);
	const real = canonicalPath(repo.files, resolvePath(cwd, path));
	return format === "absolute" ? real : relativePath(repo.location.cwd, real);
}

export const QUESTIONS: Readonly<Record<string, Question>> = {
	"git-dir": (repo, format) => showPath(repo, repo.prefix === "" ? repo.location.spelledGitDir : repo.gitDir, format),
	"absolute-git-dir": (repo) => repo.gitDir,
	"git-common-dir": (repo, format) => showPath(repo, repo.spelledCommonDir, format),
	"show-toplevel": (repo, format) => showPath(repo, repo.requireWorkTree(), format),
	"show-prefix": (repo) => repo.prefix,
	"show-cdup": (repo) => (isInsideWorkTree(repo) ? repo.prefix.replace(/[^/]+/g, "..") : repo.workTree),
	"show-superproject-working-tree"(repo, format) {
		const top = superproject(repo);
		return top && showPath(repo, top, format);
	},
	"shared-index-path"(repo, format) {
		const { shared } = readIndex(repo);
		if (typeof shared !== "object") return undefined;
		return showPath(repo, sharedIndexPath(repo, shared.checksum), format ?? "relative");
	},
	"is-inside-git-dir": (repo) => pathWithin(repo.gitDir, repo.context.cwd) !== undefined,
	"is-inside-work-tree": isInsideWorkTree,
	"is-bare-repository": (repo) => repo.isBare,
	"is-shallow-repository": (repo) => repo.files.stat(repo.gitPath("shallow")) !== undefined,
	"show-ref-format": (repo) => repo.refFormat,
};

/** The work tree of the repository above this one, if that has this one as a submodule. */
function superproject(repo: Repository): string | undefined {
	const { workTree } = repo;
	if (workTree === undefined || !isInsideWorkTree(repo) || dirname(workTree) === workTree) return undefined;
	try {
		const outer = findRepository(foreignContext(repo.context, dirname(workTree)));
		const path = outer.workTree && pathWithin(outer.workTree, workTree);
		const isSubmodule = path && readIndex(outer).stagesOf(path)[0]?.mode === Mode.gitlink;
		outer.close();
		return isSubmodule ? outer.workTree : undefined;
	} catch (error) {
		if (hasCode(error, "NOT_A_REPOSITORY", "UNSAFE_REPOSITORY")) return undefined;
		throw error;
	}
}

export function resolveGitDir(context: Context, typed: string): string {
	const path = resolvePath(context.cwd, typed);
	const gitDir = gitDirAt(context, path);
	if (gitDir === undefined) throw new PlumbError("NOT_A_REPOSITORY", `not a gitdir '${typed}'`);
	return gitDir === path ? typed : gitDir;
}

export function objectFormatFor(repo: Repository, mode: string): string {
	if (!["storage", "input", "output", "compat"].includes(mode))
		throw badInput(`unknown mode for --show-object-format: ${mode}`);
	return mode === "compat" ? "" : repo.objectFormat;
}

/** A path as it reads from the top of the work tree, for `--prefix`. */
export function withPrefix(prefix: string, path: string): string {
	return path.startsWith("/") ? path : joinPath(prefix, path);
}
