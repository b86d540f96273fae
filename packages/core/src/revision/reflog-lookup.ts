/** `main@{2}` and `main@{yesterday}`: where a ref was, according to its log. */

import { approximateDate } from "../date/approximate.js";
import { clockOf } from "../date/clock.js";
import { formatDate } from "../date/format.js";
import { SMALLEST_BARE_TIMESTAMP } from "../date/parse.js";
import { PlumbError } from "../errors.js";
import type { ObjectId } from "../objects/object.js";
import type { Ref } from "../refs/refs.js";
import type { ReflogEntry } from "../refs/store.js";
import type { Repository } from "../repository/repository.js";

/** What stands between the braces: how many moves back, or a moment. */
export type ReflogSelector = { readonly back: number } | { readonly at: number };

export class ShortReflogError extends PlumbError {}

export function parseSelector(repo: Repository, text: string): ReflogSelector | undefined {
	if (/^\d+$/.test(text)) return Number(text) < SMALLEST_BARE_TIMESTAMP ? { back: Number(text) } : { at: Number(text) };
	const at = approximateDate(text, clockOf(repo.context));
	return at === undefined ? undefined : { at };
}

/** `shown` is the ref's name as messages should give it. */
export function lookUpReflog(
	repo: Repository,
	ref: Ref,
	selector: ReflogSelector,
	shown: string,
	quiet: boolean,
): ObjectId {
	const { notify } = repo.context;
	const { zero } = repo.format;
	const dateOf = (entry: ReflogEntry): string => formatDate(entry.committer, { kind: "rfc" }, clockOf(repo.context));
	const entries = repo.refs.readLog(ref.name).reverse();
	const oldest = entries.at(-1);
	if (!oldest) {
		if ("back" in selector && selector.back === 0) return ref.id;
		throw new ShortReflogError("UNKNOWN_NAME", `log for ${ref.name} is empty`);
	}
	const position =
		"back" in selector ? selector.back : entries.findIndex(({ committer }) => committer.seconds <= selector.at);
	const [entry, newer] = [entries[position], entries[position - 1]];
	if (entry && newer && newer.oldId !== zero) {
		if (newer.oldId !== entry.newId) notify(`warning: log for ref ${ref.name} has gap after ${dateOf(entry)}`);
		return entry.newId;
	}
	if (entry) {
		// Nothing continues from this entry, so the ref's present value is the better witness.
		if ("at" in selector && selector.at === entry.committer.seconds) return entry.newId;
		if (entry.newId !== ref.id) notify(`warning: log for ref ${ref.name} unexpectedly ended on ${dateOf(entry)}`);
		return ref.id;
	}
	if ("at" in selector) {
		if (!quiet) notify(`warning: log for '${shown}' only goes back to ${dateOf(oldest)}`);
		return oldest.oldId === zero ? oldest.newId : oldest.oldId;
	}
	if (position === entries.length && oldest.oldId !== zero) return oldest.oldId;
	throw new ShortReflogError("UNKNOWN_NAME", `log for '${shown}' only has ${entries.length} entries`);
}
