/**
 * The three-way merge of texts. It knows nothing of repositories. What cannot be decided is marked:
 *
 *     <<<<<<< ours
 *     our lines
 *     ||||||| base             in the styles diff3 and zdiff3
 *     the lines that were
 *     =======
 *     their lines
 *     >>>>>>> theirs
 */

import { CR, concatBytes, encodeText, LF, NUL } from "@gitplumb/core/internal";
import { type LineOptions, Lines } from "@gitplumb/diff/internal";
import { type Hunk, HunkFinder, type Sides } from "./hunks.js";

export type ConflictStyle = "merge" | "diff3" | "zdiff3";

export interface TextMergeOptions extends Pick<LineOptions, "algorithm" | "whitespace"> {
	readonly labels?: Partial<Sides<string | undefined>> | undefined;
	readonly style?: ConflictStyle | undefined;
	/** Settles every conflict with the lines of one side, or of both. */
	readonly favor?: "ours" | "theirs" | "union" | undefined;
	readonly markerSize?: number | undefined;
	/** `merge-file` makes one of two conflicts that have only punctuation between them. A merge of trees does not. */
	readonly joinsAcrossPunctuation?: boolean | undefined;
}

export interface TextMerge {
	readonly content: Uint8Array;
	readonly conflicts: number;
}

export const MARKER_SIZE = 7;
const BYTES_SNIFFED = 8000;
const LARGEST_TEXT = 1023 * 1024 * 1024;

export function isMergeable(data: Uint8Array): boolean {
	return data.length <= LARGEST_TEXT && !data.subarray(0, BYTES_SNIFFED).includes(NUL);
}

export function mergeTexts(
	base: Uint8Array,
	ours: Uint8Array,
	theirs: Uint8Array,
	options: TextMergeOptions = {},
): TextMerge {
	const texts = { base: new Lines(base), ours: new Lines(ours), theirs: new Lines(theirs) };
	const finder = new HunkFinder(texts, options);
	const [ourEdits, theirEdits] = [finder.editsOf("ours"), finder.editsOf("theirs")];
	if (ourEdits.length === 0) return { content: theirs, conflicts: 0 };
	let hunks = finder.hunks(ourEdits, theirEdits);
	if (options.style === "zdiff3") hunks = hunks.map((hunk) => finder.trim(hunk));
	else if (options.style !== "diff3")
		hunks = finder.join(
			hunks.flatMap((hunk) => finder.split(hunk)),
			options.joinsAcrossPunctuation ?? false,
		);

	const pieces: Uint8Array[] = [];
	let copied = 0;
	for (const hunk of hunks) {
		pieces.push(texts.ours.bytes(copied, hunk.ours[0]), ...piecesOf(texts, hunk, options));
		copied = hunk.ours[1];
	}
	pieces.push(texts.ours.bytes(copied, texts.ours.count));
	const conflicts = options.favor ? 0 : hunks.filter(({ winner }) => winner === "conflict").length;
	return { content: concatBytes(pieces), conflicts };
}

function piecesOf(texts: Sides<Lines>, hunk: Hunk, options: TextMergeOptions): Uint8Array[] {
	const { favor, labels = {}, style = "merge", markerSize = 0 } = options;
	const linesOf = (side: keyof Sides<Lines>): Uint8Array => texts[side].bytes(...hunk[side]);
	const winner = hunk.winner === "conflict" ? favor : hunk.winner;
	if (winner === "ours" || winner === "theirs") return [linesOf(winner)];

	const newline = usesCrlf(texts, hunk) ? "\r\n" : "\n";
	const completed = (lines: Uint8Array): Uint8Array[] =>
		lines.length === 0 || lines.at(-1) === LF ? [lines] : [lines, encodeText(newline)];
	if (winner === "union") return [...completed(linesOf("ours")), linesOf("theirs")];
	const marker = (sign: string, label?: string): Uint8Array =>
		encodeText(
			sign.repeat(markerSize > 0 ? markerSize : MARKER_SIZE) + (label === undefined ? "" : ` ${label}`) + newline,
		);
	return [
		marker("<", labels.ours),
		...completed(linesOf("ours")),
		...(style === "merge" ? [] : [marker("|", labels.base), ...completed(linesOf("base"))]),
		marker("="),
		...completed(linesOf("theirs")),
		marker(">", labels.theirs),
	];
}

/** Added lines end in CRLF if the base begins that way, and neither side has a plain LF just before the hunk. */
function usesCrlf({ base, ours, theirs }: Sides<Lines>, hunk: Hunk): boolean {
	return (
		endsInCrlf(base, 0) === true &&
		endsInCrlf(ours, hunk.ours[0] - 1) !== false &&
		endsInCrlf(theirs, hunk.theirs[0] - 1) !== false
	);
}

/** Of the nearest line that has an end, if there is one. */
function endsInCrlf(text: Lines, near: number): boolean | undefined {
	const complete = text.count - Number(text.isIncomplete);
	return complete === 0 ? undefined : text.bytes(Math.min(Math.max(near, 0), complete - 1)).at(-2) === CR;
}
