/** The two kinds of quoting in Git's interface: C strings for paths, and single quotes for the shell. */

import { fromLatin1 } from "../bytes/bytes.js";
import { bytewise, decodeText } from "./encoding.js";

const ESCAPE_LETTERS = 'abtnvfr"\\';
const ESCAPED_CHARACTERS = '\x07\b\t\n\v\f\r"\\';

/** Quotes a path if it needs it. `quoteHighBytes` is `core.quotePath`. */
export function quotePath(path: string, quoteHighBytes = true): string {
	const unusual = quoteHighBytes ? /[^ -~]|["\\]/g : /[^ -~\u0080-\uffff]|["\\]/g;
	if (!unusual.test(path)) return path;
	const escaped = (quoteHighBytes ? bytewise(path) : path).replace(unusual, (character) => {
		const letter = ESCAPE_LETTERS[ESCAPED_CHARACTERS.indexOf(character)];
		return `\\${letter ?? character.charCodeAt(0).toString(8).padStart(3, "0")}`;
	});
	return `"${escaped}"`;
}

/** Reads the C string with which `text` begins. Returns nothing if it is badly quoted. */
export function unquote(text: string): { value: string; rest: string } | undefined {
	const quoted = /^"((?:[^"\\]|\\[abtnvfr"\\]|\\[0-3][0-7]{2})*)"/.exec(text);
	if (!quoted) return undefined;
	const bytes = bytewise(quoted[1] as string).replace(/\\(\d{3}|.)/g, (_, code: string) =>
		code.length === 3
			? String.fromCharCode(Number.parseInt(code, 8))
			: ESCAPED_CHARACTERS.charAt(ESCAPE_LETTERS.indexOf(code)),
	);
	return { value: decodeText(fromLatin1(bytes)), rest: text.slice(quoted[0].length) };
}

/** Makes `text` one word to the shell. `!` leaves the quotes too, for shells with history expansion. */
export function shellQuote(text: string): string {
	return `'${text.replace(/['!]/g, "'\\$&'")}'`;
}

/** Reads the word that `shellQuote` wrote at the start of `text`. */
export function shellUnquote(text: string): { value: string; rest: string } | undefined {
	const quoted = /^'((?:'\\['!]'|[^'])*)'/.exec(text);
	if (!quoted) return undefined;
	return { value: (quoted[1] as string).replace(/'\\(['!])'/g, "$1"), rest: text.slice(quoted[0].length) };
}

/** Reads words that `shellQuote` wrote. Any other runs up to the next blank, and nothing in it is special. */
export function shellWords(text: string): string[] {
	return Array.from(text.matchAll(/'(?:'\\['!]'|[^'])*'|\S+/g), ([word]) => shellUnquote(word)?.value ?? word);
}

/** Lines for a script to `eval`. `true` is `yes`, and `false` is empty. */
export function shellAssignments(values: Readonly<Record<string, string | number | boolean | undefined>>): string {
	const spell = (value: string | number | boolean = ""): string =>
		typeof value === "boolean" ? (value ? "yes" : "") : `${value}`;
	return Object.entries(values)
		.map(([name, value]) => `${name}=${shellQuote(spell(value))}\n`)
		.join("");
}

/** Quotes and backslashes work as in the shell, but nothing is expanded. Nothing if a quote is left open. */
export function splitWords(text: string): string[] | undefined {
	const part = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)|(\s+)/sy;
	const words: string[] = [];
	for (let isOpen = false; part.lastIndex < text.length; ) {
		const [match, single, double, escaped, plain, gap] = part.exec(text) ?? [];
		if (match === undefined) return undefined;
		if (!gap)
			words.push((isOpen ? words.pop() : "") + (single ?? double?.replace(/\\(.)/gs, "$1") ?? escaped ?? plain ?? ""));
		isOpen = !gap;
	}
	return words;
}
