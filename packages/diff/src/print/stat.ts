/** How much changed in each file: `--stat`, `--numstat` and `--shortstat`. */

import { displayWidth, Mode } from "@gitplumb/core/internal";
import { type Change, isStored } from "../changes/change.js";
import { compareTexts } from "../content/compare.js";
import { describeMove } from "./listing.js";
import type { Page } from "./page.js";

/** Lines, or for a binary file its sizes in bytes. */
export interface Count {
	readonly change: Change;
	readonly kind: "text" | "binary" | "unmerged";
	readonly added: number;
	readonly deleted: number;
}

export function countChanges({ contents, settings }: Page, changes: readonly Change[]): Count[] {
	return changes.flatMap((change): Count | Count[] => {
		const { status, before, after } = change;
		if (status === "U") return { change, kind: "unmerged", added: 0, deleted: 0 };
		if ((before ?? after)?.mode === Mode.directory) return [];
		const isSame = before && after && isStored(before) && isStored(after) && contents.areEqual(before, after);
		const kind = contents.isBinary(before) || contents.isBinary(after) ? "binary" : "text";
		if (isSame) return { change, kind, added: 0, deleted: 0 };
		if (kind === "binary") return { change, kind, added: contents.size(after), deleted: contents.size(before) };
		const edits = compareTexts(contents, change, settings, "count").hunks.flatMap((hunk) => hunk.edits);
		if (edits.length === 0 && status === "M" && before?.mode === after?.mode) return [];
		const added = edits.reduce((sum, edit) => sum + edit.bEnd - edit.bStart, 0);
		return { change, kind, added, deleted: edits.reduce((sum, edit) => sum + edit.aEnd - edit.aStart, 0) };
	});
}

/** The old name, if it is another, and the new. */
function namesOf(page: Page, { before, after, path, absentName = path }: Change): [string | undefined, string] {
	const [from, to] = [before?.path ?? absentName, after?.path ?? absentName];
	return [from === to ? undefined : page.name(from), page.name(to)];
}

function labelOf(page: Page, change: Change): string {
	const [source, path] = namesOf(page, change);
	const note = page.settings.stat.compactSummary && noteOf(change);
	return (source === undefined ? page.quote(path) : describeMove(page, source, path)) + (note ? ` (${note})` : "");
}

function noteOf({ status, before, after }: Change): string | undefined {
	const [old, fresh] = [before?.mode, after?.mode];
	if (status === "U" || old === fresh) return undefined;
	if (!after) return "gone";
	if (!before) return fresh === Mode.symlink ? "new +l" : fresh === Mode.executable ? "new +x" : "new";
	if (old === Mode.symlink || fresh === Mode.symlink) return old === Mode.symlink ? "mode -l" : "mode +l";
	if (old === Mode.gitlink || fresh === Mode.gitlink) return undefined;
	return fresh === Mode.executable ? "mode +x" : "mode -x";
}

export function printNumstat(page: Page, counts: readonly Count[]): void {
	for (const { change, kind, added, deleted } of counts) {
		const numbers = kind === "binary" ? "-\t-\t" : `${added}\t${deleted}\t`;
		const [source, path] = namesOf(page, change);
		if (source === undefined) page.line(numbers + page.field(path, "\n"), "");
		else if (page.settings.nulTerminated) page.line(`${numbers}\0${source}\0${path}`, "\0");
		else page.line(numbers + labelOf(page, change));
	}
}

export function printShortstat(page: Page, counts: readonly Count[]): void {
	if (counts.length === 0) return;
	const files = counts.filter(({ kind }) => kind !== "unmerged").length;
	const total = (key: "added" | "deleted"): number =>
		counts.reduce((sum, count) => sum + (count.kind === "text" ? count[key] : 0), 0);
	page.line(totalsLine(files, total("added"), total("deleted")));
}

export function totalsLine(files: number, added: number, deleted: number): string {
	const some = (count: number, noun: string): string => ` ${count} ${noun}${count === 1 ? "" : "s"}`;
	const insertions = files > 0 && (added > 0 || deleted === 0) ? `,${some(added, "insertion")}(+)` : "";
	const deletions = files > 0 && (deleted > 0 || added === 0) ? `,${some(deleted, "deletion")}(-)` : "";
	return `${some(files, "file")} changed${insertions}${deletions}`;
}

