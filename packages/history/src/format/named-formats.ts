/** The formats that have names: `oneline`, `short`, `medium`, `full`, `fuller` and `raw`. */

import { decodeText, formatHeaders, type Identity, splitMessage, trimEnd } from "@gitplumb/core/internal";
import { expandTabs } from "./columns.js";
import type { Decorations } from "./decorations.js";
import type { ShownCommit, Style } from "./style.js";

export const NAMED_FORMATS = ["oneline", "short", "medium", "full", "fuller", "raw"] as const;

export type NamedFormat = (typeof NAMED_FORMATS)[number];

export interface Layout {
	readonly name: NamedFormat;
	readonly abbreviates: boolean;
	readonly showsParents: boolean;
	readonly showsNotes: boolean;
	readonly usesMailmap: boolean;
	readonly tabSize: number;
	readonly decorations: Decorations | undefined;
}

/** All but `oneline` end in a newline. */
export function formatNamed(layout: Layout, style: Style, shown: ShownCommit): string {
	const { id, commit, reflog } = shown;
	const ids = [id, ...(layout.showsParents ? commit.parents : [])]
		.map((each) => (layout.abbreviates ? style.short(each) : each))
		.join(" ");
	const title = style.paintId(layout.name === "oneline" ? ids : `commit ${ids}`) + (layout.decorations?.of(id) ?? "");
	if (layout.name === "oneline")
		return `${title} ${reflog ? `${style.selector(reflog)}: ${reflog.entry.message}` : splitMessage(commit.message).subject}`;

	const who = reflog?.entry.committer;
	const origin =
		reflog && who
			? [`Reflog: ${style.selector(reflog)} (${who.name} <${who.email}>)`, `Reflog message: ${reflog.entry.message}`]
			: [];
	const lines = (commit.message ?? "")
		.split("\n")
		.map(trimEnd)
		.join("\n")
		.replace(/^\n+|\n+$/g, "");
	const message = layout.name === "short" ? (lines.split("\n\n", 1)[0] as string) : lines;
	const note = layout.showsNotes ? style.note(id).replace(/\n$/, "") : "";
	const indented = (text: string, tabSize: number): string[] =>
		text.split("\n").map((line) => `    ${expandTabs(line, tabSize)}`);
	const body = [
		...(message === "" ? [] : ["", ...indented(message, layout.tabSize)]),
		...(note === "" ? [] : ["", "Notes:", ...indented(note, 0)]),
	];
	return [title, ...origin, ...headerLines(layout, style, shown), ...body, ""].join("\n");
}

function headerLines({ name, usesMailmap }: Layout, style: Style, { commit }: ShownCommit): string[] {
	if (name === "raw") return [decodeText(formatHeaders({ headers: commit.headers, message: undefined })).slice(0, -1)];
	const person = (role: string, recorded: Identity | undefined): string[] => {
		if (!recorded) return [];
		const who = usesMailmap ? style.proper(recorded) : recorded;
		const date = style.date(who.zone === "" ? { seconds: 0, zone: "+0000" } : who);
		if (name === "fuller") return [`${role}:     ${who.name} <${who.email}>`, `${role}Date: ${date}`];
		return [`${role}: ${who.name} <${who.email}>`, ...(name === "medium" ? [`Date:   ${date}`] : [])];
	};
	return [
		...(commit.parents.length > 1 ? [`Merge: ${commit.parents.map((parent) => style.short(parent)).join(" ")}`] : []),
		...person("Author", commit.author),
		...(name.startsWith("full") ? person("Commit", commit.committer) : []),
	];
}
