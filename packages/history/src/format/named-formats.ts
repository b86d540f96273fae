/** The formats that set a commit out as header lines and an indented message. */

import { decodeText, formatHeaders, type Identity, trimEnd } from "@gitplumb/core/internal";
import { expandTabs } from "./columns.js";
import type { ShownCommit, Style } from "./style.js";

export type HeadedFormat = "short" | "medium" | "full" | "fuller" | "raw";

export type Highlights = Readonly<Record<"author" | "committer" | "grep", readonly RegExp[]>>;

export interface Layout {
	readonly usesMailmap: boolean;
	readonly tabSize: number;
	/** What was searched for, to be shown in colour. */
	readonly highlights: Highlights | undefined;
}

/** A message's lines without space at their ends, and without empty ones before or after. */
export function messageLines(message = ""): string[] {
	const lines = message.split("\n").map(trimEnd);
	return lines.slice(
		lines.findIndex((line) => line !== ""),
		lines.findLastIndex((line) => line !== "") + 1,
	);
}

export function formatHeaded(name: HeadedFormat, layout: Layout, style: Style, shown: ShownCommit): string {
	const lines = messageLines(shown.commit.message);
	const kept = name === "short" && lines.includes("") ? lines.slice(0, lines.indexOf("")) : lines;
	const body = kept.map(
		(line) => `    ${highlight(style, expandTabs(line, layout.tabSize), layout.highlights?.grep)}\n`,
	);
	return headerLines(name, layout, style, shown) + (body.length > 0 ? "\n" : "") + body.join("");
}

function headerLines(name: HeadedFormat, layout: Layout, style: Style, { commit }: ShownCommit): string {
	if (name === "raw") return decodeText(formatHeaders({ headers: commit.headers, message: undefined }));
	const person = (role: string, field: "author" | "committer"): string => {
		const recorded = commit[field];
		if (!recorded) return "";
		const who = layout.usesMailmap ? style.proper(recorded) : recorded;
		return personLines(name, role, style, who, layout.highlights?.[field]);
	};
	const merge =
		commit.parents.length > 1 ? `Merge: ${commit.parents.map((parent) => style.short(parent)).join(" ")}\n` : "";
	return merge + person("Author", "author") + (name.startsWith("full") ? person("Commit", "committer") : "");
}

/** `role` is a word of six letters, so that the lines are aligned. */
export function personLines(
	format: string,
	role: string,
	style: Style,
	who: Identity,
	patterns?: readonly RegExp[],
): string {
	const person = highlight(style, `${who.name} <${who.email}>`, patterns);
	const date = (): string => style.date(who.zone === "" ? { seconds: 0, zone: "+0000" } : who);
	if (format === "fuller") return `${role}:     ${person}\n${role}Date: ${date()}\n`;
	return `${role}: ${person}\n${format === "medium" ? `Date:   ${date()}\n` : ""}`;
}

function highlight(style: Style, line: string, patterns: readonly RegExp[] = []): string {
	if (patterns.length === 0 || !style.settings.isColored) return line;
	const matches = patterns.flatMap((pattern) => [...line.matchAll(new RegExp(pattern, `${pattern.flags}g`))]);
	const color = style.repo.config.string("color.grep.match") ?? "bold red";
	const rest = (part: string): string =>
		style.repo.config.entry("color.grep.selected") ? style.paint(part, "grep.selected", "") : part;
	let text = "";
	let from = 0;
	for (const { index, 0: match } of matches.sort((a, b) => a.index - b.index || b[0].length - a[0].length)) {
		if (index < from) continue;
		text += rest(line.slice(from, index)) + style.paint(match, "grep.matchSelected", color);
		from = index + match.length;
	}
	return text + rest(line.slice(from));
}
