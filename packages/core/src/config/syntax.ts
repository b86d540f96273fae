/**
 * The syntax of a config file.
 *
 *     [section "subsection"]   # a comment
 *         name = a value, "quoted in part" \
 *                and continued
 *         flag
 *
 * The parser keeps the place of each item, so that an edit can leave the rest of the file as it was.
 */

import { PlumbError } from "../errors.js";
import { isSpace } from "../text/encoding.js";

interface Span {
	readonly start: number;
	readonly end: number;
}

export interface SectionItem extends Span {
	readonly kind: "section";
	/** `section` or `section.subsection`, in the canonical case. */
	readonly name: string;
	/** Whether it is spelled `[section.subsection]`, in which case is ignored throughout. */
	readonly dotted: boolean;
}

/** Its span runs to the start of the next line. */
export interface VariableItem extends Span {
	readonly kind: "variable";
	readonly key: string;
	/** `null` if the name stands without `=`. */
	readonly value: string | null;
	readonly line: number;
}

export type ConfigItem = SectionItem | VariableItem | (Span & { readonly kind: "comment" });

const SECTION = /\[([a-z\d.-]*)(?:[ \t\r]+"((?:[^"\\\n]|\\[^\n])*)")?\]/iy;
const NAME = /([a-z][a-z\d-]*)[ \t]*(=|\r?\n|$)/iy;
const ESCAPES: ReadonlyMap<string | undefined, string> = new Map([
	["n", "\n"],
	["t", "\t"],
	["b", "\b"],
	["\\", "\\"],
	['"', '"'],
	["\n", ""],
	[undefined, ""],
]);

/** `source` names the text in an error, as in `file .git/config`. */
export function parseConfig(text: string, source: string): ConfigItem[] {
	return new Parser(text, source).parse();
}

class Parser {
	private readonly text: string;
	private readonly source: string;
	private at: number;
	private line = 1;
	private section: string | undefined;

	constructor(text: string, source: string) {
		this.text = text;
		this.source = source;
		this.at = text.startsWith("\ufeff") ? 1 : 0;
	}

	parse(): ConfigItem[] {
		const items: ConfigItem[] = [];
		while (this.at < this.text.length) {
			const start = this.at;
			const character = this.text[start];
			if (isSpace(character)) {
				if (this.next() === "\n") this.line++;
			} else if (character === "#" || character === ";") {
				this.skipComment();
				items.push({ kind: "comment", start, end: this.at });
			} else items.push(character === "[" ? this.header() : this.variable());
		}
		return items;
	}

	private header(): SectionItem {
		const start = this.at;
		const [, section = "", subsection] = this.expect(SECTION);
		if (section === "" && subsection === undefined) throw this.failure();
		this.section = section.toLowerCase() + (subsection === undefined ? "" : `.${subsection.replace(/\\(.)/gs, "$1")}`);
		return { kind: "section", name: this.section, dotted: subsection === undefined, start, end: this.at };
	}

	private variable(): VariableItem {
		const start = this.at;
		const [, name = "", after] = this.expect(NAME);
		const value = after === "=" ? this.value() : null;
		const key = (this.section === undefined ? "" : `${this.section}.`) + name.toLowerCase();
		return { kind: "variable", key, value, line: this.line++, start, end: this.at };
	}

	private value(): string {
		let value = "";
		let spaces = "";
		let quoted = false;
		for (let character = this.next(); character !== undefined && character !== "\n"; character = this.next()) {
			if (!quoted && isSpace(character)) {
				if (value !== "") spaces += character;
			} else if (!quoted && (character === "#" || character === ";")) this.skipComment();
			else {
				value += spaces;
				spaces = "";
				if (character === '"') quoted = !quoted;
				else value += character === "\\" ? this.escape() : character;
			}
		}
		if (quoted) throw this.failure();
		return value;
	}

	private escape(): string {
		const character = this.next();
		if (character === "\n") this.line++;
		const meaning = ESCAPES.get(character);
		if (meaning === undefined) throw this.failure();
		return meaning;
	}

	/** The next character, with CRLF read as LF. */
	private next(): string | undefined {
		if (this.text.startsWith("\r\n", this.at)) this.at++;
		return this.at < this.text.length ? this.text[this.at++] : undefined;
	}

	private skipComment(): void {
		const end = this.text.indexOf("\n", this.at);
		this.at = end < 0 ? this.text.length : end;
	}

	private expect(pattern: RegExp): RegExpExecArray {
		pattern.lastIndex = this.at;
		const match = pattern.exec(this.text);
		if (!match) throw this.failure();
		this.at = pattern.lastIndex;
		return match;
	}

	private failure(): PlumbError {
		const isUtf16 = /^(\udcff\udcfe|\udcfe\udcff|.\0|\0)/s.test(this.text);
		const details = isUtf16 ? [`error: ${this.source} is saved as UTF-16; save it as UTF-8`] : [];
		return new PlumbError("BAD_CONFIG", `bad config line ${this.line} in ${this.source}`, details);
	}
}

export function formatSection(section: string, subsection: string | undefined): string {
	return subsection === undefined ? `[${section}]` : `[${section} "${subsection.replace(/["\\]/g, "\\$&")}"]`;
}

export function formatVariable(name: string, value: string, comment = ""): string {
	const escaped = value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\t", "\\t");
	return `\t${name} = ${/^ | $|[;#\r]/.test(value) ? `"${escaped}"` : escaped}${comment}\n`;
}
