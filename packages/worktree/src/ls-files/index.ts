import type { Repository, StagedFile } from "@gitplumb/core";
import { Mode, Pathspec, readIndex } from "@gitplumb/core/internal";

export interface LsFilesOptions {
	/** Pathspecs, as seen from the directory that was opened. By default, all of that directory. */
	readonly paths?: readonly string[] | undefined;
}

/** The entries of the index, in order. A path in conflict comes once for each of its stages. */
export function lsFiles(repo: Repository, options: LsFilesOptions = {}): StagedFile[] {
	const pathspec = new Pathspec(repo, options.paths ?? []);
	const index = readIndex(repo);
	index.expand();
	return index.entries
		.filter(({ path, mode }) => pathspec.matches(path, mode === Mode.gitlink))
		.map(({ path, mode, id, stage }) => ({ path, mode, id, stage }));
}
