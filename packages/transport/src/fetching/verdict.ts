/** What a fetched ref does to the local one. */

import {
	abbreviate,
	isAncestor,
	type ObjectId,
	peelTo,
	type Ref,
	type RefUpdate,
	type Repository,
} from "@gitplumb/core/internal";
import { describeRef } from "./fetch-head.js";
import type { Wanted } from "./wanted.js";

/** One line of the report, with the change that it stands for. */
export interface Outcome {
	flag: " " | "+" | "-" | "t" | "*" | "!" | "=";
	readonly summary: string;
	/** The remote's ref, and the local one or `FETCH_HEAD`. */
	readonly from: string;
	readonly to: string;
	readonly oldId: ObjectId;
	readonly newId: ObjectId;
	reason?: string;
	readonly update?: RefUpdate;
}

export interface Rules {
	readonly force: boolean;
	/** Whether to tell a forced update from a fast-forward where both are allowed, which can take long. */
	readonly spotsForced: boolean;
	/** How the reflog's messages begin. */
	readonly action: string;
}

export function judgeFetched(repo: Repository, wanted: Wanted, rules: Rules): Outcome {
	const { name, id, destination } = wanted;
	const { zero } = repo.format;
	const old = destination && repo.refs.resolve(destination).id;
	const line = { from: name, to: destination ?? "FETCH_HEAD", oldId: old ?? zero, newId: id };
	if (destination === undefined) return { ...line, flag: "*", summary: describeRef(name).kind ?? "branch" };
	const move = (flag: Outcome["flag"], summary: string, what: string): Outcome => {
		const expected = old ? { id: old } : null;
		const update = { name: destination, value: { id }, expected, message: `${rules.action}: ${what}` };
		return { ...line, flag, summary, update };
	};
	const reject = (reason: string): Outcome => ({ ...line, flag: "!", summary: "[rejected]", reason });
	const mayForce = rules.force || wanted.force;

	if (old === id) return { ...line, flag: "=", summary: "[up to date]" };
	if (old && destination.startsWith("refs/tags/"))
		return mayForce ? move("t", "[tag update]", "updating tag") : reject("would clobber existing tag");
	const before = old && peelTo(repo, old, "commit");
	const after = before && peelTo(repo, id, "commit");
	if (!before || !after) {
		if (name.startsWith("refs/tags/")) return move("*", "[new tag]", "storing tag");
		return name.startsWith("refs/heads/")
			? move("*", "[new branch]", "storing head")
			: move("*", "[new ref]", "storing ref");
	}
	const ends = [before, id].map((end) => abbreviate(repo, end));
	if ((mayForce && !rules.spotsForced) || isAncestor(repo, before, after))
		return move(" ", ends.join(".."), "fast-forward");
	return mayForce
		? { ...move("+", ends.join("..."), "forced-update"), reason: "forced update" }
		: reject("non-fast-forward");
}

export function pruned({ format }: Repository, { name, id }: Ref): Outcome {
	const update = { name, value: null, expected: { id }, noDeref: true, message: "fetch: prune" };
	return { flag: "-", summary: "[deleted]", from: "(none)", to: name, oldId: id, newId: format.zero, update };
}
