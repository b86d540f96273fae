/**
 * What is to be merged. `fetch` leaves a list of such heads in FETCH_HEAD, and a merge's message is made from one:
 *
 *     <id> TAB               TAB branch 'topic' of https://example.com/project
 *     <id> TAB not-for-merge TAB tag 'v1.0' of https://example.com/project
 */

import {
	badInput,
	CommitPool,
	independentNodes,
	type ObjectId,
	parseId,
	peelTo,
	type Repository,
} from "@gitplumb/core/internal";

export interface Head {
	/** A commit, or a tag of one. */
	readonly id: ObjectId;
	readonly commit: ObjectId;
	/** What the user called it. */
	readonly name: string;
	/** Where it is from. The repository itself is `.`. */
	readonly description: string;
}

export function parseHeads(repo: Repository, listing: string): Head[] {
	const lines = listing === "" ? [] : listing.replace(/\n$/, "").split("\n");
	return lines.flatMap((line, i) => {
		const [, name = "", mark, description = ""] = /^(\w+)\t(not-for-merge)?\t(.*)$/s.exec(line) ?? [];
		const id = parseId(name, repo.format);
		if (!id) throw badInput(`error in line ${i + 1}: ${line}`);
		if (mark) return [];
		const commit = peelTo(repo, id, "commit");
		if (!commit) throw badInput(`not something we can merge in line ${i + 1}: ${line}`);
		return { id, commit, name, description };
	});
}

export function formatHeads(heads: readonly Head[]): string {
	return heads.map(({ id, description }) => `${id}\t\t${description}`).join("\n");
}

/** Leaves out the heads that lie behind `ours` or behind another head. `containsOurs` says that `ours` lies behind one. */
export function independentHeads(
	repo: Repository,
	ours: ObjectId | undefined,
	all: readonly Head[],
): { heads: Head[]; containsOurs: boolean } {
	const pool = new CommitPool(repo);
	const commits = [...(ours ? [ours] : []), ...all.map(({ commit }) => commit)];
	const nodes = commits.map((id) => pool.get(id));
	const left = new Set(independentNodes(pool, nodes).map(({ id }) => id));
	const containsOurs = ours === undefined || !left.has(ours);
	return { heads: all.filter(({ commit }) => left.delete(commit)), containsOurs };
}
