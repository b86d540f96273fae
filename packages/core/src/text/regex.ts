/** POSIX regular expressions with the GNU additions, rewritten as JavaScript's. */

import { CHARACTER_CLASSES } from "./glob.js";

export interface RegexOptions {
	/** Basic syntax, in which `( ) { } | + ?` are special only after a backslash. The default is extended. */
	readonly basic?: boolean;
	readonly ignoreCase?: boolean;
}

const TOKEN = /\[\^?\]?(?:\[:[a-z]+:\]|[^\]])*\]|\\.|./gsu;
const ANCHORS: Readonly<Record<string, string>> = { "<": "\\b(?=\\w)", ">": "\\b(?<=\\w)", "`": "^", "'": "$" };

export function escapeRegex(text: string): string {
	return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** Returns nothing if the pattern is malformed. As in POSIX, `.` matches a newline. */
export function compileRegex(pattern: string, options: RegexOptions = {}): RegExp | undefined {
	const tokens = (pattern.match(TOKEN) ?? []).map((token) => (options.basic ? swapEscape(token) : token));
	let source = "";
	let depth = 0;
	let inInterval = false;
	for (const [i, token] of tokens.entries()) {
		const atStart = i === 0 || ["(", "|", "^"].includes(tokens[i - 1] as string);
		const atEnd = [undefined, ")", "|"].includes(tokens[i + 1]);
		if (token === "\\" || token === "[") return undefined;
		if (token.startsWith("[")) source += translateSet(token);
		else if (token.startsWith("\\")) source += translateEscape(token.slice(1));
		else if (options.basic && { "*": atStart, "^": !atStart, $: !atEnd }[token]) source += `\\${token}`;
		else if (token === "]" || (token === "}" && !inInterval) || (token === ")" && depth === 0)) source += `\\${token}`;
		// A repeated repetition such as `a*?` is legal in POSIX, and not a lazy one.
		else if ("*+?".includes(token) && /^[*+?]$/.test(tokens[i - 1] ?? "")) {
			if (!source.endsWith(token)) source = `${source.slice(0, -1)}*`;
		} else {
			if (token === "(" || token === ")") depth += token === "(" ? 1 : -1;
			if (token === "{" || token === "}") inInterval = token === "{";
			source += token === "," && tokens[i - 1] === "{" ? "0," : token;
		}
	}
	try {
		return new RegExp(source, options.ignoreCase ? "isu" : "su");
	} catch {
		return undefined;
	}
}

function swapEscape(token: string): string {
	if (/^[(){}|+?]$/.test(token)) return `\\${token}`;
	return /^\\[(){}|+?]$/.test(token) ? token.slice(1) : token;
}

function translateEscape(character: string): string {
	return /[1-9bBsSwW]/.test(character) ? `\\${character}` : (ANCHORS[character] ?? escapeRegex(character));
}

/** Inside POSIX brackets a backslash is an ordinary character. */
function translateSet(token: string): string {
	const members = token
		.slice(1, -1)
		.replace(/\[:([a-z]+):\]|[\\[\]]/g, (match, name?: string) =>
			name === undefined ? `\\${match}` : (CHARACTER_CLASSES.get(name) ?? match),
		);
	return `[${members}]`;
}
