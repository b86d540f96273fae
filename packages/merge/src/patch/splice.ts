/** Puts hunks into a text. Each goes where its old lines are, as near as can be to where it says they are. */

import { splitLines, trimEnd } from "@gitplumb/core/internal";
import type { WhitespaceRule } from "@gitplumb/diff/internal";
import type { Hunk, HunkLine } from "./model.js";
import { mendLine, type WhitespaceReport } from "./whitespace.js";

export interface Tolerance {
	/** Outer lines of context may be given up until only this many are left. */
	readonly leastContext?: number | undefined;
	/** A hunk without context is not taken to be at an end of the file. */
	readonly unidiffZero?: boolean | undefined;
	readonly ignoreWhitespace?: boolean | undefined;
	/** A hunk may match lines that an earlier one wrote. */
	readonly allowOverlap?: boolean | undefined;
	/** The patch may have a final newline that the file lacks. */
	readonly inaccurateEof?: boolean | undefined;
	readonly noAdd?: boolean | undefined;
}

export interface Placement {
	/** The line at which the hunk begins, from 1. */
	readonly line: number;
	/** How far that is from where it was expected. */
	readonly offset: number;
	/** The context that was left on each side, if some was given up. */
	readonly reduced: readonly [number, number] | undefined;
}

interface Anchors {
	readonly start: boolean;
	readonly end: boolean;
}

const isBlank = (text: string): boolean => trimEnd(text) === "";

export class Splicer {
	private readonly lines: string[];
	/** For each line, whether a hunk has claimed it. */
	private readonly claimed: boolean[];
	private readonly tolerance: Tolerance;
	private readonly rule: WhitespaceRule;
	private readonly report: WhitespaceReport;

	constructor(text: string, tolerance: Tolerance, rule: WhitespaceRule, report: WhitespaceReport) {
		this.lines = splitLines(text);
		this.claimed = this.lines.map(() => false);
		this.tolerance = tolerance;
		this.rule = rule;
		this.report = report;
	}

	get text(): string {
		return this.lines.join("");
	}

	/** Nothing, and no change, if the hunk fits nowhere. */
	apply(hunk: Hunk): Placement | undefined {
		const { leastContext = Infinity, unidiffZero } = this.tolerance;
		const lines = this.linesOf(hunk);
		const isChange = ({ sign }: HunkLine): boolean => sign !== " ";
		const fullLead = Math.max(hunk.lines.findIndex(isChange), 0);
		const fullTrail = hunk.lines.length - 1 - hunk.lines.findLastIndex(isChange);
		// A diff has context wherever it can, so the lack of it ties a hunk to that end of the file.
		let anchors = { start: hunk.oldStart <= (unidiffZero ? 0 : 1), end: !unidiffZero && fullTrail === 0 };
		for (let [lead, trail] = [fullLead, fullTrail]; ; ) {
			const kept = lines.slice(fullLead - lead, lines.length - (fullTrail - trail));
			const old = kept.flatMap(({ sign, text }) => (sign === "+" ? [] : text));
			const expected = Math.max(hunk.newStart - 1, 0) - (fullLead - lead);
			const at = this.find(old, expected, anchors);
			if (at !== undefined) {
				this.replace(at, old.length, kept);
				return { line: at + 1, offset: at - expected, reduced: kept.length < lines.length ? [lead, trail] : undefined };
			}
			if (Math.max(lead, trail) <= leastContext) return undefined;
			if (anchors.start || anchors.end) anchors = { start: false, end: false };
			else {
				if (lead >= trail) lead--;
				if (trail > lead) trail--;
			}
		}
	}

	private linesOf(hunk: Hunk): HunkLine[] {
		const { noAdd, inaccurateEof } = this.tolerance;
		const lines = hunk.lines
			.filter(({ sign }) => !(noAdd && sign === "+"))
			.map((line) => (line.sign === "+" ? { ...line, text: this.report.admit(line.text, this.rule) } : line));
		if (!inaccurateEof) return lines;
		const lasts = ["+", "-"].map((other) => lines.findLast(({ sign }) => sign !== other));
		if (!lasts.every((line) => line?.text.endsWith("\n"))) return lines;
		return lines.map((line) => (lasts.includes(line) ? { ...line, text: line.text.slice(0, -1) } : line));
	}

