import type { ObjectId, Repository } from "@gitplumb/core";
import { compileFormat, type Render } from "../format/format.js";
import { Facts } from "../format/row.js";
import { type RefQuery, runQuery } from "../listing/query.js";
import { type NameSelection, selectByName } from "./select.js";

export interface ForEachRefOptions extends RefQuery, NameSelection {
	/** Stop after this many refs. */
	readonly count?: number | undefined;
}

export interface FoundRef {
	readonly name: string;
	readonly id: ObjectId;
	/** If it is symbolic, the ref to which it leads. */
	readonly target: string | undefined;
	/** Fills in a format of git-for-each-ref(1), such as `%(upstream:track)`. */
	format(format: string): string;
}

/** The refs that match, by default in the order of their names. */
export function forEachRef(repo: Repository, options: ForEachRefOptions = {}): FoundRef[] {
	const facts = new Facts(repo);
	const renderers = new Map<string, Render>();
	const rendererOf = (format: string): Render => {
		const render = renderers.get(format) ?? compileFormat(facts, format);
		renderers.set(format, render);
		return render;
	};
	return runQuery(facts, selectByName(repo, options), options)
		.slice(0, options.count)
		.map((row) => ({ name: row.name, id: row.id, target: row.target, format: (format) => rendererOf(format)(row) }));
}
