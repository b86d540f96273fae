/** What one call did, as lines of a verb and some words. Much of one kind is cut down to a few and a count. */

import { basename } from "@gitplumb/core/internal";
import { counted, printable, quoted, shortened } from "../printable.js";
import { type Call, type Outcome, ofKind, outcomesOf } from "./calls.js";
import { shellWord, withoutSecrets } from "./command-line.js";
import type { Happening, ObjectEvent } from "./events.js";
import type { Wording } from "./wording.js";

export type Detail = readonly [verb: string, words: string];

export interface Telling {
	readonly wording: Wording;
	/** How many things of one kind are named. */
	readonly limit: number;
	/** Whether what only looked is left out, unless it matters to the rest. */
	readonly skipsLooks: boolean;
	/** The steps of names that have been told, and so are not told again. */
	readonly toldNames: Set<string>;
	isScratch(path: string): boolean;
}

const COMMIT_LINES = 7;
const FILE_VERBS: Readonly<Record<Outcome, string>> = {
	created: "created",
	changed: "wrote",
	touched: "touched",
	removed: "removed",
};

export function detailsOf(call: Call, telling: Telling): Detail[] {
	const { happenings } = call;
	const { wording, limit, isScratch } = telling;
	const capped = <Item>(
		verb: string,
		items: readonly Item[],
		word: (item: Item) => string | string[],
		plural: string,
	): Detail[] => {
		const shown = items.length > limit + 1 ? items.slice(0, limit) : items;
		const rest = shown === items ? [] : [`… and ${counted(items.length - limit, "more", "more")} ${plural}`];
		return [...shown.flatMap(word), ...rest].map((words, i) => [i === 0 ? verb : "", words]);
	};
	const sections: Partial<Record<Happening["event"], () => Detail[]>> = {
		name() {
			const isNew = (key: string): boolean => !telling.toldNames.has(key) && Boolean(telling.toldNames.add(key));
			const steps = ofKind(happenings, "name").filter(
				(step) => !(step.rule === "suffix" && step.id === step.from && call.parent) && isNew(`${step.id} ${step.name}`),
			);
			return steps.length > 2 * limit
				? capped("resolved", steps, (step) => wording.name(step), "steps")
				: steps.flatMap((step) => wording.name(step)).map((words, i) => [i === 0 ? "resolved" : "", words]);
		},
		object: () => objectDetails(ofKind(happenings, "object"), telling),
		compare() {
			const paths = [...new Set(ofKind(happenings, "compare").map(({ path }) => wording.file(path)))];
			return telling.skipsLooks ? [] : [["checked", `${listed(paths, Math.ceil(limit / 2))} for changes, by hashing`]];
		},
		program: () => capped("ran", ofKind(happenings, "program"), (run) => programWords(run, wording), "programs"),
		lock() {
			const locks = [...new Set(ofKind(happenings, "lock").map(({ path }) => path))].filter((path) => !isScratch(path));
			return locks.length > 0 ? [["locked", `with ${listed(locks.map(wording.file), Math.max(limit - 1, 2))}`]] : [];
		},
		index: () => [
			...capped("index", ofKind(happenings, "index-entry"), (entry) => wording.entry(entry), "entries"),
			...ofKind(happenings, "index")
				.slice(-1)
				.map((index): Detail => ["wrote", wording.index(index)]),
		],
		ref() {
			const refs = ofKind(happenings, "ref");
			const verb = refs.every(({ from, to }) => from && to) ? "moved" : refs.some(({ to }) => to) ? "set" : "deleted";
			return capped(verb, refs, (ref) => wording.ref(ref), "refs");
		},
		reflog() {
			const entries = ofKind(happenings, "reflog");
			const isOneMove = entries.length === 2 && entries[0]?.message === entries[1]?.message;
			return capped(
				"logged",
				isOneMove ? [entries] : entries.map((entry) => [entry]),
				(group) => wording.reflogs(group),
				"reflogs",
			);
		},
	};
	const kinds = [...new Set(happenings.map(({ event }) => event))];
	// A log is written before its ref moves, but is easier to read of afterwards.
	const ordered = [...kinds.filter((kind) => kind !== "reflog"), "reflog" as const];
	return [...ordered.flatMap((kind) => sections[kind]?.() ?? []), ...fileDetails(happenings, telling)];
}

/** The bytes are shown for the last object, which the others mostly lead up to. */
function objectDetails(objects: readonly ObjectEvent[], { wording, limit }: Telling): Detail[] {
	const verbOf = ({ fate }: ObjectEvent): string => (fate === "stored" ? "stored" : "got");
	const withBytes = (object: ObjectEvent): Detail[] => [
		...wording
			.hashed(object, object.type === "commit" || object.type === "tag" ? Math.max(limit, COMMIT_LINES) : limit)
			.map((words, i): Detail => [i === 0 ? "hashed" : "", words]),
		[verbOf(object), wording.fate(object)],
	];
	if (objects.length <= Math.max(limit / 2 - 1, 1)) return objects.flatMap(withBytes);
	const earlier = objects.slice(0, -1);
	if (earlier.length < limit)
		return [
			...earlier.map((object): Detail => [verbOf(object), wording.fate(object)]),
			...objects.slice(-1).flatMap(withBytes),
		];
	const fates = { stored: "stored", present: "already there", unstored: "not stored" };
	const tally = Object.entries(fates).flatMap(([fate, words]) => {
		const types = earlier.filter((object) => object.fate === fate).map(({ type }) => type);
		return [...new Set(types)].map((type) => `${counted(types.filter((each) => each === type).length, type)} ${words}`);
	});
	return [["hashed", `${tally.join(", ")}; and last of all`], ...objects.slice(-1).flatMap(withBytes)];
}

/** The files that no other line has named. */
function fileDetails(happenings: readonly Happening[], { wording, limit, isScratch }: Telling): Detail[] {
	const named = new Set(happenings.flatMap((each) => ("file" in each ? each.file : [])));
	const events = ofKind(happenings, "file");
	const outcomes = outcomesOf(events);
	const groups = new Map<string, string[]>();
	const add = (verb: string, words: string): unknown => groups.get(verb)?.push(words) ?? groups.set(verb, [words]);
	for (const { from, path } of events) {
		if (from === undefined || outcomes.get(from) !== "removed") continue;
		add("renamed", `${wording.file(from)} to ${wording.file(path)}`);
		for (const each of [from, path]) outcomes.delete(each);
	}
	for (const [path, outcome] of outcomes)
		if (outcome !== "touched" && !named.has(path) && !isScratch(path)) add(FILE_VERBS[outcome], wording.file(path));
	return [...groups].map(([verb, names]) => [verb, listed(names, limit)]);
}

function programWords({ args, status }: Extract<Happening, { event: "program" }>, wording: Wording): string {
	const [program = "", flag, line = ""] = args;
	const words =
		basename(program) === "sh" && flag === "-c"
			? quoted(withoutSecrets(line), 60)
			: [wording.file(program), ...args.slice(1).map((word) => shellWord(withoutSecrets(word)))].join(" ");
	return printable(shortened(words, 100)) + (status ? `, which exited with ${status}` : "");
}

export function listed(names: readonly string[], limit: number): string {
	return names.length > limit + 1
		? `${names.slice(0, limit).join(", ")} and ${counted(names.length - limit, "more", "more")}`
		: names.join(", ");
}
