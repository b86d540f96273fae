/** What one call did, as lines of a verb and some words. Much of one kind is cut down to a few and a count. */

import { basename } from "@gitplumb/core/internal";
import { counted, printable, quoted, shortened } from "../printable.js";
import { fileDetails, objectDetails } from "./bulk.js";
import { type Call, ofKind } from "./calls.js";
import { shellWord, withoutSecrets } from "./command-line.js";
import type { Happening, ReflogEvent } from "./events.js";
import { type Detail, listed, under, type Wording } from "./wording.js";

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

export function detailsOf({ happenings, parent, start, exit }: Call, telling: Telling): Detail[] {
	const { wording, limit, isScratch, toldNames } = telling;
	const capped = <Item>(
		items: readonly Item[],
		plural: string,
		tell: (item: Item) => Detail[],
		most = limit,
	): Detail[] =>
		items.length > most + 1
			? [...items.slice(0, most).flatMap(tell), ["", `… and ${counted(items.length - most, "more", "more")} ${plural}`]]
			: items.flatMap(tell);
	const isNew = (key: string): boolean => !toldNames.has(key) && Boolean(toldNames.add(key));
	const sections: Partial<Record<Happening["event"], () => Detail[]>> = {
		name() {
			const given = `${start.args} ${exit?.input?.text}`;
			const steps = ofKind(happenings, "name")
				// A script's `^{commit}` that changes nothing is its own caution, and no step of the user's name.
				.filter((step) => !(step.rule === "suffix" && step.id === step.from && parent))
				// A command may look for a ref of its own accord, as log does for the notes.
				.filter(({ id, name }) => (id !== undefined || given.includes(name)) && isNew(`${id} ${name}`));
			return capped(steps, "steps", (step) => under("resolved", wording.name(step)), 2 * limit);
		},
		object: () => objectDetails(ofKind(happenings, "object"), wording, limit),
		compare() {
			const paths = [...new Set(ofKind(happenings, "compare").map(({ path }) => wording.file(path)))];
			return telling.skipsLooks ? [] : under("compared", listed(paths, Math.ceil(limit / 2), "by hashing: "));
		},
		program: () => capped(ofKind(happenings, "program"), "programs", (run) => [["ran", programWords(run, wording)]]),
		connection: () =>
			capped(ofKind(happenings, "connection"), "connections", ({ url, service, version }) => [
				["reached", `${service} at ${printable(withoutSecrets(url))}, in protocol version ${version}`],
			]),
		lock() {
			const locks = [...new Set(ofKind(happenings, "lock").map(({ path }) => path))].filter((path) => !isScratch(path));
			return under("locked", listed(locks.map(wording.file), Math.max(limit - 1, 2), "with "));
		},
		index: () => [
			...capped(ofKind(happenings, "index-entry"), "entries", (entry) => [["index", wording.entry(entry)]]),
			...under(
				"wrote",
				ofKind(happenings, "index")
					.slice(-1)
					.map((index) => wording.index(index)),
			),
		],
		ref: () => [
			...capped(ofKind(happenings, "symbolic-ref"), "refs", ({ name, target, file }) => [
				["followed", `${printable(name)} (in ${wording.file(file)}) → ${printable(target)}`],
			]),
			...capped(ofKind(happenings, "ref"), "refs", (ref) => [wording.ref(ref)]),
		],
		reflog() {
			const byMessage = new Map<string, ReflogEvent[]>();
			for (const entry of ofKind(happenings, "reflog"))
				byMessage.get(entry.message)?.push(entry) ?? byMessage.set(entry.message, [entry]);
			return capped([...byMessage.values()], "messages", (entries) => under("logged", wording.reflogs(entries, limit)));
		},
	};
	const kinds = [...new Set(happenings.map(({ event }) => event))];
	// A log is written before its ref moves, but is easier to read of afterwards.
	const ordered = [...kinds.filter((kind) => kind !== "reflog"), "reflog" as const];
	return [
		...ordered.map((kind) => sections[kind]?.() ?? []),
		fileDetails(happenings, wording, limit, isScratch),
	].flatMap((section) => section.map(([verb, words], i): Detail => [verb === section[i - 1]?.[0] ? "" : verb, words]));
}

function programWords({ args, status }: Extract<Happening, { event: "program" }>, wording: Wording): string {
	const [program = "", flag, line = ""] = args;
	const words =
		basename(program) === "sh" && flag === "-c"
			? quoted(withoutSecrets(line), 60)
			: [wording.file(program), ...args.slice(1).map((word) => shellWord(withoutSecrets(word)))].join(" ");
	return printable(shortened(words, 100)) + (status ? `, which exited with ${status}` : "");
}
