/** Recognising a repository's directory, and the files that point to one. */

import type { Context } from "../context.js";
import { PlumbError } from "../errors.js";
import { isDirectory, readText, unlessRefused } from "../host/files.js";
import type { Files } from "../host/host.js";
import { dirname, joinPath, resolvePath } from "../host/path.js";

const MAX_GITFILE_SIZE = 1024 * 1024;

/** A linked worktree's directory holds little; `commondir` says where the rest is. */
export function commonDirOf({ host, env, cwd }: Context, gitDir: string): string {
	if (env.GIT_COMMON_DIR !== undefined) return resolvePath(cwd, env.GIT_COMMON_DIR);
	const file = `${gitDir}/commondir`;
	const target = host.files.lstat(file) && readText(host.files, file)?.replace(/[\r\n]+$/, "");
	if (target === undefined) return gitDir;
	return host.files.realPath(resolvePath(gitDir, target)) ?? resolvePath(gitDir, target);
}

export function isGitDir(context: Context, path: string): boolean {
	const { host, env, cwd } = context;
	if (!unlessRefused(() => looksLikeHead(host.files, joinPath(path, "HEAD")))) return false;
	const common = commonDirOf(context, path);
	const objects =
		env.GIT_OBJECT_DIRECTORY === undefined ? `${common}/objects` : resolvePath(cwd, env.GIT_OBJECT_DIRECTORY);
	return isDirectory(host.files, objects) && isDirectory(host.files, `${common}/refs`);
}

function looksLikeHead(files: Files, path: string): boolean {
	const kind = files.lstat(path)?.kind;
	if (kind === "symlink") return files.readLink(path).startsWith("refs/");
	return kind === "file" && /^(ref:\s*refs\/|[0-9a-fA-F]{40})/.test(readText(files, path) ?? "");
}

/** Follows a `.git` file, `gitdir: <path>`, as submodules and linked worktrees have. */
export function readGitfile(context: Context, path: string, size: number): string {
	const { files } = context.host;
	const refuse = (message: string): PlumbError => new PlumbError("CORRUPT", message);
	if (size > MAX_GITFILE_SIZE) throw refuse(`too large to be a .git file: '${path}'`);
	const text = readText(files, path) ?? "";
	if (!text.startsWith("gitdir: ")) throw refuse(`invalid gitfile format: ${path}`);
	const target = text.slice("gitdir: ".length).replace(/[\r\n]+$/, "");
	if (target === "") throw refuse(`no path in gitfile: ${path}`);
	const gitDir = resolvePath(dirname(path), target);
	if (!isGitDir(context, gitDir)) throw refuse(`not a git repository: ${gitDir}`);
	return files.realPath(gitDir) ?? gitDir;
}

/** The repository that `path` is, or to which it points as a `.git` file. */
export function gitDirAt(context: Context, path: string): string | undefined {
	const stat = unlessRefused(() => context.host.files.stat(path));
	if (stat?.kind === "file") return readGitfile(context, path, stat.size);
	return stat?.kind === "directory" && isGitDir(context, path) ? path : undefined;
}

/** The variables that describe one repository, and so must not reach work on another. */
export const REPOSITORY_VARIABLES: readonly string[] = [
	"GIT_ALTERNATE_OBJECT_DIRECTORIES",
	"GIT_CONFIG",
	"GIT_CONFIG_PARAMETERS",
	"GIT_CONFIG_COUNT",
	"GIT_OBJECT_DIRECTORY",
	"GIT_DIR",
	"GIT_WORK_TREE",
	"GIT_IMPLICIT_WORK_TREE",
	"GIT_GRAFT_FILE",
	"GIT_INDEX_FILE",
	"GIT_NO_REPLACE_OBJECTS",
	"GIT_REPLACE_REF_BASE",
	"GIT_PREFIX",
	"GIT_SHALLOW_FILE",
	"GIT_COMMON_DIR",
];

/** A context for looking at another repository, from `cwd`. Settings given with `-c` still hold there. */
export function foreignContext(context: Context, cwd: string): Context {
	const isKept = (name: string): boolean =>
		name.startsWith("GIT_CONFIG_") || ![...REPOSITORY_VARIABLES, "GIT_REFERENCE_BACKEND"].includes(name);
	return { ...context, cwd, env: Object.fromEntries(Object.entries(context.env).filter(([name]) => isKept(name))) };
}
