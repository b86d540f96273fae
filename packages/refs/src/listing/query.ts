/** The steps that `for-each-ref`, `branch` and `tag` share: filter the refs, then sort them. */

import { findObject, type ObjectId, PlumbError, peel, type Repository } from "@gitplumb/core/internal";
import type { Facts, Row } from "../format/row.js";
import { filterRows } from "./filter.js";
import { compileSort } from "./sort.js";

/** Objects go by any name that `rev-parse` takes. Within one list, any match will do. */
export interface RefQuery {
	readonly pointsAt?: readonly string[] | undefined;
	/** Keep the refs that one of these commits reaches. */
	readonly merged?: readonly string[] | undefined;
	readonly noMerged?: readonly string[] | undefined;
	/** Keep the refs that reach one of these commits. */
	readonly contains?: readonly string[] | undefined;
	readonly noContains?: readonly string[] | undefined;
	/** Keys such as `-committerdate` and `version:refname`. The last one counts most. */
	readonly sort?: readonly string[] | undefined;
	/** For patterns and for sorting. */
	readonly ignoreCase?: boolean | undefined;
}

export function objectNamed(repo: Repository, name: string, shown = name): ObjectId {
	const id = findObject(repo, name)?.id;
	if (!id) throw new PlumbError("UNKNOWN_NAME", `malformed object name ${shown}`);
	return id;
}

export function commitNamed(repo: Repository, name: string, complaint = `no such commit ${name}`): ObjectId {
	const id = objectNamed(repo, name);
	const end = peel(repo, id);
	if (end?.type === "commit") return end.id;
	const details = end ? [`error: object ${id} is a ${end.type}, not a commit`] : [];
	throw new PlumbError("WRONG_TYPE", complaint, details);
}

export function runQuery(facts: Facts, rows: readonly Row[], query: RefQuery): readonly Row[] {
	const { repo } = facts;
	const commits = (names: readonly string[] = []): ObjectId[] => names.map((name) => commitNamed(repo, name));
	const sort = compileSort(facts, query.sort ?? [], query.ignoreCase ?? false);
	facts.rows = filterRows(facts, rows, {
		pointsAt: (query.pointsAt ?? []).map((name) => objectNamed(repo, name)),
		merged: commits(query.merged),
		noMerged: commits(query.noMerged),
		contains: commits(query.contains),
		noContains: commits(query.noContains),
	});
	return sort(facts.rows);
}
