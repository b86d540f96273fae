/**
 * A run in plain words. Calls stand on lines of their own and all else is a comment, so the whole can be pasted
 * into a shell. It is told in full if that fits on a screen, and otherwise more and more briefly.
 */

import { counted, quoted } from "../printable.js";
import { listsOf } from "./bulk.js";
import { type Call, changesFiles, type Outcome, ofKind } from "./calls.js";
import { commandLines, type Place, pipedInto, SCRATCH } from "./command-line.js";
import { detailsOf, type Telling } from "./details.js";
import type { Detail, Wording } from "./wording.js";

const SCREEN = 36;
const VERB_WIDTH = 9;
const FULL_ID = /\b[\da-f]{40}(?:[\da-f]{24})?\b/g;
const HINT = "see --explain=all";

/** How many things of one kind are named, on each attempt to fit the screen. */
const LIMITS = [8, 4, 2] as const;

export function storyOf(
	calls: readonly Call[],
	outcomes: ReadonlyMap<string, Outcome>,
	place: Place & { readonly wording: Wording },
	leavesNothingOut: boolean,
): string {
	const { paint } = place.wording;
	const ending = summary(outcomes, place.wording, leavesNothingOut ? Number.POSITIVE_INFINITY : 6).map(
		(line) => paint("faint", "# ") + line,
	);
	let blocks: string[][] = [];
	for (const limit of leavesNothingOut ? [Number.POSITIVE_INFINITY] : LIMITS) {
		// Where a script has changed something, that is its story. Otherwise its looking is all there is to tell.
		const skipsLooks = !leavesNothingOut && (limit < LIMITS[0] || (outcomes.size > 0 && calls.length > 1));
		blocks = new Story(calls, { ...place, limit, skipsLooks, toldNames: new Set() }).blocks;
		if (blocks.flat().length + ending.length <= SCREEN) break;
	}
	if (!leavesNothingOut && blocks.flat().length > 2 * SCREEN) {
		const fitting = (from: readonly string[][]): number =>
			from.findIndex((_, i) => from.slice(0, i + 1).flat().length > SCREEN - 4);
		const [head, tail] = [fitting(blocks), fitting(blocks.toReversed())];
		const note = `# … ${counted(blocks.length - head - tail, "call")} in between: ${HINT}`;
		blocks.splice(head, blocks.length - head - tail, [paint("faint", note)]);
	}
	const firstUse = blocks.findIndex((lines) => lines.some((line) => line.includes(`"${SCRATCH}"`)));
	if (firstUse >= 0) blocks.splice(firstUse, 0, [paint("strong", `${SCRATCH.slice(1)}=$(mktemp -d)`)]);
	return [...blocks.flat(), ...ending, ""].join("\n");
}

class Story {
	/** The lines of each call that is told. */
	readonly blocks: string[][] = [];
	private readonly telling: Telling & Place;
	private readonly worthTelling = new Set<Call>();

	constructor(calls: readonly Call[], telling: Telling & Place) {
		this.telling = telling;
		const typed = new Set(calls.flatMap(({ parent, start }) => (parent ? [] : start.args)));
		const usedIds = new Set<string>();
		const firstToPrint = new Map<string, Call>();
		const keep = (call: Call | undefined): void => {
			for (let each = call; each; each = each.parent) this.worthTelling.add(each);
		};
		for (const call of calls) {
			const { args } = call.start;
			// Reading a script's options takes a page of input, and says nothing of the repository.
			const skipsIfLook = telling.skipsLooks || (args[1] === "--parseopt" && Number.isFinite(telling.limit));
			if (!call.parent || !skipsIfLook || changesFiles(call) || ofKind(call.happenings, "program").length > 0) {
				keep(call);
				for (const [id] of `${args} ${call.exit?.input?.text}`.matchAll(FULL_ID)) usedIds.add(id);
			}
			for (const { name } of ofKind(call.happenings, "name")) if (typed.delete(name)) keep(call);
			const printed = call.exit?.output?.text?.trim() ?? "";
			if (!firstToPrint.has(printed)) firstToPrint.set(printed, call);
		}
		for (const id of usedIds) keep(firstToPrint.get(id));
		for (const call of calls) if (!call.parent) this.tell(call, "");
	}

	private tell(call: Call, indent: string): void {
		const { paint } = this.telling.wording;
		const longestInput = Math.max(40 * this.telling.limit, 200);
		const lines = commandLines(call, this.telling, longestInput);
		const told = call.children.filter((child) => this.worthTelling.has(child));
		const inPipes = new Set(told.flatMap((child) => pipedInto(child, longestInput) ?? []));
		const children = told.filter((child) => !inPipes.has(child));
		const skipped = call.children.length - children.length - inPipes.size;
		if (call.start.kind === "script") {
			const ending = call.exit?.status ? ` and exited with ${call.exit.status}` : "";
			const leftOut =
				skipped > 0 ? ` Not shown: ${skipped} that changed nothing${call.parent ? "" : ` (${HINT})`}.` : "";
			const comment = (text: string): string => indent + paint("faint", "# ") + text;
			const made = `This script made ${counted(call.children.length, "call")}${ending}.${leftOut}`;
			this.blocks.push([...lines.map((line) => comment(paint("strong", line))), comment(made)]);
			for (const child of children) this.tell(child, call.parent ? `${indent}  ` : indent);
			return;
		}
		const details = [...detailsOf(call, this.telling), ...this.closing(call)];
		const comments = details.map(
			([verb, words]) => `${indent}  ${paint("faint", "#")} ${verb.padEnd(VERB_WIDTH)}${words}`,
		);
		this.blocks.push([
			...lines.map((line) => indent + (line.endsWith("\\") ? line : paint("strong", line))),
			...comments,
		]);
		for (const child of children) this.tell(child, `${indent}    `);
	}

	private closing({ exit, parent, happenings, start }: Call): Detail[] {
		if (start.kind === "program") return [["ran", "another program: only its calls of plumb can be seen"]];
		if (!exit) return [["stopped", "before its end"]];
		const { status, objectsRead = {} } = exit;
		const output = exit.output?.text ?? "";
		const reads = Object.entries(objectsRead).map(([type, count]) => counted(count, type));
		const details: Detail[] = [];
		if (reads.length > 0 && !this.telling.skipsLooks) details.push(["read", reads.join(", ")]);
		// A script swallows what its calls print, unless it makes only one. An id that the lines above have given is no news.
		const isNews = !happenings.some((each) => "id" in each && each.id === output.trim());
		if (parent && parent.children.length > 1 && output !== "" && isNews)
			details.push(["printed", quoted(output.replace(/\n$/, ""), 66)]);
		if (status !== 0) details.push(["exited", `with ${status}`]);
		return details;
	}
}

function summary(outcomes: ReadonlyMap<string, Outcome>, wording: Wording, limit: number): string[] {
	const lines = listsOf(outcomes, wording, limit).flatMap(([outcome, list]) =>
		list.map((line, i) => `${i === 0 ? outcome : " ".repeat(outcome.length)} ${line}`),
	);
	return lines.length > 0
		? lines.map((line, i) => `${i === 0 ? "In all:" : "       "} ${line}`)
		: [
				outcomes.size > 0
					? `No file was changed. ${counted(outcomes.size, "file")} got a new time.`
					: "No file was changed.",
			];
}
