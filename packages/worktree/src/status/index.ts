import type { Repository } from "@gitplumb/core";
import { Pathspec, readIndex } from "@gitplumb/core/internal";
import { collectState, headCommit } from "../state/collect.js";
import { codeOf, originOf } from "../state/model.js";
import { renameSettings, untrackedMode } from "../state/settings.js";

export interface StatusOptions {
	/** Pathspecs, as seen from the directory that was opened. By default, the whole work tree. */
	readonly paths?: readonly string[] | undefined;
	/** `"normal"` names an untracked directory in place of its files. By default, as `status.showUntrackedFiles` says. */
	readonly untracked?: "no" | "normal" | "all" | undefined;
	/** List ignored paths too. */
	readonly ignored?: boolean | undefined;
}

export interface StatusEntry {
	/** From the top of the work tree. An untracked or ignored directory has a final slash. */
	readonly path: string;
	/** The two letters of `status --porcelain`, such as `"M "`, `" D"`, `"UU"` or `"??"`. */
	readonly code: string;
	/** The path from which it was renamed or copied. */
	readonly origin?: string;
}

/** Every path that is not the same in HEAD, the index and the work tree. It writes nothing. */
export function status(repo: Repository, options: StatusOptions = {}): StatusEntry[] {
	const { paths: typed = [] } = options;
	const { paths, untracked, ignored } = collectState(repo, readIndex(repo), {
		pathspec: Pathspec.inWholeTree(repo, typed),
		base: headCommit(repo),
		untracked: untrackedMode(repo.config, options.untracked),
		ignored: options.ignored ? "traditional" : "no",
		renames: renameSettings(repo.config),
	});
	return [
		...paths.map((state) => {
			const origin = originOf(state)?.before?.path;
			return { path: state.path, code: codeOf(state, " "), ...(origin === undefined ? {} : { origin }) };
		}),
		...untracked.map((path) => ({ path, code: "??" })),
		...ignored.map((path) => ({ path, code: "!!" })),
	];
}
