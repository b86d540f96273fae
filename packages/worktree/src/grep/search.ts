/** Which lines of one file are selected. */

import { decodeText, type Environment, encodeText } from "@gitplumb/core/internal";
import { type Expression, holds, mayHold, parseExpression, type Token, witnesses } from "./expression.js";
import { asSingleBytes, type Pattern, type Span } from "./pattern.js";

export interface SearchRules {
	readonly bytewise: boolean;
	/** Select the lines that do not match. */
	readonly invert: boolean;
	/** Select nothing in a file unless each alternative matches somewhere in it. */
	readonly allMatch: boolean;
}

export interface Findings {
	/** Without their newlines. */
	readonly lines: readonly string[];
	/** The positions of the selected lines, counted from 0. */
	readonly selected: readonly number[];
}

const NOTHING: Findings = { lines: [], selected: [] };

export function hasUtf8Locale({ LC_ALL, LC_CTYPE, LANG }: Environment): boolean {
	return /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
}

export function columnAt(line: string, position: number): number {
	return encodeText(line.slice(0, position)).length + 1;
}

function decode(content: Uint8Array, bytewise: boolean): string {
	const text = decodeText(content);
	return bytewise && text.length !== content.length ? asSingleBytes(text) : text;
}

export class Search {
	private readonly alternatives: readonly Expression[];
	private readonly whole: Expression;
	private readonly rules: SearchRules;
	private readonly patterns: readonly Pattern[];

	constructor(tokens: readonly Token[], rules: SearchRules) {
		const operands = parseExpression(tokens);
		this.alternatives = operands;
		this.whole = operands.length > 1 ? { kind: "or", operands } : (operands[0] as Expression);
		this.rules = rules;
		this.patterns = tokens.filter((token) => typeof token === "object");
	}

	/** Stops after `limit` selected lines. Nothing if `allMatch` rules the file out. */
	in(content: Uint8Array, limit: number): Findings | undefined {
		const { bytewise, invert, allMatch } = this.rules;
		let decoded: string | undefined;
		const text = (): string => {
			decoded ??= decode(content, bytewise);
			return decoded;
		};
		// Most files have no match, and one look at the whole shows that sooner than a look at each line.
		if (!invert && !mayHold(this.whole, (pattern) => pattern.mayOccurIn(content, text)))
			return allMatch ? undefined : NOTHING;
		const lines = text().split("\n");
		if (lines.at(-1) === "") lines.pop();
		if (allMatch && !this.alternatives.every((each) => lines.some((line) => holds(each, line)))) return undefined;
		const selected: number[] = [];
		for (let at = 0; at < lines.length && selected.length < limit; at++) {
			if (holds(this.whole, lines[at] as string) !== invert) selected.push(at);
		}
		return { lines, selected };
	}

	/** Where the first match in a line starts, in bytes and counted from 1. Only a selected line always has one. */
	column(line: string, isSelected: boolean): number | undefined {
		const patterns = witnesses(this.whole, isSelected && this.rules.invert);
		const starts = patterns.flatMap((pattern) => pattern.find(line)?.start ?? []);
		return starts.length > 0 ? columnAt(line, Math.min(...starts)) : isSelected ? 1 : undefined;
	}

	/** The parts of a line that some pattern matches, up to the first that is empty. */
	*spans(line: string): Iterable<Span> {
		for (let from = 0; from < line.length; ) {
			const [first] = this.patterns
				.flatMap((pattern) => pattern.find(line, from) ?? [])
				.sort((a, b) => a.start - b.start || b.end - a.end);
			if (!first || first.start === first.end) return;
			yield first;
			from = first.end;
		}
	}
}
