/** What counts as a whitespace error: `core.whitespace` and the `whitespace` attribute. */

import { badInput, Mode, trimEnd } from "@gitplumb/core/internal";
import type { FileVersion } from "../changes/change.js";
import type { Lines } from "../lines/lines.js";
import type { Contents } from "./contents.js";

const CHECKS = [
	"blank-at-eol",
	"blank-at-eof",
	"space-before-tab",
	"indent-with-non-tab",
	"tab-in-indent",
	"cr-at-eol",
	"incomplete-line",
] as const;

export type Check = (typeof CHECKS)[number];

export interface WhitespaceRule {
	readonly checks: ReadonlySet<Check>;
	readonly tabWidth: number;
}

export function whitespaceRule(contents: Contents, { path, mode }: FileVersion): WhitespaceRule {
	const { checks, tabWidth } = ruleFor(contents, path);
	// The target of a link never ends in a newline.
	return {
		checks: mode === Mode.symlink ? new Set([...checks].filter((check) => check !== "incomplete-line")) : checks,
		tabWidth,
	};
}

function ruleFor(contents: Contents, path: string): WhitespaceRule {
	const attribute = contents.attribute(path, "whitespace");
	if (typeof attribute === "string") return parseRule(attribute);
	const configured = parseRule(contents.config.string("core.whitespace") ?? "");
	if (attribute === undefined) return configured;
	const all = CHECKS.filter((check) => check !== "tab-in-indent" && check !== "cr-at-eol");
	return { checks: new Set(attribute ? all : []), tabWidth: configured.tabWidth };
}

function parseRule(text: string): WhitespaceRule {
	const checks = new Set<Check>(["blank-at-eol", "blank-at-eof", "space-before-tab"]);
	let tabWidth = 8;
	for (const word of text.split(/[,\s]+/)) {
		const name = word.replace(/^-/, "");
		if (name === "") continue;
		const width = Number(/^tabwidth=(\d+)/.exec(name)?.[1]);
		if (width > 0 && width < 64) tabWidth = width;
		const named = "trailing-space".startsWith(name)
			? CHECKS.slice(0, 2)
			: [CHECKS.find((check) => check.startsWith(name))];
		for (const check of named) if (check) checks[name === word ? "add" : "delete"](check);
	}
	if (checks.has("tab-in-indent") && checks.has("indent-with-non-tab"))
		throw badInput("cannot enforce both tab-in-indent and indent-with-non-tab");
	return { checks, tabWidth };
}

/** A piece of a line. Indentation that is in order, and a CR that is allowed, are `bare`: they take no colour. */
export interface Span {
	readonly text: string;
	readonly kind: "bare" | "text" | Check;
}

export function inspectLine(line: string, { checks, tabWidth }: WhitespaceRule): Span[] {
	const body = checks.has("cr-at-eol") && line.endsWith("\r") ? line.slice(0, -1) : line;
	const end = checks.has("blank-at-eol") ? trimEnd(body).length : body.length;
	const spans: Span[] = [];
	let done = 0;
	const take = (to: number, kind: Span["kind"]): void => {
		if (to > done) spans.push({ text: line.slice(done, to), kind });
		done = to;
	};
	let at = 0;
	for (; at < end && (line[at] === " " || line[at] === "\t"); at++) {
		if (line[at] === " ") continue;
		const followsSpace = at > done && checks.has("space-before-tab");
		take(at, followsSpace ? "space-before-tab" : "bare");
		take(at + 1, !followsSpace && checks.has("tab-in-indent") ? "tab-in-indent" : "bare");
	}
	if (checks.has("indent-with-non-tab") && at - done >= tabWidth) take(at, "indent-with-non-tab");
	take(end, "text");
	take(body.length, "blank-at-eol");
	take(line.length, "bare");
	return spans;
}

/** Where the blank lines at the end of each text start, if the new one has more of them. */
export function blankEnds(a: Lines, b: Lines, rule: WhitespaceRule): { old: number; fresh: number } | undefined {
	if (!rule.checks.has("blank-at-eof")) return undefined;
	const startOf = (text: Lines): number => {
		let line = text.count;
		// As in Git, a line that ends within the first two bytes does not count.
		while (line > 0 && text.isBlank(line - 1) && text.offset(line) > 2) line--;
		return line;
	};
	const [old, fresh] = [startOf(a), startOf(b)];
	return b.count - fresh > a.count - old ? { old, fresh } : undefined;
}
