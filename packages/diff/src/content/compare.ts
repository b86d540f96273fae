/** The hunks of one change, as the settings and the file's driver want them. */

import { decodeText, encodeText, trimEnd } from "@gitplumb/core/internal";
import type { Change } from "../changes/change.js";
import { diffLines, type Edit, type LineDiff } from "../lines/diff.js";
import { excerpts } from "../lines/excerpts.js";
import { findHunks, type Hunk } from "../lines/hunks.js";
import { Lines } from "../lines/lines.js";
import { type DiffSettings, parseAlgorithm } from "../options/settings.js";
import type { Contents } from "./contents.js";
import type { HeadingFinder } from "./drivers.js";

export interface TextDiff {
	readonly a: Lines;
	readonly b: Lines;
	readonly hunks: readonly Hunk[];
}

const LONGEST_HEADING = 80;

/** For a `"count"` the files are taken as they are stored, and no headings are looked for. */
export function compareTexts(
	contents: Contents,
	change: Change,
	settings: DiffSettings,
	use: "patch" | "count",
): TextDiff {
	const { before, after, lines } = change;
	const { interHunkContext, anchors, whitespace, indentHeuristic } = settings;
	// With so much context, a hunk covers the whole of each range that it touches.
	const context =
		lines?.reduce((most, { start, end }) => Math.max(most, end - start), settings.context) ?? settings.context;
	const textconv = use === "patch" && settings.textconv;
	const [a, b] = [before, after].map((side) => new Lines(contents.shown(side, textconv))) as [Lines, Lines];
	if (isRewrite(change)) {
		const whole = { aStart: 0, aEnd: a.count, bStart: 0, bEnd: b.count };
		return { a, b, hunks: [{ ...whole, edits: [whole], heading: "" }] };
	}
	const drivers = [before, after].flatMap((side) => (side ? contents.driver(side) : []));
	const algorithm = (!settings.algorithmIsChosen && parseAlgorithm(drivers[0]?.algorithm ?? "")) || settings.algorithm;
	const functionContext = use === "patch" && settings.functionContext;
	const withoutContext = context === 0 && !functionContext;
	const diff = diffLines(a, b, { algorithm, anchors, whitespace, indentHeuristic, withoutContext });
	const findHeading = drivers.find((driver) => driver.findHeading)?.findHeading;
	const hunks = findHunks(diff, {
		context,
		interHunkContext,
		functionContext,
		isIgnorable: (edit) => isIgnorable(diff, edit, settings),
		headingAt: (text, line) => (use === "patch" ? headingAt(text, line, findHeading) : undefined),
	});
	return { a, b, hunks: lines ? excerpts(hunks, lines) : hunks };
}

export function isRewrite({ status, score }: Change): boolean {
	return status === "M" && score !== undefined;
}

/** Whether files that differ may yet have nothing to show. */
export function ignoresSomething({ whitespace, ignoreBlankLines, ignoredLines }: DiffSettings): boolean {
	return whitespace !== "exact" || ignoreBlankLines || ignoredLines.length > 0;
}

function isIgnorable(
	{ a, b }: LineDiff,
	edit: Edit,
	{ ignoreBlankLines, ignoredLines, whitespace }: DiffSettings,
): boolean {
	if (!ignoreBlankLines && ignoredLines.length === 0) return false;
	const lines = [...a.texts(edit.aStart, edit.aEnd), ...b.texts(edit.bStart, edit.bEnd)];
	return (
		(ignoreBlankLines && lines.every((line) => (whitespace === "exact" ? line : trimEnd(line)) === "")) ||
		lines.every((line) => ignoredLines.some((pattern) => line.search(pattern) >= 0))
	);
}

/** Without a driver, any line that starts like an identifier is a heading. */
export function headingAt(text: Lines, line: number, find: HeadingFinder | undefined): string | undefined {
	if (!find && !startsIdentifier(text.data[text.offset(line)] as number)) return undefined;
	const heading = find ? find(text.text(line).replace(/\r$/, "")) : text.text(line);
	if (heading === undefined) return undefined;
	const isShort = heading.length * 3 <= LONGEST_HEADING;
	return trimEnd(isShort ? heading : decodeText(encodeText(heading).subarray(0, LONGEST_HEADING)));
}

export function startsIdentifier(code: number): boolean {
	const lower = code | 0x20;
	return (lower >= 0x61 && lower <= 0x7a) || code === 0x5f || code === 0x24;
}
