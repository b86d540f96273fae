/** `--word-diff`: the old and new lines of each edit are cut into words, and those are compared as if they were lines. */

import { encodeText } from "@gitplumb/core/internal";
import { diffLines } from "../lines/diff.js";
import type { LineKind } from "../options/settings.js";
import type { PatchLine } from "./hunk.js";
import type { Page } from "./page.js";

const MARKS = {
	plain: { old: ["[-", "-]"], new: ["{+", "+}"], context: ["", ""], lineEnd: "" },
	color: { old: ["", ""], new: ["", ""], context: ["", ""], lineEnd: "" },
	porcelain: { old: ["-", "\n"], new: ["+", "\n"], context: [" ", "\n"], lineEnd: "~" },
} as const;

interface Word {
	readonly start: number;
	readonly end: number;
}

/** The lines to print for a hunk. Without a `pattern`, a word is whatever lies between whitespace. */
export function wordDiff(page: Page, lines: readonly PatchLine[], pattern: RegExp | undefined): string[] {
	const mode = page.settings.wordDiff ?? "plain";
	const marks = MARKS[mode];
	const findWords = wordFinder(pattern ?? /[^ \t\r\n]+/g);
	const printed: string[] = [];
	let open = "";
	const put = (kind: LineKind, text: string): void => {
		for (const [i, piece] of text.split("\n").entries()) {
			if (i > 0) {
				printed.push(open + marks.lineEnd);
				open = "";
			}
			const marked = piece && marks[kind][0] + piece + marks[kind][1];
			open += marked && page.colors[kind] ? page.paint(kind, marked) : marked;
		}
	};
	const pending = { old: "", new: "" };
	const flush = (): void => {
		if (pending.new === "") put("old", pending.old);
		else compareWords(pending.old, pending.new, findWords, put);
		pending.old = pending.new = "";
	};
	for (const { kind, text } of lines) {
		if (kind !== "context") pending[kind] += `${text}\n`;
		else {
			flush();
			printed.push(mode === "porcelain" ? `${page.paintLine(kind, ` ${text}`)}\n~` : page.paintLine(kind, text));
		}
	}
	flush();
	return printed;
}

/** What lies between the words is shown as the new text has it. */
function compareWords(
	old: string,
	fresh: string,
	findWords: (text: string) => Word[],
	put: (kind: LineKind, text: string) => void,
): void {
	const [a, b] = [findWords(old), findWords(fresh)];
	const asLines = (text: string, words: Word[]): Uint8Array =>
		encodeText(words.map(({ start, end }) => `${text.slice(start, end)}\n`).join(""));
	const extent = (words: Word[], from: number, to: number): [number, number] => {
		const end = words[to - 1]?.end ?? 0;
		return [from < to ? (words[from] as Word).start : end, end];
	};
	let done = 0;
	const { edits } = diffLines(asLines(old, a), asLines(fresh, b), { withoutContext: true, indentHeuristic: false });
	for (const { aStart, aEnd, bStart, bEnd } of edits) {
		const [start, end] = extent(b, bStart, bEnd);
		put("context", fresh.slice(done, start));
		put("old", old.slice(...extent(a, aStart, aEnd)));
		put("new", fresh.slice(start, end));
		done = end;
	}
	put("context", fresh.slice(done));
}

/** POSIX takes the longest of the alternatives that match, where JavaScript would take the first. */
function wordFinder(pattern: RegExp): (text: string) => Word[] {
	const alternatives = alternativesOf(pattern);
	return (text) => {
		const words: Word[] = [];
		pattern.lastIndex = 0;
		for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
			const start = match.index;
			let end = pattern.lastIndex;
			for (const alternative of alternatives) {
				alternative.lastIndex = start;
				if (alternative.test(text)) end = Math.max(end, alternative.lastIndex);
			}
			const newline = text.slice(start, end).indexOf("\n");
			if (newline >= 0) end = start + newline;
			if (end > start) words.push({ start, end });
			pattern.lastIndex = end > start ? end : start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
		}
		return words;
	};
}

function alternativesOf({ source, flags }: RegExp): RegExp[] {
	if (/\\[1-9]/.test(source)) return [];
	const parts = [""];
	let depth = 0;
	for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|./gs)) {
		if (token === "(" || token === ")") depth += token === "(" ? 1 : -1;
		if (token === "|" && depth === 0) parts.push("");
		else parts[parts.length - 1] += token;
	}
	return parts.slice(1).map((part) => new RegExp(part, flags.replace("g", "y")));
}
