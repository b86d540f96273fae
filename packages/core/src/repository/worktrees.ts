import type { Refs } from "../refs/refs.js";
import { compareText } from "../text/encoding.js";
import type { Repository } from "./repository.js";

export interface Worktree {
	/** What goes before the name of one of its own refs to reach it from here. Empty for the current one. */
	readonly refPrefix: string;
	readonly refs: Refs;
}

/** The main worktree, then the linked ones. */
export function listWorktrees(repo: Repository): Worktree[] {
	const { commonDir } = repo.location;
	const linked = (repo.files.list(`${commonDir}/worktrees`) ?? [])
		.map(({ name }) => `worktrees/${name}`)
		.filter((name) => repo.files.stat(`${commonDir}/${name}/gitdir`))
		.sort(compareText);
	const places = [
		{ name: "main-worktree", gitDir: commonDir },
		...linked.map((name) => ({ name, gitDir: `${commonDir}/${name}` })),
	];
	return places.map(({ name, gitDir }) =>
		gitDir === repo.gitDir ? { refPrefix: "", refs: repo.refs } : { refPrefix: `${name}/`, refs: repo.refsOf(gitDir) },
	);
}
