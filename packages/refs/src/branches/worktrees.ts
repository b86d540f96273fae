/** Which worktree is using which branch. Such a branch must not be deleted or moved from under it. */

import {
	canonicalPath,
	listWorktrees,
	type Refs,
	type Repository,
	readFormat,
	readText,
	resolvePath,
	trimEnd,
} from "@gitplumb/core/internal";

export interface WorktreeUse {
	/** The top of the work tree. */
	readonly path: string;
	readonly isCurrent: boolean;
	readonly refs: Refs;
	/** The full name of the branch that its HEAD is on. A bare repository's HEAD is not checked out. */
	readonly head: string | undefined;
	/** The same, even in a bare repository. */
	readonly headTarget: string | undefined;
	/** The branch that a rebase, or else a bisection, will return to. */
	readonly rebasing: string | undefined;
	readonly bisecting: string | undefined;
	/** The branches that `rebase --update-refs` is going to move. */
	readonly updating: readonly string[];
}

export function worktreeUses(repo: Repository): WorktreeUse[] {
	const { commonDir } = repo.location;
	return listWorktrees(repo).map(({ refPrefix, refs }) => {
		const gitDir = refPrefix === "" ? repo.gitDir : `${commonDir}/${refPrefix}`.replace(/(\/main-worktree)?\/$/, "");
		const state = (name: string): string | undefined => {
			const text = readText(repo.files, `${gitDir}/${name}`);
			return text && trimEnd(text);
		};
		const isMain = gitDir === commonDir;
		const dotGit = isMain ? commonDir : resolvePath(gitDir, state("gitdir") ?? "");
		const isBare = isMain && (refPrefix === "" ? repo.isBare : readFormat(repo.context, commonDir, commonDir).bare);
		const { name, isSymbolic } = refs.resolve("HEAD");
		const bisected = state("BISECT_LOG") === undefined ? undefined : state("BISECT_START");
		return {
			path: canonicalPath(repo.files, dotGit).replace(/\/\.git$/, ""),
			isCurrent: refPrefix === "",
			refs,
			head: isSymbolic && !isBare ? name : undefined,
			headTarget: isSymbolic ? name : undefined,
			rebasing: state("rebase-merge/head-name") ?? state("rebase-apply/head-name"),
			bisecting: bisected?.replace(/^(refs\/heads\/)?/, "refs/heads/"),
			updating: state("rebase-merge/update-refs")?.match(/^refs\/.*/gm) ?? [],
		};
	});
}

export function usesBranch({ head, rebasing, bisecting, updating }: WorktreeUse, ref: string): boolean {
	return [head, rebasing, bisecting, ...updating].includes(ref);
}
