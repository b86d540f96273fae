/**
 * A split index holds only what differs from a shared one, `sharedindex.<checksum>`. Its `link` extension:
 *
 *     <checksum of the shared index> <bitmap: entries deleted> <bitmap: entries replaced>
 *
 * The replacements come first among its own entries, without paths. The others are additions.
 */

import { ByteReader } from "../bytes/reader.js";
import { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";
import { compareEntries, type IndexEntry } from "./entry.js";
import { readBitmap, writeBitmap } from "./ewah.js";

export interface SharedIndex {
	readonly checksum: string;
	readonly entries: readonly IndexEntry[];
}

export function joinSplit(shared: SharedIndex, own: readonly IndexEntry[], link: Uint8Array): IndexEntry[] {
	const reader = new ByteReader(link, shared.checksum.length / 2);
	const [deleted = [], replaced = []] =
		reader.remaining > 0 ? [0, 1].map(() => readBitmap(reader, shared.entries.length)) : [];
	const joined: (IndexEntry | undefined)[] = [...shared.entries];
	for (const [i, position] of replaced.entries()) {
		const replacement = own[i];
		if (replacement?.path !== "") throw corrupt("its link extension replaces an entry that it does not have");
		joined[position] = { ...replacement, path: (shared.entries[position] as IndexEntry).path };
	}
	for (const position of deleted) joined[position] = undefined;
	const all = [...joined.filter((entry) => entry !== undefined), ...own.slice(replaced.length)].sort(compareEntries);
	// The sort is stable, so of two equal entries the later is the addition, which wins.
	return all.filter((entry, i) => i === all.length - 1 || compareEntries(entry, all[i + 1] as IndexEntry) !== 0);
}

export interface Split {
	readonly own: IndexEntry[];
	readonly link: Uint8Array;
	readonly additions: number;
}

/** Entries never change in place, so one that is the same object as the shared one is unchanged. */
export function splitFrom(shared: SharedIndex, entries: readonly IndexEntry[]): Split {
	const [deleted, replaced]: [number[], number[]] = [[], []];
	const [replacements, additions]: [IndexEntry[], IndexEntry[]] = [[], []];
	for (let position = 0, next = 0; position < shared.entries.length || next < entries.length; ) {
		const [old, entry] = [shared.entries[position], entries[next]];
		const order = !old ? 1 : !entry ? -1 : compareEntries(old, entry);
		if (order < 0) deleted.push(position);
		else if (entry && order > 0) additions.push(entry);
		else if (entry && entry !== old) {
			replaced.push(position);
			replacements.push({ ...entry, path: "" });
		}
		if (order <= 0) position++;
		if (order >= 0) next++;
	}
	const link = new ByteWriter().hex(shared.checksum);
	writeBitmap(link, deleted);
	writeBitmap(link, replaced);
	return { own: [...replacements, ...additions], link: link.finish(), additions: additions.length };
}
