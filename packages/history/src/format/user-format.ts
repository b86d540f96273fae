/** `--format=<text>`: placeholders, and the directives that colour, pad and wrap them. */

import { COLOR_RESET, displayWidth, parseColor } from "@gitplumb/core/internal";
import { type Cut, truncate, wrap } from "./columns.js";
import type { Decorations } from "./decorations.js";
import { expandFact, FACT, literalOf } from "./facts.js";
import type { ShownCommit, Style } from "./style.js";

const COLOR = /C(?:red|green|blue|reset|\([^)]*\))/;
const PADDING = /(<|>>|><|>)(\|?)\( *(-?\d{1,4}) *(?:,([lm]?trunc))?\)/;
const WRAPPING = /w\((\d{0,4})(?:,(\d{0,4}))?(?:,(\d{0,4}))?\)/;
const PLACEHOLDER = new RegExp(
	`%%|%(?![-+ ]w)([-+ ]?)(n|x[\\da-fA-F]{2}|${[COLOR, PADDING, WRAPPING, FACT].map(({ source }) => source).join("|")})`,
	"g",
);

export function expandFormat(format: string, style: Style, decorations: Decorations, shown: ShownCommit): string {
	return new Expansion(style, decorations, shown).run(format);
}

class Expansion {
	private readonly style: Style;
	private readonly decorations: Decorations;
	private readonly shown: ShownCommit;
	private text = "";
	private paints = false;
	/** Holds for the next placeholder only. */
	private padding: RegExpExecArray | undefined;
	/** Holds for all the text from `start` on. */
	private wrapping: { start: number; sizes: number[] } | undefined;

	constructor(style: Style, decorations: Decorations, shown: ShownCommit) {
		this.style = style;
		this.decorations = decorations;
		this.shown = shown;
	}

	run(format: string): string {
		this.append(format);
		this.finishWrapping();
		return this.text;
	}

	private append(format: string): void {
		let from = 0;
		for (const { 0: whole, 1: modifier, 2: name, index } of format.matchAll(PLACEHOLDER)) {
			this.text += format.slice(from, index);
			from = index + whole.length;
			const start = this.text.length;
			const value = name === undefined ? "%" : this.expand(name);
			this.text += value ?? "%";
			// What makes no sense as a placeholder is text, which may hold placeholders of its own.
			if (value === undefined) this.append(whole.slice(1));
			else if (modifier === "-" && value === "") this.text = this.text.replace(/\n+$/, "");
			else if (value !== "" && (modifier === "+" || modifier === " "))
				this.text = this.text.slice(0, start) + (modifier === "+" ? "\n" : " ") + this.text.slice(start);
		}
		this.text += format.slice(from);
	}

	private expand(name: string): string | undefined {
		if (name.startsWith("C")) return this.color(name.slice(1).replace(/^\((.*)\)$/s, "$1"));
		if (/^[<>]/.test(name)) this.padding = PADDING.exec(name) ?? undefined;
		else if (name.startsWith("w(")) {
			this.finishWrapping();
			this.wrapping = {
				start: this.text.length,
				sizes: (WRAPPING.exec(name) ?? []).slice(1).map((size) => Number(size ?? 0)),
			};
		} else {
			const { style, decorations, shown, paints } = this;
			const value = /^(n$|x)/.test(name) ? literalOf(name) : expandFact(name, { style, decorations, shown, paints });
			return value === undefined ? undefined : this.pad(value);
		}
		return "";
	}

	private color(spec: string): string {
		const { isColored } = this.style.settings;
		if (spec === "auto") {
			this.paints = isColored;
			return isColored && this.text !== "" ? COLOR_RESET : "";
		}
		const code = isColored || spec.startsWith("always,") ? parseColor(spec.replace(/^(auto|always),/, "")) : "";
		if (code !== "") this.paints = false;
		return code;
	}

	private pad(value: string): string {
		const [, side, toColumn, size, cut] = this.padding ?? [];
		this.padding = undefined;
		if (side === undefined) return value;
		const terminalWidth = Number(this.style.repo.context.env.COLUMNS) || 80;
		const used = toColumn
			? displayWidth(this.text.slice(this.text.lastIndexOf("\n") + 1)) + (this.shown.indent ?? 0)
			: 0;
		let width = (Number(size) < 0 ? terminalWidth : 0) + Number(size) - used;
		for (; side === ">>" && width < displayWidth(value) && this.text.endsWith(" "); width++)
			this.text = this.text.slice(0, -1);
		const room = width - displayWidth(value);
		if (room < 0) return cut ? truncate(value, width, cut as Cut) : value;
		const left = side === "<" ? 0 : side === "><" ? Math.floor(room / 2) : room;
		return " ".repeat(left) + value + " ".repeat(room - left);
	}

	private finishWrapping(): void {
		if (!this.wrapping) return;
		const {
			start,
			sizes: [width = 0, firstIndent = 0, indent = 0],
		} = this.wrapping;
		this.text = this.text.slice(0, start) + wrap(this.text.slice(start), { width, firstIndent, indent });
		this.wrapping = undefined;
	}
}
