/** Rows for a terminal: the offset, ten bytes to a line, and their meaning beside them. */

import { displayWidth } from "@gitplumb/core/internal";
import type { Paint } from "../paint.js";
import { hexByte } from "../printable.js";
import type { Row } from "./rows.js";

const BYTES_PER_LINE = 10;
const BYTES_WIDTH = 3 * BYTES_PER_LINE - 1;
/** An id of SHA-1 has to fit. */
const NARROWEST_MEANING = 41;
/** A field up to this size is always shown whole, so that an id can be compared with its bytes. */
const SMALL_FIELD = 32;

export interface TextSettings {
	readonly paint: Paint;
	readonly width: number;
	/** The largest offset that has to fit its column. */
	readonly extent: number;
	/** Otherwise a long field gets only the lines that its meaning takes. */
	readonly showsEveryByte: boolean;
}

export function rowAsLines(row: Row, { paint, width, extent, showsEveryByte }: TextSettings): string[] {
	const { kind, text, bytes, length } = row;
	const offsetWidth = Math.max(`${extent}`.length, "offset".length);
	const meaningColumn = offsetWidth + 2 + BYTES_WIDTH + 2;
	if (kind === "title")
		return [
			paint("strong", text),
			"",
			paint("faint", `${`${"offset".padStart(offsetWidth)}  bytes`.padEnd(meaningColumn)}meaning`),
		];
	if (kind === "heading") return ["", paint("strong", text + (row.depth > 0 ? " (offsets start again)" : ""))];
	if (kind === "note")
		return wrapped(text, Math.max(width - offsetWidth - 2, NARROWEST_MEANING)).map(
			(line) => " ".repeat(offsetWidth + 2) + line,
		);
	const meaning = wrapped(
		kind === "damage" ? `✗ DAMAGED: ${text}` : text,
		Math.max(width - meaningColumn, NARROWEST_MEANING),
	);
	const room = showsEveryByte || length <= SMALL_FIELD ? length : Math.max(meaning.length, 2) * BYTES_PER_LINE;
	const cells = Array.from(bytes.subarray(0, room), hexByte);
	if (cells.length < length) cells[cells.length - 1] = "…";
	return Array.from({ length: Math.max(meaning.length, Math.ceil(cells.length / BYTES_PER_LINE)) }, (_, i) => {
		const hex = cells.slice(i * BYTES_PER_LINE, (i + 1) * BYTES_PER_LINE).join(" ");
		const offset = (i === 0 ? `${row.offset}` : "").padStart(offsetWidth);
		const words = meaning[i] ?? "";
		const gap = words && " ".repeat(BYTES_WIDTH + 2 - hex.length);
		const isDamage = kind === "damage";
		return `${paint("faint", offset)}  ${paint(isDamage ? "alarm" : "ref", hex)}${gap}${isDamage ? paint("alarm", words) : words}`;
	});
}

/** Breaks at spaces. A word that is too long stands alone. */
function wrapped(text: string, width: number): string[] {
	const lines: string[] = [];
	for (const word of text.split(" ")) {
		const longer = `${lines.at(-1)} ${word}`;
		if (lines.length > 0 && displayWidth(longer) <= width) lines[lines.length - 1] = longer;
		else lines.push(word);
	}
	return lines;
}