export function printStat(page: Page, counts: readonly Count[]): void {
	if (counts.length === 0) return;
	const listed = counts.slice(0, page.settings.stat.count || counts.length);
	const labels = listed.map(({ change }) => labelOf(page, change));
	const { nameWidth, numberWidth, barWidth, largest } = layOut(page, listed, labels);
	const scale = (lines: number): number => (lines === 0 ? 0 : 1 + Math.floor((lines * (barWidth - 1)) / largest));
	const describe = ({ kind, added, deleted }: Count): string => {
		if (kind === "unmerged") return "Unmerged".padStart(numberWidth);
		if (kind === "binary") {
			const sizes = ` ${page.paint("old", `${deleted}`)} -> ${page.paint("new", `${added}`)} bytes`;
			return "Bin".padStart(numberWidth) + (added + deleted > 0 ? sizes : "");
		}
		let [plus, minus] = [added, deleted];
		if (barWidth <= largest) {
			const length = Math.max(scale(added + deleted), added > 0 && deleted > 0 ? 2 : 0);
			plus = added < deleted ? scale(added) : length - scale(deleted);
			minus = length - plus;
		}
		const bar = page.paintLine("new", "+".repeat(plus)) + page.paintLine("old", "-".repeat(minus));
		return `${added + deleted}`.padStart(numberWidth) + (added + deleted > 0 ? ` ${bar}` : "");
	};
	for (const [i, count] of listed.entries()) page.line(` ${fit(labels[i] as string, nameWidth)} | ${describe(count)}`);
	if (counts.slice(listed.length).some(({ kind }) => kind !== "unmerged")) page.line(" ...");
	printShortstat(page, counts);
}

/** The blanks and the bar between the columns, with one column to spare. */
const PUNCTUATION = 6;

/** If not all fits, the bars get three eighths of the width, or whatever the names leave. */
function layOut(
	page: Page,
	counts: readonly Count[],
	labels: readonly string[],
): { nameWidth: number; numberWidth: number; barWidth: number; largest: number } {
	const { stat } = page.settings;
	const most = (measure: (count: Count, i: number) => number): number =>
		counts.reduce((max, count, i) => Math.max(max, measure(count, i)), 0);
	const capped = (width: number, cap: number): number => (cap > 0 ? Math.min(width, cap) : width);
	const largest = most(({ kind, added, deleted }) => (kind === "text" ? added + deleted : 0));
	const numberWidth = Math.max(
		`${largest}`.length,
		most(({ kind }) => (kind === "binary" ? "Bin".length : 0)),
	);
	const longestRemark = most(({ kind, added, deleted }) =>
		kind === "text" ? 0 : kind === "binary" ? `${deleted} -> ${added} bytes`.length : "rged".length,
	);
	const columns = Number.parseInt(page.contents.context.env.COLUMNS ?? "", 10);
	const wanted = stat.width < 0 ? (columns > 0 ? columns : 80) - displayWidth(page.prefix()) : stat.width || 80;
	const fixed = PUNCTUATION + numberWidth;
	const width = Math.max(wanted, 16 + fixed);
	let barWidth = capped(Math.max(largest, longestRemark), stat.graphWidth);
	let nameWidth = capped(
		most((_, i) => displayWidth(labels[i] as string)),
		stat.nameWidth,
	);
	if (nameWidth + fixed + barWidth > width) {
		const share = Math.floor((width * 3) / 8) - fixed;
		if (barWidth > share) barWidth = capped(Math.max(share, 6), stat.graphWidth);
		nameWidth = Math.min(nameWidth, width - fixed - barWidth);
		barWidth = width - fixed - nameWidth;
	}
	return { nameWidth, numberWidth, barWidth, largest };
}

/** A name that is too long loses its start, up to a slash if there is one. */
function fit(label: string, width: number): string {
	let shown = label;
	if (displayWidth(label) > width) {
		const characters = [...label];
		while (characters.length > 0 && displayWidth(characters.join("")) > width - 3) characters.shift();
		shown = `...${characters.slice(Math.max(characters.indexOf("/"), 0)).join("")}`;
	}
	return shown + " ".repeat(Math.max(width - displayWidth(shown), 0));
}
