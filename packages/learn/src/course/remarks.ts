/** The tutor's remarks as text for a terminal. */

import type { Paint, Tint } from "../paint.js";
import type { Remark } from "./tutor.js";

const LONGEST_LINE = 96;

/** The words in front, their colour, and whether an empty line comes first. */
const STYLES: Readonly<Record<Remark["kind"], readonly [label: string, tint: Tint | undefined, isApart: boolean]>> = {
	title: ["", "strong", true],
	step: ["", "strong", true],
	text: ["", undefined, true],
	task: ["Task: ", "commit", true],
	done: ["✓ ", "blob", true],
	finished: ["★ ", "blob", true],
	pending: ["Not yet: ", "faint", false],
	hint: ["Hint: ", "commit", false],
	command: ["    ", "ref", false],
	line: ["  ", undefined, false],
};

export function remarksAsText(remarks: readonly Remark[], paint: Paint, columns: number): string {
	const lines = remarks.flatMap(({ kind, text }, i) => {
		const [label, tint, isApart] = STYLES[kind];
		const tinted = (words: string): string => (tint ? paint(tint, words) : words);
		// A command is left as it can be pasted: a here-document ends only at the start of a line.
		if (kind === "command") return text.includes("\n") ? text.split("\n").map(tinted) : label + tinted(text);
		if (kind === "line") return label + text;
		const width = Math.max(Math.min(columns, LONGEST_LINE) - label.length - 1, 20);
		const body = text.split("\n\n").flatMap((paragraph, j) => [...(j > 0 ? [""] : []), ...wrapped(paragraph, width)]);
		const shown = body.map((line, j) => {
			if (label === "" && tint) return tinted(line);
			// Without colour, the backticks stay.
			const marked = line.replace(/`([^`]*)`/g, (whole, code) =>
				paint("ref", code) === code ? whole : paint("ref", code),
			);
			return line && (j === 0 ? tinted(label) : " ".repeat(label.length)) + marked;
		});
		return isApart && remarks[i - 1]?.kind !== "step" ? ["", ...shown] : shown;
	});
	const isLong = remarks.some(({ kind }) => STYLES[kind][2]);
	return [...lines, ...(isLong ? [""] : [])].map((line) => `${line}\n`).join("");
}

/** What stands in backticks is never broken. */
function wrapped(paragraph: string, width: number): string[] {
	const lines: string[] = [];
	for (const word of paragraph.match(/(?:`[^`]*`|\S)+/g) ?? []) {
		const longer = `${lines.at(-1)} ${word}`;
		if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
		else lines.push(word);
	}
	return lines;
}
