/** Keeps `.gitmodules` in step when a submodule moves or goes. */

import {
	changeSection,
	changeVariable,
	editConfigFile,
	finish,
	Gitmodules,
	type Index,
	newEntry,
	type Repository,
	statDataOf,
	WorkTree,
} from "@gitplumb/core/internal";

const FILE = ".gitmodules";

/** The file is about to be staged, and must not take the user's unstaged changes along. */
export function hasUnstagedGitmodules(repo: Repository, index: Index): boolean {
	const workTree = new WorkTree(repo, index);
	const [entry] = index.stagesOf(FILE);
	const stat = workTree.stat(FILE);
	return entry !== undefined && stat !== undefined && (entry.stage > 0 || finish(workTree.isModified(entry, stat)));
}

/** Records and stages a submodule's new path, or without one its removal. */
export function recordSubmodulePath(repo: Repository, index: Index, from: string, to?: string): void {
	const workTree = new WorkTree(repo, index);
	if (workTree.stat(FILE)?.kind !== "file") return;
	const name = new Gitmodules(repo, index).nameOf(from);
	if (name === undefined) {
		repo.context.notify(`warning: Could not find section in .gitmodules where path=${from}`);
		return;
	}
	editConfigFile(repo.storage, workTree.pathOf(FILE), (text) =>
		to === undefined
			? changeSection(text, `file ${FILE}`, `submodule.${name}`)
			: changeVariable(text, `file ${FILE}`, { key: `submodule.${name}.path`, value: to, all: true }),
	);
	const stat = workTree.stat(FILE);
	if (!stat) return;
	const id = finish(workTree.blobOf(FILE, stat, true));
	index.put(newEntry({ path: FILE, mode: workTree.modeOf(stat, index.get(FILE)), id, stage: 0 }, statDataOf(stat)));
}
