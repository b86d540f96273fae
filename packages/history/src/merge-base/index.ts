import type { ObjectId, Repository } from "@gitplumb/core";
import {
	isAncestor as areInLine,
	CommitPool,
	expandShorthand,
	independentNodes,
	matchingRefs,
	mergeBases,
	PlumbError,
	peelTo,
} from "@gitplumb/core/internal";
import { requireCommit } from "../commits.js";

/**
 * The best common ancestors of one commit and a merge of the others, newest first. There is usually one, and
 * none if the histories are unrelated.
 */
export function mergeBase(repo: Repository, one: string, ...others: string[]): ObjectId[] {
	return mergeBases(repo, requireCommit(repo, one), ...others.map((name) => requireCommit(repo, name)));
}

/** The best ancestors that all of the commits have in common. */
export function octopusBase(repo: Repository, commits: readonly string[]): ObjectId[] {
	const ids = commits.map((name) => requireCommit(repo, name));
	let bases = ids.slice(0, 1);
	for (const id of ids.slice(1)) bases = bases.flatMap((base) => mergeBases(repo, id, base));
	return independentCommits(repo, bases);
}

/** Those of the commits that no other one reaches. */
export function independentCommits(repo: Repository, commits: readonly string[]): ObjectId[] {
	const pool = new CommitPool(repo);
	const nodes = commits.map((name) => pool.get(requireCommit(repo, name)));
	return independentNodes(pool, nodes).map(({ id }) => id);
}

/** A commit counts as its own ancestor. */
export function isAncestor(repo: Repository, ancestor: string, descendant: string): boolean {
	return areInLine(repo, requireCommit(repo, ancestor), requireCommit(repo, descendant));
}

/** The commit at which `commit` left `ref`, even if the ref has been rewritten since. Its reflog has to remember. */
export function forkPoint(repo: Repository, ref: string, commit = "HEAD"): ObjectId | undefined {
	const tip = requireCommit(repo, commit, `Not a valid object name: '${commit}'`);
	const [match, rival] = matchingRefs(repo, expandShorthand(repo, ref));
	if (!match) throw new PlumbError("UNKNOWN_NAME", `No such ref: '${ref}'`);
	if (rival) throw new PlumbError("AMBIGUOUS_NAME", `Ambiguous refname: '${ref}'`);
	const logged = repo.refs.readLog(match.name).flatMap(({ oldId, newId }, i) => (i === 0 ? [oldId, newId] : newId));
	const places = [...new Set(logged.length > 0 ? logged : [match.id])].flatMap(
		(id) => (id !== repo.format.zero && peelTo(repo, id, "commit")) || [],
	);
	const [base, second] = mergeBases(repo, tip, ...places);
	return base && !second && places.includes(base) ? base : undefined;
}
