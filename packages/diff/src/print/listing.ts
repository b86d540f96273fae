/** The formats with a line for each path: `--raw`, `--name-status`, `--name-only` and `--summary`. */

import { formatMode } from "@gitplumb/core/internal";
import type { Change, CombinedChange, FileVersion } from "../changes/change.js";
import type { Page } from "./page.js";

export function printRecord(page: Page, { status, score, path, before, after, absentName = path }: Change): void {
	const letters = status + (score === undefined ? "" : `${score}`.padStart(3, "0"));
	const source = before?.path ?? path;
	const names = page.settings.formats.has("name-only")
		? [after?.path ?? absentName]
		: [source, ...(status === "R" || status === "C" ? [path] : [])];
	const fields = names.map((name, i) => page.field(page.name(name), i + 1 < names.length ? "\t" : "\n"));
	page.line(describe(page, [before, after], letters) + fields.join(""), "");
}

export function printCombinedRecord(page: Page, { path, parents, after }: CombinedChange): void {
	const sides = [...parents.map(({ before }) => before), after];
	const sources = page.settings.combinedAllPaths
		? parents.map(({ before }) => page.field(before?.path ?? path, "\t"))
		: [];
	const letters = parents.map(({ status }) => status).join("");
	page.line(describe(page, sides, letters) + sources.join("") + page.field(path, "\n"), "");
}

/** All that comes before the paths. */
function describe(page: Page, sides: readonly (FileVersion | undefined)[], letters: string): string {
	const { formats, nulTerminated, abbrev } = page.settings;
	if (formats.has("name-only")) return "";
	const status = letters + (nulTerminated ? "\0" : "\t");
	if (formats.has("name-status")) return status;
	const modes = sides.map((side) => formatMode(side?.mode ?? 0));
	const ids = sides.map((side) => page.shortId(page.contents.knownId(side), abbrev));
	return `${":".repeat(sides.length - 1)}${modes.join(" ")} ${ids.join(" ")} ${status}`;
}

export function summaryOf(page: Page, { status, score, path, before, after }: Change): string[] {
	const name = page.quote(path);
	if (status === "U") return [];
	if (!before || !after)
		return [` ${after ? "create" : "delete"} mode ${formatMode((after ?? before)?.mode ?? 0)} ${name}`];
	const modeChange =
		before.mode === after.mode ? [] : [` mode change ${formatMode(before.mode)} => ${formatMode(after.mode)}`];
	if (status === "R" || status === "C")
		return [
			` ${status === "R" ? "rename" : "copy"} ${describeMove(page, before.path, path)} (${score}%)`,
			...modeChange,
		];
	return score === undefined
		? modeChange.map((line) => `${line} ${name}`)
		: [` rewrite ${name} (${score}%)`, ...modeChange];
}

/** `arch/{i386 => x86}/Makefile`. One slash may serve both the common start and the common end. */
export function describeMove(page: Page, from: string, to: string): string {
	if (page.quote(from) !== from || page.quote(to) !== to) return `${page.quote(from)} => ${page.quote(to)}`;
	let start = 0;
	for (let i = 0; i < from.length && from[i] === to[i]; i++) if (from[i] === "/") start = i + 1;
	let end = 0;
	const room = Math.min(from.length, to.length) - Math.max(start - 1, 0);
	for (let i = 1; i <= room && from.at(-i) === to.at(-i); i++) if (from.at(-i) === "/") end = i;
	const move = `${from.slice(start, from.length - end)} => ${to.slice(start, to.length - end)}`;
	return start + end === 0 ? move : `${from.slice(0, start)}{${move}}${from.slice(from.length - end)}`;
}
