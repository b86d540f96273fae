/**
 * What is printed for a file. The sign says whether a line is selected, context, or a function's name.
 *
 *     <file><sign><line number><sign><column><sign><text>
 */

import type { Output } from "@gitplumb/cli";
import { COLOR_RESET, type Config, parseColor, stringOf } from "@gitplumb/core/internal";
import { type ContextRules, type Role, shownLines } from "./context.js";
import { columnAt, type Findings, type Search } from "./search.js";

export interface Layout extends ContextRules {
	readonly fileNames: boolean;
	readonly lineNumbers: boolean;
	readonly columns: boolean;
	readonly onlyMatching: boolean;
	/** Put the file's name above its lines. */
	readonly heading: boolean;
	/** Put an empty line between files. */
	readonly breaks: boolean;
	readonly nulSeparated: boolean;
}

const COLORS = {
	context: "",
	filename: "magenta",
	function: "",
	linenumber: "green",
	column: "green",
	matchcontext: "bold red",
	matchselected: "bold red",
	selected: "",
	separator: "cyan",
};

type Slot = keyof typeof COLORS;
export type Palette = ReadonlyMap<string, string>;

const SLOTS: Readonly<Record<Role, { plain: Slot; match: Slot }>> = {
	":": { plain: "selected", match: "matchselected" },
	"-": { plain: "context", match: "matchcontext" },
	"=": { plain: "function", match: "matchcontext" },
};

export function paletteOf(config: Config): Palette {
	const palette = new Map(Object.entries(COLORS).map(([slot, color]) => [slot, parseColor(color)]));
	for (const entry of config.entries.filter(({ key }) => key.startsWith("color.grep."))) {
		const slot = entry.key.slice("color.grep.".length);
		for (const each of slot === "match" ? ["matchcontext", "matchselected"] : [slot])
			palette.set(each, parseColor(stringOf(entry)));
	}
	return palette;
}

export class Printer {
	private readonly stdout: Output;
	private readonly search: Search;
	private readonly layout: Layout;
	private readonly palette: Palette | undefined;
	private hasShownLines = false;

	constructor(stdout: Output, search: Search, layout: Layout, palette: Palette | undefined) {
		this.stdout = stdout;
		this.search = search;
		this.layout = layout;
		this.palette = palette;
	}

	name(file: string): void {
		this.stdout.write(this.paint("filename", file) + (this.layout.nulSeparated ? "\0" : "\n"));
	}

	count(file: string, count: number): void {
		this.stdout.line(`${this.layout.fileNames ? this.field("filename", file, ":") : ""}${count}`);
	}

	binary(file: string): void {
		this.stdout.line(`Binary file ${this.paint("filename", file)} matches`);
	}

	lines(file: string, findings: Findings, startsFunction: (line: string) => boolean): void {
		const { layout, stdout } = this;
		const hasHunks = layout.before > 0 || layout.after > 0 || layout.wholeFunction;
		const gap = this.paint("separator", "--");
		if (this.hasShownLines && (layout.breaks || hasHunks)) stdout.line(layout.breaks ? "" : gap);
		if (layout.heading) stdout.line(this.paint("filename", file));
		this.hasShownLines = true;
		let previous: number | undefined;
		for (const [position, role, isTrailing] of shownLines(findings, layout, startsFunction)) {
			if (hasHunks && previous !== undefined && position > previous + 1) stdout.line(gap);
			previous = position;
			const start =
				(layout.fileNames && !layout.heading ? this.field("filename", file, role) : "") +
				(layout.lineNumbers ? this.field("linenumber", `${position + 1}`, role) : "");
			const line = findings.lines[position] as string;
			if (layout.onlyMatching) this.matches(start, line, role);
			else {
				const hasColumn = layout.columns && (role === ":" || isTrailing);
				const column = hasColumn ? this.search.column(line, role === ":") : undefined;
				stdout.line(start + (column ? this.field("column", `${column}`, role) : "") + this.highlighted(line, role));
			}
		}
	}

	private matches(start: string, line: string, role: Role): void {
		for (const span of this.search.spans(line)) {
			const column = this.layout.columns ? this.field("column", `${columnAt(line, span.start)}`, role) : "";
			this.stdout.line(start + column + this.paint(SLOTS[role].match, line.slice(span.start, span.end)));
		}
	}

	private highlighted(line: string, role: Role): string {
		const { plain, match } = SLOTS[role];
		let text = "";
		let done = 0;
		for (const { start, end } of this.palette ? this.search.spans(line) : []) {
			text += this.paint(plain, line.slice(done, start)) + this.paint(match, line.slice(start, end));
			done = end;
		}
		return text + this.paint(plain, line.slice(done));
	}

	private field(slot: Slot, text: string, sign: Role): string {
		return this.paint(slot, text) + (this.layout.nulSeparated ? "\0" : this.paint("separator", sign));
	}

	private paint(slot: Slot, text: string): string {
		const color = this.palette?.get(slot);
		return color ? color + text + COLOR_RESET : text;
	}
}
