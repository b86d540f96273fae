/** `--color-moved`: finds blocks of lines that were deleted in one place and added in another. */

import { trimEnd } from "@gitplumb/core/internal";
import type { DiffSettings } from "../options/settings.js";
import type { PatchLine } from "./hunk.js";

const FEWEST_LETTERS = 20;

/** An added or deleted line. */
interface Entry {
	readonly line: PatchLine;
	/** What must be equal for lines to match. */
	readonly key: string;
	/** Undefined for a blank line, and wherever indentation is not looked at. */
	readonly indent: number | undefined;
	/** The line of the same kind right after it. */
	next?: Entry;
	/** 1 or 2 if it moved. Blocks that touch have different shades. */
	shade: number;
}

/** Where a block may have come from: the line reached there, and by how much the indentation differs. */
interface Trail {
	readonly at: Entry;
	readonly shift: number | undefined;
}

export function markMovedLines(lines: readonly (string | PatchLine)[], settings: DiffSettings): void {
	const entries = lines.map((line) =>
		typeof line === "string" || line.kind === "context" ? undefined : entryOf(line, settings.colorMovedWhitespace),
	);
	const byKey = new Map<string, Entry[]>();
	for (const [i, entry] of entries.entries()) {
		if (!entry) continue;
		const following = entries[i + 1];
		if (following?.line.kind === entry.line.kind) entry.next = following;
		const key = entry.line.kind + entry.key;
		if (!byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
	}
	const twinsOf = ({ line, key }: Entry): Entry[] => byKey.get((line.kind === "old" ? "new" : "old") + key) ?? [];
	if (settings.colorMoved !== "plain") shadeBlocks(entries, twinsOf);
	else for (const entry of entries) if (entry && twinsOf(entry).length > 0) entry.shade = 1;

	for (const [i, entry] of entries.entries()) {
		if (!entry?.shade) continue;
		const isAtBorder = [entries[i - 1], entries[i + 1]].some((other) => other?.shade && other.shade !== entry.shade);
		const alternative = entry.shade === 2 && settings.colorMoved !== "blocks" ? "Alternative" : "";
		const dimmed = settings.colorMoved === "dimmed-zebra" && !isAtBorder ? "Dimmed" : "";
		entry.line.slot = `${entry.line.kind as "old" | "new"}Moved${alternative}${dimmed}`;
	}
}

function shadeBlocks(entries: readonly (Entry | undefined)[], twinsOf: (entry: Entry) => Entry[]): void {
	const shiftBetween = (a: Entry, b: Entry): number | undefined =>
		a.indent === undefined || b.indent === undefined ? undefined : a.indent - b.indent;
	let previous = { end: -1, shade: 0, kind: "" };
	for (let start = 0; start < entries.length; ) {
		const first = entries[start];
		const block = first ? [first] : [];
		let trails: Trail[] = first ? twinsOf(first).map((at) => ({ at, shift: shiftBetween(first, at) })) : [];
		if (!first || trails.length === 0) {
			start++;
			continue;
		}
		for (let entry = first.next; entry; entry = entry.next) {
			const current = entry;
			trails = trails.flatMap(({ at: { next }, shift }) => {
				if (next?.key !== current.key) return [];
				const now = shiftBetween(current, next) ?? shift;
				return (shift ?? now) === now ? { at: next, shift: now } : [];
			});
			if (trails.length === 0) break;
			block.push(current);
		}
		const letters = block.reduce((sum, { line }) => sum + line.text.replace(/[^A-Za-z0-9]/g, "").length, 0);
		// A longer block may still start inside one that is too slight.
		if (letters < FEWEST_LETTERS) start++;
		else {
			const shade = previous.end === start && previous.kind === first.line.kind ? 3 - previous.shade : 1;
			for (const entry of block) entry.shade = shade;
			start += block.length;
			previous = { end: start, shade, kind: first.line.kind };
		}
	}
}

function entryOf(line: PatchLine, whitespace: DiffSettings["colorMovedWhitespace"]): Entry {
	const { text } = line;
	if (whitespace === "indentation") {
		const [lead = ""] = /^[ \t\r\f\v]*/.exec(text) ?? [];
		const { tabWidth } = line.rule;
		const indent = [...lead].reduce(
			(at, blank) => (blank === "\t" ? at + tabWidth - (at % tabWidth) : at + Number(blank === " ")),
			0,
		);
		return { line, key: text.slice(lead.length), indent: lead === text ? undefined : indent, shade: 0 };
	}
	const gap = whitespace === "all-space" ? "" : whitespace === "space-change" ? " " : "$&";
	const key = whitespace === "exact" ? text : trimEnd(text).replace(/[ \t\r]+/g, gap);
	return { line, key, indent: undefined, shade: 0 };
}
