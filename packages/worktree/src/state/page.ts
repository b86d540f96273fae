/** The lines of a status: their colours, the comment sign before them, and the hints among them. */

import { COLOR_RESET, type Config, parseColor, stringOf } from "@gitplumb/core/internal";

const DEFAULT_COLORS = {
	header: "",
	updated: "green",
	changed: "red",
	untracked: "red",
	unmerged: "red",
	nobranch: "red",
	branch: undefined,
	localbranch: "green",
	remotebranch: "red",
};

export type Slot = keyof typeof DEFAULT_COLORS;

export interface PageStyle {
	readonly isColored: boolean;
	/** What starts each line, if it is to be a comment. */
	readonly comment: string | undefined;
	readonly givesHints: boolean;
}

export class Page {
	readonly style: PageStyle;
	readonly write: (text: string) => void;
	private readonly colors = new Map<string, string>();

	constructor(config: Config, style: PageStyle, write: (text: string) => void) {
		this.style = style;
		this.write = write;
		if (!style.isColored) return;
		for (const [slot, color] of Object.entries(DEFAULT_COLORS))
			if (color !== undefined) this.colors.set(slot, parseColor(color));
		for (const entry of config.entries) {
			const slot = /^(?:color\.status|status\.color)\.(.*)/.exec(entry.key)?.[1]?.replace(/^added$/, "updated");
			if (slot && Object.hasOwn(DEFAULT_COLORS, slot)) this.colors.set(slot, parseColor(stringOf(entry)));
		}
	}

	colorOf(slot: Slot): string {
		return this.colors.get(slot) ?? this.colors.get("header") ?? "";
	}

	paint(slot: Slot | undefined, text: string): string {
		const color = slot ? this.colorOf(slot) : "";
		return color === "" ? text : color + text + COLOR_RESET;
	}

	/** The start of a line, in the header's colour. */
	start(text = ""): string {
		const { comment } = this.style;
		return this.paint("header", comment === undefined ? text : `${comment}${text.startsWith("\t") ? "" : " "}${text}`);
	}

	line(text: string): void {
		this.write(`${this.start(text)}\n`);
	}

	/** A line that has no colour. */
	plainLine(text: string): void {
		const { comment } = this.style;
		this.write(`${comment === undefined ? "" : comment + (text && " ")}${text}\n`);
	}

	blank(): void {
		this.write(`${this.paint("header", this.style.comment ?? "")}\n`);
	}

	hints(...hints: (string | false | undefined)[]): void {
		if (this.style.givesHints) for (const hint of hints) if (hint) this.line(`  (${hint})`);
	}
}
