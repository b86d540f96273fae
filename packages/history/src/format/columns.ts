/** Fitting text into columns. */

import { displayWidth } from "@gitplumb/core/internal";

const ESCAPE = "\x1b";
const CELL = new RegExp(`${ESCAPE}\\[[\\d;]*m|.`, "gsu");

export type Cut = "trunc" | "ltrunc" | "mtrunc";

/** Puts `..` in place of the columns that do not fit. */
export function truncate(text: string, width: number, cut: Cut): string {
	const excess = displayWidth(text) - width + 2;
	const from = { trunc: width - 2, ltrunc: 0, mtrunc: Math.floor(width / 2) - 1 }[cut];
	let column = 0;
	let dots = "..";
	return text.replace(CELL, (cell) => {
		const start = column;
		column += displayWidth(cell);
		if (cell.startsWith(ESCAPE) || start < from || start >= from + excess) return cell;
		const replacement = dots;
		dots = "";
		return replacement;
	});
}

export function expandTabs(line: string, size: number): string {
	if (size <= 0 || !line.includes("\t")) return line;
	return line.replace(/([^\t]*)\t/g, (_, before: string) => before + " ".repeat(size - (displayWidth(before) % size)));
}

export interface Wrapping {
	/** With 0, lines are only indented. */
	readonly width: number;
	readonly firstIndent: number;
	readonly indent: number;
	/** Whether the first line already holds `firstIndent` columns of other text. */
	readonly continues?: boolean;
}

/** Fills paragraphs. A line that starts with no letter or digit, such as an item of a list, stays apart. */
export function wrap(text: string, { width, firstIndent, indent, continues = false }: Wrapping): string {
	if (width <= 0)
		return text.replace(/[^\n]*\n|[^\n]+/g, (line, at) => " ".repeat(at === 0 ? firstIndent : indent) + line);
	let filled = "";
	let column = firstIndent;
	const pieces = text.split(/(\n[ \t\r\n]?|[ \t\r])/);
	for (let i = 0; i < pieces.length; i += 2) {
		const word = pieces[i] as string;
		const gap = pieces[i - 1] ?? "";
		const isBreak = gap.length === 2 || (gap === "\n" && !/^[A-Za-z0-9]/.test(word));
		const end = (gap === "\t" ? column | 7 : column) + gap.length + displayWidth(word);
		if (!isBreak && end <= width && (i > 0 || continues)) {
			filled += gap.replace("\n", " ") + word;
			column = end;
			continue;
		}
		if (i > 0 || continues) filled += gap === "\n\n" ? gap : gap === "\n" && !isBreak ? " \n" : "\n";
		column = filled === "" ? firstIndent : indent;
		if (word !== "" || i < pieces.length - 1) filled += " ".repeat(column) + word;
		column += displayWidth(word);
	}
	return filled;
}
