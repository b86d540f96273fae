/** The lines of a hunk, and how each is painted. */

import { trimEnd } from "@gitplumb/core/internal";
import type { TextDiff } from "../content/compare.js";
import { blankEnds, inspectLine, type Span, type WhitespaceRule } from "../content/whitespace.js";
import type { Hunk } from "../lines/hunks.js";
import type { Lines } from "../lines/lines.js";
import type { LineKind } from "../options/settings.js";
import type { Page, Slot } from "./page.js";

/** A line of a file, as a patch shows it. */
export interface PatchLine {
	readonly kind: LineKind;
	/** Without its LF. */
	readonly text: string;
	readonly lacksNewline: boolean;
	/** Whether it adds to the blank lines at the end of the file. */
	readonly isBlankAtEnd: boolean;
	readonly rule: WhitespaceRule;
	slot: Slot;
}

export function hunkHeader(page: Page, hunk: Hunk, hidesOld = false): string {
	const { aStart, aEnd, bStart, bEnd, heading } = hunk;
	const range = (start: number, end: number): string =>
		end - start === 1 ? `${end}` : `${end === start ? start : start + 1},${end - start}`;
	const numbers = hunk.numbers ?? `-${hidesOld ? "?,?" : range(aStart, aEnd)} +${range(bStart, bEnd)}`;
	const ranges = page.paint("frag", `@@ ${numbers} @@`);
	if (heading === "") return ranges;
	// The header ends before the first byte that is not UTF-8, such as the half of a character that was cut.
	const [, blank = "", words = ""] = /^([ \t]*)([^\udc80-\udcff]*)/u.exec(heading) ?? [];
	return ranges + page.paint("context", ` ${blank}`) + (words && page.paint("func", words));
}

/** Context comes from the new text, which matters when whitespace is ignored. */
export function hunkLines({ a, b }: TextDiff, hunk: Hunk, rule: WhitespaceRule): PatchLine[] {
	const lines: PatchLine[] = [];
	const blank = blankEnds(a, b, rule);
	const add = (kind: LineKind, from: Lines, start: number, end: number, oldPosition = 0): void => {
		let line = start;
		for (const text of from.texts(start, end)) {
			line++;
			const isNearEnd = kind === "new" && blank && oldPosition >= blank.old && line >= blank.fresh;
			const isBlankAtEnd = Boolean(isNearEnd) && trimEnd(text) === "";
			lines.push({
				kind,
				text,
				lacksNewline: line === from.count && from.isIncomplete,
				isBlankAtEnd,
				rule,
				slot: kind,
			});
		}
	};
	let done = hunk.bStart;
	for (const { aStart, aEnd, bStart, bEnd } of hunk.edits) {
		add("context", b, done, bStart);
		add("old", a, aStart, aEnd);
		// Git counts on from the numbers in the header, where an empty range has the number of the line before it.
		add("new", b, bStart, bEnd, hunk.aStart === hunk.aEnd ? aEnd - 1 : aEnd);
		done = bEnd;
	}
	add("context", b, done, hunk.bEnd);
	return lines;
}

export function printLine(page: Page, line: PatchLine, omitsLoneSign: boolean): void {
	const { kind, text, slot, rule } = line;
	const { color, indicators, highlightErrors } = page.settings;
	const sign = omitsLoneSign && kind === "context" && text === "" ? "" : indicators[kind];
	const isInspected = color && page.colors.whitespace !== "" && highlightErrors.includes(kind);
	if (!color) page.line(sign + text);
	else if (!isInspected || line.isBlankAtEnd) page.line(page.paintLine(isInspected ? "whitespace" : slot, sign + text));
	else page.line(page.paintLine(slot, sign) + paintSpans(page, slot, inspectLine(text, rule)));
	if (!line.lacksNewline) return;
	const isError = isInspected && rule.checks.has("incomplete-line");
	page.line(page.paint(isError ? "whitespace" : "context", "\\ No newline at end of file"));
}

export function paintSpans(page: Page, slot: Slot, spans: readonly Span[]): string {
	let painted = "";
	for (const { kind, text } of spans)
		painted += kind === "bare" ? text : page.paint(kind === "text" ? slot : "whitespace", text);
	return painted;
}
