/**
 * A submodule's work tree and its repository point at each other by relative paths:
 *
 *     sub/.git                  gitdir: ../.git/modules/sub
 *     .git/modules/sub/config   core.worktree = ../../../sub
 */

import {
	badInput,
	changeVariable,
	dirname,
	editConfigFile,
	Gitmodules,
	joinPath,
	Mode,
	openSubmodule,
	type Repository,
	readIndex,
	relativePath,
	replaceFile,
} from "@gitplumb/core/internal";

export interface Checkout {
	/** From the top of the outermost work tree. */
	readonly path: string;
	readonly gitDir: string;
}

/** The submodule at `path` and those within it, as far as their repositories lie elsewhere. */
export function linkedCheckouts(repo: Repository, path: string): Checkout[] {
	const submodule = openSubmodule(repo, path);
	if (!submodule) return [];
	const isLinked = repo.files.lstat(joinPath(repo.requireWorkTree(), `${path}/.git`))?.kind === "file";
	const inner = submodulePaths(submodule).flatMap((below) => linkedCheckouts(submodule, below));
	return [
		...(isLinked ? [{ path, gitDir: submodule.gitDir }] : []),
		...inner.map((checkout) => ({ ...checkout, path: `${path}/${checkout.path}` })),
	];
}

export function connect(repo: Repository, { path, gitDir }: Checkout): void {
	const workTree = joinPath(repo.requireWorkTree(), path);
	replaceFile(repo.storage, `${workTree}/.git`, `gitdir: ${relativePath(workTree, gitDir)}\n`);
	const config = `${gitDir}/config`;
	// A linked worktree of another repository has no config of its own.
	if (!repo.files.lstat(config)) return;
	const change = { key: "core.worktree", value: relativePath(gitDir, workTree), all: true };
	editConfigFile(repo.storage, config, (text) => changeVariable(text, `file ${config}`, change));
}

/** Moves the repositories of a submodule and those within it out of the work tree, so that their history outlives it. */
export function absorb(repo: Repository, path: string): void {
	const { files, storage, context } = repo;
	const submodule = openSubmodule(repo, path);
	if (!submodule) return;
	for (const below of submodulePaths(submodule)) absorb(submodule, below);
	const dotGit = joinPath(repo.requireWorkTree(), `${path}/.git`);
	if (files.lstat(dotGit)?.kind !== "directory") return;
	const name = new Gitmodules(repo, readIndex(repo)).nameOf(path);
	if (name === undefined) throw badInput(`could not lookup name for submodule '${path}'`);
	if (files.list(`${dotGit}/worktrees`)?.length)
		throw badInput(`relocate_gitdir for submodule '${path}' with more than one worktree not supported`);
	const gitDir = `${repo.gitDir}/modules/${name}`;
	const inner = linkedCheckouts(repo, path);
	context.notify(`Migrating git directory of '${path}' from\n'${dotGit}' to\n'${gitDir}'`);
	storage.makeDirectories(dirname(gitDir));
	files.rename(dotGit, gitDir);
	connect(repo, { path, gitDir });
	for (const checkout of inner) {
		const hasMoved = checkout.gitDir.startsWith(`${dotGit}/`);
		if (hasMoved) connect(repo, { ...checkout, gitDir: gitDir + checkout.gitDir.slice(dotGit.length) });
	}
}

function submodulePaths(repo: Repository): string[] {
	const { entries } = readIndex(repo);
	repo.close();
	return entries.filter(({ mode }) => mode === Mode.gitlink).map(({ path }) => path);
}
