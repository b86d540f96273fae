/** Pathspecs that reach where this repository has nothing to say: past a link, or into a submodule. */

import {
	badInput,
	type Index,
	leadingDirectories,
	Mode,
	type PathspecItem,
	type WorkTree,
} from "@gitplumb/core/internal";

export function refuseBeyondSymlink(workTree: WorkTree, { path, original }: PathspecItem): void {
	if (workTree.isBeyondSymlink(path)) throw badInput(`pathspec '${original}' is beyond a symbolic link`);
}

export function refuseInsideSubmodule(index: Index, { path, original }: PathspecItem): void {
	const submodule = submoduleAbove(index, path.replace(/\/$/, ""));
	if (submodule !== undefined) throw badInput(`Pathspec '${original}' is in submodule '${submodule}'`);
}

export function submoduleAbove(index: Index, path: string): string | undefined {
	return [...leadingDirectories(path)].find((directory) =>
		index.stagesOf(directory).some(({ mode }) => mode === Mode.gitlink),
	);
}
