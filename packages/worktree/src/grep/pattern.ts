/** One pattern, and where it matches in a line. */

import { badInput, compileRegex, decodeText, encodeText, escapeRegex } from "@gitplumb/core/internal";
import { compileLiteral } from "./literal.js";
import { compilePerl, KEEP_GROUP } from "./perl.js";

export type Syntax = "basic" | "extended" | "fixed" | "perl";

export interface PatternRules {
	readonly syntax: Syntax;
	readonly ignoreCase: boolean;
	/** A match counts only if it is a whole word. */
	readonly wholeWords: boolean;
	/** Outside a UTF-8 locale each byte is a character of its own. */
	readonly bytewise: boolean;
}

export interface Span {
	readonly start: number;
	readonly end: number;
}

/** Takes characters apart into the escapes for their bytes, which have no case and are neither letters nor spaces. */
export function asSingleBytes(text: string): string {
	return text.replace(/[\u0080-\u{10ffff}]+/gu, (run) =>
		Array.from(encodeText(run), (byte) => decodeText(Uint8Array.of(byte))).join(""),
	);
}

function compile(text: string, { syntax, ignoreCase }: PatternRules): RegExp | undefined {
	if (syntax === "fixed") return new RegExp(escapeRegex(text), ignoreCase ? "iu" : "u");
	return syntax === "perl"
		? compilePerl(text, ignoreCase)
		: compileRegex(text, { basic: syntax === "basic", ignoreCase });
}

const WORD_CHARACTER = /\w/;

/** A shorter text allows only small jumps, and is in most files anyway. */
const SHORTEST_LITERAL = 4;

export class Pattern {
	private readonly regex: RegExp;
	/** For a first look at a whole file. It matches wherever the pattern would in some line, and perhaps elsewhere. */
	private readonly sieve: RegExp | undefined;
	private readonly literal: ((content: Uint8Array) => boolean) | undefined;
	private readonly wholeWords: boolean;
	/** POSIX wants the longest match, where JavaScript takes the first that works. Here are the forms that insist on more. */
	private readonly longer: Map<number, RegExp> | undefined;

	/** `origin` says where the pattern came from, for an error. */
	constructor(text: string, rules: PatternRules, origin: string) {
		const compiled = compile(rules.bytewise ? asSingleBytes(text) : text, rules);
		if (!compiled) throw badInput(`${origin}, '${text}': Invalid regular expression`);
		const { source, flags } = compiled;
		const isPerl = rules.syntax === "perl";
		this.regex = new RegExp(source, `${flags}g${source.includes(`<${KEEP_GROUP}>`) ? "d" : ""}`);
		const isPlain = !rules.ignoreCase && (rules.syntax === "fixed" || !/[\\^$.*+?()[{|]/.test(text));
		this.literal = isPlain && text.length >= SHORTEST_LITERAL ? compileLiteral(encodeText(text)) : undefined;
		this.wholeWords = rules.wholeWords;
		this.longer = !isPerl && /[(|]/.test(source.replace(/\\./g, "")) ? new Map() : undefined;
		const withinLine = source.replace(/\\[sWD]|\\.|\[(?:\\.|[^\]])*\]|\./gs, (token) =>
			token === "." ? "[^\\n]" : /^(\[\^|\\[sWD])/.test(token) ? `(?:(?!\\n)${token})` : token,
		);
		this.sieve = /\(\?<?!/.test(source) ? undefined : new RegExp(withinLine, `${flags}m`);
	}

	/** `text` decodes the content, which only some patterns need. */
	mayOccurIn(content: Uint8Array, text: () => string): boolean {
		return this.literal?.(content) ?? this.sieve?.test(text()) ?? true;
	}

	matches(line: string): boolean {
		if (this.wholeWords) return this.find(line) !== undefined;
		this.regex.lastIndex = 0;
		return this.regex.test(line);
	}

	find(line: string, from = 0): Span | undefined {
		const isWord = (at: number): boolean => at >= from && WORD_CHARACTER.test(line.charAt(at));
		for (let span = this.next(line, from); span; ) {
			const { start, end } = span;
			if (!this.wholeWords || (end > start && !isWord(start - 1) && !isWord(end))) return span;
			let nextWord = start + ((line.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
			while (isWord(nextWord - 1)) nextWord++;
			span = nextWord < line.length ? this.next(line, nextWord) : undefined;
		}
		return undefined;
	}

	private next(line: string, from: number): Span | undefined {
		this.regex.lastIndex = from;
		const match = this.regex.exec(line);
		if (!match) return undefined;
		const start = match.indices?.groups?.[KEEP_GROUP]?.[0] ?? match.index;
		return { start, end: match.index + this.lengthened(line, match.index, match[0]).length };
	}

	private lengthened(line: string, start: number, found: string): string {
		const { longer, regex } = this;
		if (!longer) return found;
		// One character before the match is all that an anchor can ask about.
		const before = [...line.slice(Math.max(start - 2, 0), start)].at(-1) ?? "";
		const rest = line.slice(start - before.length);
		for (let longest = found; ; ) {
			const least = [...(before + longest)].length + 1;
			const insisting = longer.get(least) ?? new RegExp(`(?:${regex.source})(?<=[^]{${least}})`, `${regex.flags}y`);
			longer.set(least, insisting);
			insisting.lastIndex = before.length;
			const match = insisting.exec(rest);
			if (!match) return longest;
			[longest] = match;
		}
	}
}
