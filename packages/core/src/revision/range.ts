/** Names for several commits at once: `a..b`, `a...b`, `^a`, `a^@`, `a^!` and `a^-`. */

import type { ObjectId } from "../objects/object.js";
import { peelTo, readCommit } from "../objects/read.js";
import type { Repository } from "../repository/repository.js";
import { findObject, type LookupOptions } from "./resolve.js";
import { mergeBases } from "./walk.js";

/** One end of a range. */
export interface Revision {
	readonly id: ObjectId;
	/** Whether it and its ancestors are left out, as `^` says. */
	readonly excluded: boolean;
	/** The name that led to it. A merge base has none. */
	readonly name?: string;
}

/** In the order in which `rev-parse` prints them. Nothing if the text names no revision. */
export function findRevisions(repo: Repository, text: string, options: LookupOptions = {}): Revision[] | undefined {
	const name = text.replace(/^\^/, "");
	const single = (): Revision[] | undefined => {
		const id = findObject(repo, name, options)?.id;
		return id ? [{ id, name, excluded: name !== text }] : undefined;
	};
	return dottedRange(repo, text) ?? parentRange(repo, text) ?? single();
}

function committish(repo: Repository, name: string): ObjectId | undefined {
	return findObject(repo, name, { prefer: "committish" })?.id;
}

function dottedRange(repo: Repository, text: string): Revision[] | undefined {
	const [, left, dots, right] = /^(.*?)(\.\.\.?)(.*)$/s.exec(text) ?? [];
	// Two dots alone are the parent directory.
	if (dots === undefined || text === "..") return undefined;
	const [from, to] = [left || "HEAD", right || "HEAD"];
	const fromId = committish(repo, from);
	const toId = fromId && committish(repo, to);
	if (!fromId || !toId) return undefined;
	const ends = [
		{ id: toId, name: to, excluded: false },
		{ id: fromId, name: from, excluded: dots === ".." },
	];
	if (dots === "..") return ends;
	const [a, b] = [fromId, toId].map((id) => peelTo(repo, id, "commit"));
	return a && b ? [...ends, ...mergeBases(repo, a, b).map((id) => ({ id, excluded: true }))] : undefined;
}

function parentRange(repo: Repository, text: string): Revision[] | undefined {
	const [, name = "", sign, number] = /^(.+)\^(?:([@!])|-(\d*))$/s.exec(text) ?? [];
	const id = name === "" ? undefined : committish(repo, name);
	const commit = id && peelTo(repo, id, "commit");
	if (!id || !commit) return undefined;
	const parents = readCommit(repo, commit).parents.map((parent, i) => ({
		id: parent,
		name: `${name}^${i + 1}`,
		excluded: sign !== "@",
	}));
	if (sign === "@") return parents;
	const chosen = sign === "!" ? parents : parents.filter((_, i) => i + 1 === Number(number || 1));
	return sign === "!" || chosen.length > 0 ? [{ id, name, excluded: false }, ...chosen] : undefined;
}
