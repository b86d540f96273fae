/** `--check`: whitespace errors and conflict markers in the lines that a change adds. */

import type { Change } from "../changes/change.js";
import { blankEnds, type Check, inspectLine, whitespaceRule } from "../content/whitespace.js";
import { diffLines } from "../lines/diff.js";
import { paintSpans } from "./hunk.js";
import type { Page } from "./page.js";

export const COMPLAINTS: readonly (readonly [Check, string])[] = [
	["blank-at-eol", "trailing whitespace"],
	["space-before-tab", "space before tab in indent"],
	["indent-with-non-tab", "indent with spaces"],
	["tab-in-indent", "tab in indent"],
];

/** Returns whether it found any. */
export function printCheck(page: Page, { status, path, before, after }: Change): boolean {
	const { contents } = page;
	if (status === "U" || !after || contents.isBinary(after)) return false;
	const rule = whitespaceRule(contents, after);
	const size = Number.parseInt(`${contents.attribute(path, "conflict-marker-size")}`, 10);
	const marker = new RegExp(`^([<=>|])\\1{${(size > 0 ? size : 7) - 1}}([ \\t\\r]|$)`);
	const { a, b, edits } = diffLines(contents.bytes(before), contents.bytes(after), { indentHeuristic: false });
	let found = false;
	const report = (line: number, complaint: string): void => {
		page.line(`${page.name(path)}:${line + 1}: ${complaint}`);
		found = true;
	};
	for (const { bStart, bEnd } of edits) {
		for (const [i, text] of b.texts(bStart, bEnd).entries()) {
			if (marker.test(text)) report(bStart + i, "leftover conflict marker");
			const spans = inspectLine(text, rule);
			const kinds = spans.map(({ kind }) => kind);
			const complaints = COMPLAINTS.filter(([check]) => kinds.includes(check)).map(([, words]) => words);
			if (complaints.length === 0) continue;
			report(bStart + i, `${complaints.join(", ")}.`);
			page.line(page.paint("new", "+") + paintSpans(page, "new", spans));
		}
	}
	const last = edits.at(-1);
	if (rule.checks.has("incomplete-line") && b.isIncomplete && last?.bEnd === b.count && last.bStart < b.count)
		report(b.count - 1, "no newline at the end of file.");
	const blank = blankEnds(a, b, rule);
	if (blank) report(blank.fresh, "new blank line at EOF.");
	return found;
}
