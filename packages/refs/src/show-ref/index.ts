import type { ObjectId, Repository } from "@gitplumb/core";
import { corrupt, isSafeRefName, isValidRefName } from "@gitplumb/core/internal";

export interface ShowRefOptions {
	/** Each matches whole components at the end of a name: `main` finds `refs/remotes/origin/main` too. */
	readonly patterns?: readonly string[] | undefined;
	/** If either of these is set, other kinds of ref are left out. */
	readonly branches?: boolean | undefined;
	readonly tags?: boolean | undefined;
	/** Start with HEAD, whatever the patterns are. */
	readonly head?: boolean | undefined;
}

export interface ShownRef {
	readonly name: string;
	readonly id: ObjectId;
}

/** Refs in the order of their names. */
export function showRef(repo: Repository, options: ShowRefOptions = {}): ShownRef[] {
	const { patterns = [], branches, tags } = options;
	const prefixes = branches || tags ? [branches ? "refs/heads/" : [], tags ? "refs/tags/" : []].flat() : ["refs/"];
	const endings = patterns.map((pattern) => `/${pattern}`);
	const refs = prefixes
		.flatMap((prefix) => repo.refs.list(prefix))
		.filter(({ name }) => patterns.length === 0 || endings.some((ending) => `/${name}`.endsWith(ending)))
		.map(({ name, id }) => ({ name, id }));
	const head = options.head ? repo.refs.resolve("HEAD").id : undefined;
	return head ? [{ name: "HEAD", id: head }, ...refs] : refs;
}

/** Whether a ref of exactly this name is stored, even one that leads nowhere. */
export function refExists(repo: Repository, name: string): boolean {
	// A badly named ref has to be found too, so that it can be deleted.
	const value = !isValidRefName(name) && isSafeRefName(name) ? repo.refs.store.read(name) : repo.refs.read(name);
	if (value === "broken") throw corrupt("failed to look up reference: Invalid argument");
	return value !== undefined;
}
