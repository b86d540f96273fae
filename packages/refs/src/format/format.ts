/**
 * The format language of git-for-each-ref(1): text with atoms, escapes such as `%09`, and two kinds of block.
 *
 *     %(if[:equals=…]) … %(then) … [%(else) …] %(end)
 *     %(align:<width>,<position>) … %(end)
 */

import {
	badInput,
	COLOR_RESET,
	decodeText,
	displayWidth,
	type PlumbError,
	parseColor,
	rewording,
	shellQuote,
} from "@gitplumb/core/internal";
import { type AtomName, compileAtom, splitAtom } from "./atoms.js";
import type { Facts, Row } from "./row.js";

export type Quoting = "shell" | "perl" | "python" | "tcl";

export interface FormatOptions {
	/** Makes each value a string literal of that language. */
	readonly quoting?: Quoting | undefined;
	/** Whether `%(color:…)` has any effect. */
	readonly color?: boolean | undefined;
}

export type Render = (row: Row) => string;

const LETTERS: Readonly<Record<string, string>> = { "\f": "f", "\r": "r", "\n": "n", "\t": "t", "\v": "v" };
const escaped = (character: string): string => `\\${LETTERS[character] ?? character}`;

const QUOTERS: Readonly<Record<Quoting, (text: string) => string>> = {
	shell: shellQuote,
	perl: (text) => `'${text.replace(/['\\]/g, escaped)}'`,
	python: (text) => `'${text.replace(/['\\\n]/g, escaped)}'`,
	tcl: (text) => `"${text.replace(/[[\]{}$\\"\f\r\n\t\v]/g, escaped)}"`,
};

const TOKEN = /%\([^)]*\)?|%%|%[\da-fA-F]{2}|[^%]+|%/g;

/** The start of an atom that is never closed, if the format has one. */
export function unclosedAtom(format: string): string | undefined {
	return format.match(TOKEN)?.find((token) => token.startsWith("%(") && !token.endsWith(")"));
}

export function compileFormat(facts: Facts, format: string, options: FormatOptions = {}): Render {
	const unclosed = unclosedAtom(format);
	if (unclosed) throw badInput(`malformed format string ${unclosed}`);
	return new Parser(facts, format, options).whole();
}

function misplaced(problem: string): PlumbError {
	return badInput(`format: ${problem}`);
}

class Parser {
	private readonly facts: Facts;
	private readonly options: FormatOptions;
	private readonly tokens: string[];
	private endsInColor = false;

	constructor(facts: Facts, format: string, options: FormatOptions) {
		this.facts = facts;
		this.options = options;
		this.tokens = format.match(TOKEN) ?? [];
	}

	whole(): Render {
		const quote = this.options.quoting && QUOTERS[this.options.quoting];
		const { render, closer } = this.sequence(quote);
		if (closer === "end") throw misplaced("%(end) atom used without corresponding atom");
		if (closer) throw misplaced(`%(${closer}) atom used without a %(if) atom`);
		const reset = quote?.(COLOR_RESET) ?? COLOR_RESET;
		return this.endsInColor && this.options.color ? (row) => render(row) + reset : render;
	}

	/** Reads up to the next `%(then)`, `%(else)` or `%(end)`. A block is quoted as a whole, never its parts. */
	private sequence(quote?: (text: string) => string): { render: Render; closer: string | undefined } {
		const parts: (string | Render)[] = [];
		const render: Render = (row) => {
			let text = "";
			for (const part of parts) text += typeof part === "string" ? part : part(row);
			return text;
		};
		for (let token = this.tokens.shift(); token !== undefined; token = this.tokens.shift()) {
			if (!token.startsWith("%(")) {
				parts.push(literal(token));
				continue;
			}
			const atom = splitAtom(token.slice(2, -1));
			if (["then", "else", "end"].includes(atom.name)) return { render, closer: atom.name };
			const value = this.value(atom, token.slice(2, -1));
			parts.push(quote ? (row) => quote(value(row)) : value);
		}
		return { render, closer: undefined };
	}

	private value({ name, argument }: AtomName, text: string): Render {
		if (name === "if") return this.condition(argument);
		if (name === "align") return this.alignment(argument);
		if (name === "color") return this.color(argument);
		if (name === "raw" && argument === undefined && (this.options.quoting ?? "perl") !== "perl")
			throw badInput(`--format=${text} cannot be used with --python, --shell, --tcl`);
		return compileAtom(this.facts, text).text;
	}

	private condition(argument: string | undefined): Render {
		const [, negation, wanted] = /^(not)?equals=(.*)$/s.exec(argument ?? "") ?? [];
		if (argument !== undefined && wanted === undefined) throw badInput(`unrecognized %(if) argument: ${argument}`);
		const holds = (text: string): boolean =>
			wanted === undefined ? /[^ \t\r\n]/.test(text) : (text === wanted) !== (negation === "not");
		const test = this.sequence();
		if (test.closer === "end") throw misplaced("%(if) atom used without a %(then) atom");
		if (test.closer === "else") throw misplaced("%(else) atom used without a %(then) atom");
		const yes = this.sequence();
		const no = yes.closer === "else" ? this.sequence() : undefined;
		const { closer } = no ?? yes;
		if (closer === undefined) throw misplaced("%(end) atom missing");
		if (closer !== "end") throw misplaced(`%(${closer}) atom used more than once`);
		return (row) => (holds(test.render(row)) ? yes.render(row) : (no?.render(row) ?? ""));
	}

	private alignment(argument: string | undefined): Render {
		const { width, position } = parseAlignment(argument);
		const { render, closer } = this.sequence();
		if (closer === undefined) throw misplaced("%(end) atom missing");
		if (closer !== "end") throw misplaced(`%(${closer}) atom used without a %(if) atom`);
		return (row) => {
			const text = render(row);
			// As in Git, the characters of a colour's code count towards the width.
			const room = Math.max(width - displayWidth(text.replaceAll("\x1b", "")), 0);
			const before = position === "left" ? 0 : position === "right" ? room : room >> 1;
			return " ".repeat(before) + text + " ".repeat(room - before);
		};
	}

	private color(argument: string | undefined): Render {
		if (argument === undefined) throw badInput("expected format: %(color:<color>)");
		const code = rewording(
			() => parseColor(argument),
			(error) => error.causing(`unrecognized color: %(color:${argument})`),
		);
		this.endsInColor = argument !== "reset";
		return () => (this.options.color ? code : "");
	}
}

function literal(token: string): string {
	if (token === "%%") return "%";
	return /^%../.test(token) ? decodeText(Uint8Array.of(Number.parseInt(token.slice(1), 16))) : token;
}

const MAX_WIDTH = 1 << 24;

function parseAlignment(argument: string | undefined): { width: number; position: string } {
	if (argument === undefined) throw badInput("expected format: %(align:<width>,<position>)");
	let width: number | undefined;
	let position = "left";
	for (const word of argument.split(",")) {
		const [, key, value = ""] = /^(?:(width|position)=)?(.*)$/s.exec(word) ?? [];
		if (key !== "position" && /^\d+$/.test(value) && Number(value) <= MAX_WIDTH) width = Number(value);
		else if (key !== "width" && /^(left|middle|right)$/.test(value)) position = value;
		else throw badInput(key ? `unrecognized ${key}:${value}` : `unrecognized %(align) argument: ${word}`);
	}
	if (width === undefined) throw badInput("positive width expected with the %(align) atom");
	return { width, position };
}
