import type { Repository, StagedFile } from "@gitplumb/core";
import { findUntracked, IgnoreRules, Mode, Pathspec, readIndex } from "@gitplumb/core/internal";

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

export interface UntrackedFilesOptions extends LsFilesOptions {
	/** List the ignored files, in place of those that are not. */
	readonly ignored?: boolean | undefined;
	/** Name a directory that has no tracked files, with a final slash, in place of its files. */
	readonly directories?: boolean | undefined;
}

/** The files that the index lacks, from the top of the work tree. A nested repository comes as one directory. */
export function untrackedFiles(repo: Repository, options: UntrackedFilesOptions = {}): string[] {
	const index = readIndex(repo);
	const found = findUntracked(repo, index, {
		pathspec: new Pathspec(repo, options.paths ?? []),
		rules: new IgnoreRules(repo, index),
		directories: options.directories ? "filled" : undefined,
		ignored: options.ignored ? "summed up" : undefined,
	});
	return options.ignored ? found.ignored : found.untracked;
}
