/** Finding the repository and its work tree: from `GIT_DIR`, or by climbing from the current directory. */

import { type Context, environmentFlag } from "../context.js";
import { PlumbError } from "../errors.js";
import { canonicalPath } from "../host/files.js";
import { dirname, isAbsolute, joinPath, pathWithin, resolvePath } from "../host/path.js";
import { checkFence } from "./fence.js";
import { type RepositoryFormat, readFormat } from "./format.js";
import { commonDirOf, gitDirAt, isGitDir } from "./git-dir.js";
import { checkImplicitBare, checkOwnership } from "./safety.js";

export interface Location {
	readonly gitDir: string;
	readonly commonDir: string;
	readonly workTree: string | undefined;
	/** Where the user is, with symbolic links resolved. */
	readonly cwd: string;
	/** `gitDir` as Git prints it: often just `.git`, as seen from the top of the work tree. */
	readonly spelledGitDir: string;
	/** Whether programs need `GIT_DIR` to find this repository. */
	readonly isExplicit: boolean;
	readonly format: RepositoryFormat;
}

interface Found {
	readonly gitDir: string;
	readonly spelled: string;
	/** The work tree, unless the config or the environment says otherwise. */
	readonly impliedWorkTree: string | undefined;
}

export function discover(start: Context): Location {
	const { files } = start.host;
	const cwd = files.realPath(start.cwd);
	if (cwd === undefined)
		throw new PlumbError("NOT_A_REPOSITORY", `cannot change to '${start.cwd}': No such file or directory`);
	const context = { ...start, cwd };
	const { GIT_DIR, GIT_WORK_TREE } = context.env;
	const found = GIT_DIR === undefined ? climb(context) : named(context, GIT_DIR);
	const gitDir = canonicalPath(files, found.gitDir);
	const commonDir = commonDirOf(context, gitDir);
	const format = readFormat(context, gitDir, commonDir);

	let workTree = format.bare ? undefined : found.impliedWorkTree;
	if (GIT_WORK_TREE === "") throw new PlumbError("BAD_INPUT", "The empty string is not a valid path");
	if (GIT_WORK_TREE !== undefined && !files.stat(dirname(resolvePath(cwd, GIT_WORK_TREE.replace(/(?<=.)\/+$/, ""))))) {
		throw new PlumbError("BAD_INPUT", `Invalid path '${GIT_WORK_TREE}': No such file or directory`);
	}
	if (GIT_WORK_TREE !== undefined) workTree = canonicalPath(files, resolvePath(cwd, GIT_WORK_TREE));
	else if (format.workTree !== undefined) {
		if (format.bare) context.notify("warning: core.bare and core.worktree do not make sense");
		else workTree = canonicalPath(files, resolvePath(gitDir, format.workTree));
	}
	checkFence(context, gitDir, commonDir, workTree);
	const isPlain =
		GIT_DIR === undefined &&
		found.spelled === ".git" &&
		GIT_WORK_TREE === undefined &&
		format.workTree === undefined &&
		!format.bare;
	// A relative spelling stops being true when Git moves to the top of the work tree, or has climbed.
	const hasMoved =
		(workTree !== undefined && pathWithin(workTree, cwd)) || resolvePath(cwd, found.spelled) !== found.gitDir;
	return {
		gitDir,
		commonDir,
		workTree,
		cwd,
		spelledGitDir: hasMoved && !isPlain ? gitDir : found.spelled,
		isExplicit: !isPlain,
		format,
	};
}

function named(context: Context, name: string): Found {
	const path = resolvePath(context.cwd, name);
	const gitDir = name === "" ? undefined : gitDirAt(context, path);
	if (gitDir === undefined) throw new PlumbError("NOT_A_REPOSITORY", `not a git repository: '${name}'`);
	const impliedWorkTree = environmentFlag(context.env, "GIT_IMPLICIT_WORK_TREE", true) ? context.cwd : undefined;
	return { gitDir, spelled: gitDir === path ? name : gitDir, impliedWorkTree };
}

function climb(context: Context): Found {
	const { files } = context.host;
	const ceilings = ceilingDirectories(context);
	for (let directory = context.cwd; ; directory = dirname(directory)) {
		const dotGit = joinPath(directory, ".git");
		const gitDir = gitDirAt(context, dotGit);
		if (gitDir !== undefined) {
			checkOwnership(context, directory, [directory, dotGit, gitDir]);
			return { gitDir, spelled: gitDir === dotGit ? ".git" : gitDir, impliedWorkTree: directory };
		}
		if (isGitDir(context, directory)) {
			checkImplicitBare(context, directory);
			checkOwnership(context, directory, [directory]);
			return { gitDir: directory, spelled: ".", impliedWorkTree: undefined };
		}
		const parent = dirname(directory);
		if (parent === directory || ceilings.includes(parent)) {
			throw new PlumbError("NOT_A_REPOSITORY", "not a git repository (or any of the parent directories): .git");
		}
		if (
			files.stat(parent)?.dev !== files.stat(directory)?.dev &&
			!environmentFlag(context.env, "GIT_DISCOVERY_ACROSS_FILESYSTEM")
		) {
			const why = "Stopping at filesystem boundary (GIT_DISCOVERY_ACROSS_FILESYSTEM not set).";
			throw new PlumbError(
				"NOT_A_REPOSITORY",
				`not a git repository (or any parent up to mount point ${parent})\n${why}`,
			);
		}
	}
}

/** An empty entry says that those after it hold no symbolic links, and need not be looked at. */
function ceilingDirectories({ env, host, cwd }: Context): string[] {
	const entries = env.GIT_CEILING_DIRECTORIES?.split(host.system.platform === "windows" ? ";" : ":") ?? [];
	return entries.flatMap((entry, i) => {
		if (!isAbsolute(entry, cwd)) return [];
		return entries.slice(0, i).includes("")
			? entry.replace(/(?<=.)\/$/, "")
			: (host.files.realPath(resolvePath(cwd, entry)) ?? []);
	});
}
