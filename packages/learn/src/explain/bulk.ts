/** Objects and files, of which one call may write thousands. A few are named, and the rest are counted. */

import { basename, dirname } from "@gitplumb/core/internal";
import { counted } from "../printable.js";
import { type Outcome, ofKind, outcomesOf } from "./calls.js";
import type { Happening, ObjectEvent } from "./events.js";
import { type Detail, listed, under, type Wording } from "./wording.js";

const COMMIT_LINES = 7;
const LOOSE_OBJECT = /\/[\da-f]{2}\/[\da-f]{38,}$/;
const FATE_VERBS = { stored: "stored", present: "found", unstored: "got" } as const;
const FATES = { stored: "stored", present: "already there", unstored: "not stored" } as const;
const FILE_VERBS = { created: "created", changed: "wrote", removed: "removed" } as const;

/** Among many, the bytes are shown of the last commit or else the last object, which the others lead up to. */
export function objectDetails(objects: readonly ObjectEvent[], wording: Wording, limit: number): Detail[] {
	const briefly = (object: ObjectEvent): Detail[] => [[FATE_VERBS[object.fate], wording.fate(object)]];
	const withBytes = (object: ObjectEvent): Detail[] => {
		const lines = object.type === "tree" ? limit : Math.max(limit, COMMIT_LINES);
		return [...under("hashed", wording.hashed(object, lines)), ...briefly(object)];
	};
	if (objects.length <= limit / 2) return objects.flatMap(withBytes);
	const chief = objects.findLast(({ type }) => type === "commit") ?? (objects.at(-1) as ObjectEvent);
	const others = objects.filter((object) => object !== chief);
	if (others.length < limit) return [...others.flatMap(briefly), ...withBytes(chief)];
	const tally = Object.entries(FATES).flatMap(([fate, words]) => {
		const types = objects.filter((object) => object.fate === fate).map(({ type }) => type);
		return [...new Set(types)].map((type) => `${counted(types.filter((each) => each === type).length, type)} ${words}`);
	});
	return [["objects", `${tally.join(", ")}. Among them:`], ...withBytes(chief)];
}

/** The files that no other line has named. */
export function fileDetails(
	happenings: readonly Happening[],
	wording: Wording,
	limit: number,
	isScratch: (path: string) => boolean,
): Detail[] {
	const events = ofKind(happenings, "file");
	const outcomes = outcomesOf(events);
	const renames = new Map<string, string[]>();
	for (const { from, path } of events) {
		if (from === undefined || outcomes.get(from) !== "removed" || !outcomes.has(path)) continue;
		const isMove = basename(from) === basename(path);
		const key = isMove ? `from ${wording.file(dirname(from))} to ${wording.file(dirname(path))}` : path;
		const words = `${wording.file(from)} to ${wording.file(path)}`;
		renames.get(key)?.push(words) ?? renames.set(key, [words]);
		for (const each of [from, path]) outcomes.delete(each);
	}
	for (const each of happenings) if ("file" in each && each.event !== "symbolic-ref") outcomes.delete(each.file ?? "");
	for (const path of outcomes.keys()) if (isScratch(path)) outcomes.delete(path);
	const renamed = [...renames].flatMap(([key, all]) =>
		all.length > 1 ? `${counted(all.length, "file")} ${key}` : all,
	);
	return [
		...under("renamed", listed(renamed, limit)),
		...listsOf(outcomes, wording, limit).flatMap(([outcome, lines]) => under(FILE_VERBS[outcome], lines)),
	];
}

/** For each outcome, the lines that name its files. */
export function listsOf(
	outcomes: ReadonlyMap<string, Outcome>,
	wording: Wording,
	limit: number,
): [keyof typeof FILE_VERBS, string[]][] {
	return (["created", "changed", "removed"] as const).map((outcome) => {
		const paths = [...outcomes].flatMap(([path, each]) => (each === outcome ? path : []));
		const named = paths.filter((path) => !Number.isFinite(limit) || !LOOSE_OBJECT.test(path)).map(wording.file);
		const objects = paths.length > named.length ? [counted(paths.length - named.length, "loose object")] : [];
		return [outcome, listed([...objects, ...named], limit)];
	});
}