	private find(old: readonly string[], expected: number, anchors: Anchors): number | undefined {
		const { length } = this.lines;
		const guess = anchors.start ? 0 : anchors.end ? length - old.length : expected;
		const origin = guess < 0 || guess > length ? length : guess;
		for (let distance = 0; distance <= Math.max(origin, length - origin); distance++) {
			if (origin + distance <= length && this.fits(old, origin + distance, anchors)) return origin + distance;
			if (distance > 0 && distance <= origin && this.fits(old, origin - distance, anchors)) return origin - distance;
		}
		return undefined;
	}

	private fits(old: readonly string[], at: number, anchors: Anchors): boolean {
		const { lines, claimed } = this;
		const room = lines.length - at;
		if ((anchors.start && at > 0) || (anchors.end && old.length < room)) return false;
		if (old.length > room) {
			// An earlier patch may have been mended by dropping the blank lines that this one still expects.
			const isExcused = this.dropsBlankEnd && old.slice(room).every(isBlank) && !old.every(isBlank);
			if (!isExcused) return false;
		}
		for (let i = 0; i < old.length && i < room; i++)
			if (claimed[at + i] || !this.isSame(lines[at + i] as string, old[i] as string)) return false;
		return true;
	}

	private get dropsBlankEnd(): boolean {
		return this.report.action === "fix" && this.rule.checks.has("blank-at-eof");
	}

	private isSame(found: string, wanted: string): boolean {
		if (found === wanted) return true;
		if (!this.tolerance.ignoreWhitespace)
			return this.report.action === "fix" && mendLine(found, this.rule) === mendLine(wanted, this.rule);
		const squeeze = (line: string): string => line.replace(/[\r\n]+$/, "").replace(/[ \t\r]+/g, " ");
		return squeeze(found) === squeeze(wanted);
	}

	private replace(at: number, count: number, hunkLines: readonly HunkLine[]): void {
		const { lines, rule, tolerance } = this;
		const found = lines.slice(at, at + count);
		const isMended =
			!tolerance.ignoreWhitespace &&
			hunkLines.filter(({ sign }) => sign !== "+").some(({ text }, i) => text !== found[i]);
		const fresh: string[] = [];
		let next = 0;
		for (const { sign, text } of hunkLines) {
			const kept = sign === "+" ? text : (found[next++] ?? text);
			if (sign !== "-") fresh.push(sign === " " && isMended ? mendLine(text, rule) : kept);
		}
		if (at + count >= lines.length) fresh.length -= this.unwantedBlanks(hunkLines);
		replaceRange(lines, at, count, fresh);
		replaceRange(
			this.claimed,
			at,
			count,
			fresh.map(() => !tolerance.allowOverlap),
		);
	}

	/** Reports the blank lines that a hunk adds at the end of the file, and says how many are to be dropped. */
	private unwantedBlanks(hunkLines: readonly HunkLine[]): number {
		if (this.report.action === "nowarn" || !this.rule.checks.has("blank-at-eof")) return 0;
		const tail = hunkLines.slice(hunkLines.findLastIndex(({ sign, text }) => sign === "-" || !isBlank(text)) + 1);
		const added = tail.filter(({ sign }) => sign === "+");
		if (added[0]) this.report.complain({ ...added[0], text: "+" }, "new blank line at EOF");
		return this.dropsBlankEnd ? added.length : 0;
	}
}

/** `splice` takes its items as arguments, of which a call can have only so many. */
function replaceRange<T>(list: T[], at: number, count: number, items: readonly T[]): void {
	const batch = 10000;
	for (let done = 0; done === 0 || done < items.length; done += batch)
		list.splice(at + done, done === 0 ? count : 0, ...items.slice(done, done + batch));
}
