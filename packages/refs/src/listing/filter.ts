/** Which refs a listing keeps, by what they point at. */

import { headerValue, type ObjectId } from "@gitplumb/core/internal";
import { containsAny, mergedInto } from "@gitplumb/history/internal";
import type { Facts, Row } from "../format/row.js";

/** Within one list any match will do. The last four hold the ids of commits. */
export interface Filters {
	readonly pointsAt: readonly ObjectId[];
	readonly merged: readonly ObjectId[];
	readonly noMerged: readonly ObjectId[];
	readonly contains: readonly ObjectId[];
	readonly noContains: readonly ObjectId[];
}

export function filterRows(facts: Facts, rows: readonly Row[], filters: Filters): readonly Row[] {
	const rules = [
		{ commits: filters.contains, relation: containsAny, wanted: true },
		{ commits: filters.noContains, relation: containsAny, wanted: false },
		{ commits: filters.merged, relation: mergedInto, wanted: true },
		{ commits: filters.noMerged, relation: mergedInto, wanted: false },
	];
	let kept = filters.pointsAt.length > 0 ? rows.filter((row) => pointsAt(facts, row, filters.pointsAt)) : rows;
	for (const { commits, relation, wanted } of rules.filter(({ commits }) => commits.length > 0)) {
		const holds = relation(facts.repo, commits);
		kept = kept.filter((row) => {
			const commit = facts.commitOf(row);
			return commit !== undefined && holds(commit) === wanted;
		});
	}
	return kept;
}

/** A ref points at its own object, and at each one along a chain of tags. */
function pointsAt(facts: Facts, row: Row, ids: readonly ObjectId[]): boolean {
	const passed: ObjectId[] = [];
	for (let id: ObjectId | undefined = row.id; id !== undefined && !passed.includes(id); ) {
		if (ids.includes(id)) return true;
		passed.push(id);
		const object = facts.object(id, row.name);
		id = object.info.type === "tag" && object.text ? headerValue(object.text, "object") : undefined;
	}
	return false;
}
