/** Perl's regular expressions as JavaScript's. What cannot be put that way is left for `RegExp` to refuse. */

import { CHARACTER_CLASSES, escapeRegex } from "@gitplumb/core/internal";

/** The empty group that stands for `\K`, before which nothing counts as matched. */
export const KEEP_GROUP = "kept";

const ESCAPE = String.raw`\\Q.*?(?:\\E|$)|\\[xpP]\{[^}]*\}|\\[pP][A-Z]|\\.`;
const TOKEN = new RegExp(
	String.raw`${ESCAPE}|\[\^?\]?(?:\[:[a-z]+:\]|\\.|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{\d+(?:,\d*)?\}|.`,
	"gsu",
);
const SET_MEMBER = new RegExp(String.raw`${ESCAPE}|\[:[a-z]+:\]|[[\]]`, "gsu");

const SET_ESCAPES: Readonly<Record<string, string>> = { h: " \\t", e: "\\x1b", a: "\\x07", s: " \\t-\\r" };
const ESCAPES: Readonly<Record<string, string>> = {
	A: "^",
	z: "$",
	Z: "$",
	H: "[^ \\t]",
	S: "[^ \\t-\\r]",
	N: ".",
	E: "",
	K: `(?<${KEEP_GROUP}>)`,
};

export function compilePerl(pattern: string, ignoreCase: boolean): RegExp | undefined {
	const [start = "", modifiers = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
	const source = pattern.slice(start.length).replace(TOKEN, translate);
	try {
		return new RegExp(source, ignoreCase || modifiers.includes("i") ? "isu" : "su");
	} catch {
		return undefined;
	}
}

function translate(token: string): string {
	if (token.startsWith("\\")) {
		const members = SET_ESCAPES[token.slice(1)];
		return members ? `[${members}]` : (ESCAPES[token.slice(1)] ?? translateEscape(token));
	}
	if (/^\[./s.test(token)) return `[${token.slice(1, -1).replace(SET_MEMBER, translateMember)}]`;
	if (token.startsWith("(?P=")) return `\\k<${token.slice("(?P=".length, -1)}>`;
	if (token.startsWith("(?")) return token === "(?P<" ? "(?<" : "";
	return /^[{}\]]$/.test(token) ? `\\${token}` : token;
}

function translateMember(token: string): string {
	if (token.startsWith("[:")) return CHARACTER_CLASSES.get(token.slice(2, -2)) ?? token;
	if (token.length === 1 || token === "\\-") return `\\${token.at(-1)}`;
	return SET_ESCAPES[token.slice(1)] ?? translateEscape(token);
}

function translateEscape(token: string): string {
	const rest = token.slice(2);
	if (token.startsWith("\\Q")) return escapeRegex(rest.replace(/\\E$/, ""));
	if (token.startsWith("\\x{")) return `\\u${rest}`;
	if (/^\\[pP]./.test(token)) {
		const name = rest.replace(/[{}]/g, "");
		return `${token.slice(0, 2)}{${name.length > 2 ? "Script=" : ""}${name}}`;
	}
	return /^\\[\dA-Za-z]?$/.test(token) ? token : escapeRegex(token.slice(1));
}
