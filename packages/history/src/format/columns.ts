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

/** Fills paragraphs to `width`, or with 0 only indents them. A line that starts with no letter or digit stays apart. */
export function wrap(text: string, width: number, firstIndent: number, indent: number): string {
	const lines =
		width <= 0
			? text.split("\n")
			: text
					.split(/(?<=\n)\n|\n(?![A-Za-z0-9])/)
					.flatMap((paragraph, i) => fill(paragraph, width, i === 0 ? firstIndent : indent, indent));
	return lines
		.map((line, i) =>
			line === "" && (width > 0 || i === lines.length - 1) ? "" : " ".repeat(i === 0 ? firstIndent : indent) + line,
		)
		.join("\n");
}

function fill(paragraph: string, width: number, firstIndent: number, indent: number): string[] {
	const lines: string[] = [];
	let line = "";
	for (const word of paragraph.replaceAll("\n", " ").split(/(?=[ \t])/)) {
		if (line !== "" && (lines.length === 0 ? firstIndent : indent) + displayWidth(line + word) > width) {
			lines.push(line);
			line = word.slice(1);
		} else line += word;
	}
	return [...lines, line];
}
