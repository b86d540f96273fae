/** A commit's entry in a log: the line with its id, and the text that its format gives. */

import { encodeText } from "@gitplumb/core/internal";
import type { DiffSettings } from "@gitplumb/diff/internal";
import type { CommitFormat } from "../format/commit-format.js";
import type { ShownCommit } from "../format/style.js";
import type { Margin } from "../graph/margin.js";
import { signatureReports } from "./signatures.js";

export interface EntrySettings {
	/** `-z`. */
	readonly nulTerminated: boolean;
	readonly showsSource: boolean;
	readonly showsSignature: boolean;
	readonly showsSize: boolean;
}

/** What goes on the first line with the id. */
export interface Heading {
	readonly mark: string;
	/** The parents or the children, if they are asked for. */
	readonly relatives: readonly string[];
	/** The parent of a merge that the changes below are from. */
	readonly from: string | undefined;
}

export class EntryWriter {
	/** Whether anything has been written from which the next entry has to be set apart. */
	hasWritten = false;
	private readonly format: CommitFormat;
	private readonly settings: EntrySettings;
	private endsInNewline = true;

	constructor(format: CommitFormat, settings: EntrySettings) {
		this.format = format;
		this.settings = settings;
	}

	entry(shown: ShownCommit, heading: Heading, margin: Margin): string {
		const { format, settings } = this;
		const { name, text, isTerminated } = format.settings.spec;
		const ending = settings.nulTerminated ? "\0" : "\n";
		let entry = "";
		if (this.hasWritten && !isTerminated)
			entry += (this.endsInNewline && ending === "\n" ? margin.padding() : "") + ending;
		this.hasWritten = true;
		entry += margin.opening();
		if (name === "email" || name === "mboxrd") entry += `From ${shown.id} Mon Sep 17 00:00:00 2001\n${margin.next()}`;
		else if (name !== "user") {
			entry += this.title(shown, heading) + (name === "oneline" ? " " : `\n${margin.next()}`);
			if (shown.reflog) {
				const { message, committer } = shown.reflog.entry;
				const selector = format.style.selector(shown.reflog);
				if (name === "oneline") return `${entry}${selector}: ${message}\n`;
				entry += `Reflog: ${selector} (${committer.name} <${committer.email}>)\nReflog message: ${message}\n`;
			}
		}
		if (settings.showsSignature) entry += this.signatures(shown, margin);
		const notes = name === "user" ? "" : (format.style.settings.notes?.headed(shown.id) ?? "");
		const body = format.text(shown) + (notes && (name === "email" || name === "mboxrd") ? "---\n" : "") + notes;
		if (settings.showsSize) entry += `log size ${encodeText(body).length}\n${margin.next()}`;
		this.endsInNewline = body.endsWith("\n");
		entry += margin.beside(body);
		return isTerminated && text !== "" ? entry + (this.endsInNewline ? margin.padding() : "") + ending : entry;
	}

	private title({ id, source }: ShownCommit, { mark, relatives, from }: Heading): string {
		const { style, decorations, settings } = this.format;
		const spell = (each: string): string => (settings.abbreviates ? style.short(each) : each);
		let title = (settings.spec.name === "oneline" ? "" : "commit ") + (mark && `${mark} `) + spell(id);
		for (const relative of relatives) title += ` ${spell(relative)}`;
		if (from) title += ` (from ${spell(from)})`;
		return (
			style.paintId(title) +
			(this.settings.showsSource && source !== undefined ? `\t${source}` : "") +
			(settings.decorates ? decorations.of(id) : "")
		);
	}

	private signatures(shown: ShownCommit, margin: Margin): string {
		const { style } = this.format;
		const lines = signatureReports(style.repo, shown).flatMap(({ text, isValid }) =>
			text
				.replace(/\n$/, "")
				.split("\n")
				.map((line) =>
					isValid ? style.paint(line, "diff.frag", "cyan") : style.paint(line, "diff.whitespace", "normal red"),
				),
		);
		return lines.map((line) => `${line}\n${margin.next()}`).join("");
	}
}

/** What sets a commit's changes apart from its message. */
export function gapBeforeChanges(
	format: CommitFormat,
	diff: DiffSettings,
	isCombined: boolean,
	margin: Margin,
): string {
	const { formats, nulTerminated } = diff;
	const { name, text } = format.settings.spec;
	if (formats.has("none") || text === "" || (name === "oneline" && !isCombined)) return "";
	const rule = !isCombined && formats.has("stat") && formats.has("patch") ? "---" : "";
	return margin.padding() + rule + (isCombined && nulTerminated ? "\0" : "\n");
}
