/** Where a diff is written: lines with their prefix, paths with their quotes, and colours. */

import {
	abbreviate,
	BoundedCache,
	COLOR_RESET,
	type Config,
	type ObjectId,
	parseColor,
	quotePath,
	SHORTEST_ID,
} from "@gitplumb/core/internal";
import type { Contents } from "../content/contents.js";
import type { DiffSettings } from "../options/settings.js";

export interface Writer {
	write(data: string | Uint8Array): void;
	/** Called before another program writes to the same place. */
	flush?(): void;
}

const DEFAULT_COLORS = {
	context: "normal",
	meta: "bold",
	frag: "cyan",
	func: "normal",
	old: "red",
	new: "green",
	whitespace: "normal red",
	oldMoved: "bold magenta",
	oldMovedAlternative: "bold blue",
	oldMovedDimmed: "dim",
	oldMovedAlternativeDimmed: "dim italic",
	newMoved: "bold cyan",
	newMovedAlternative: "bold yellow",
	newMovedDimmed: "dim",
	newMovedAlternativeDimmed: "dim italic",
};

export type Slot = keyof typeof DEFAULT_COLORS;

const ID_LENGTH_WITHOUT_REPOSITORY = 7;

export class Page {
	readonly contents: Contents;
	readonly settings: DiffSettings;
	readonly out: Writer;
	/** All are empty without colour. */
	readonly colors: Readonly<Record<Slot, string>>;
	readonly reset: string;
	/** Asked once for each line. */
	prefix: () => string;
	private readonly quotesHighBytes: boolean;
	/** In a log, the old side of one change is the new side of the next. */
	private readonly shortIds = new BoundedCache<string, string>(4 * 1024 * 1024, (id) => id.length);

	constructor(contents: Contents, settings: DiffSettings, out: Writer) {
		this.contents = contents;
		this.settings = settings;
		this.out = out;
		this.colors = paletteOf(settings.color ? contents.config : undefined);
		this.reset = settings.color ? COLOR_RESET : "";
		this.prefix = (): string => settings.linePrefix;
		this.quotesHighBytes = contents.config.boolean("core.quotePath") ?? true;
	}

	line(text: string, end = "\n"): void {
		this.out.write(this.prefix() + text + end);
	}

	paint(slot: Slot, text: string): string {
		return this.colors[slot] + text + this.reset;
	}

	/** A CR stays outside the colour, where a pager takes it for part of the line's end. */
	paintLine(slot: Slot, text: string): string {
		if (text.endsWith("\r")) return `${text === "\r" ? "" : this.paint(slot, text.slice(0, -1))}\r`;
		return text && this.paint(slot, text);
	}

	/** A path as `--relative` shows it. */
	name(path: string): string {
		const { relativeTo } = this.settings;
		return relativeTo === "" || path.startsWith("/") ? path : path.slice(relativeTo.length).replace(/^\//, "");
	}

	quote(text: string): string {
		return quotePath(text, this.quotesHighBytes);
	}

	/** One field of a record, which ends in a tab or with `-z` in a NUL. */
	field(path: string, end: "\t" | "\n"): string {
		return this.settings.nulTerminated ? `${path}\0` : this.quote(path) + end;
	}

	shortId(id: ObjectId, length: DiffSettings["abbrev"]): string {
		const { repo } = this.contents;
		if (length === "full" || length === 0) return id;
		if (!repo) return id.slice(0, length === "auto" ? ID_LENGTH_WITHOUT_REPOSITORY : Math.max(length, SHORTEST_ID));
		const short = this.shortIds.get(id + length) ?? abbreviate(repo, id, length === "auto" ? undefined : length);
		this.shortIds.set(id + length, short);
		return short;
	}

	/** An id for the `index` line of a patch. */
	indexId(id: ObjectId, abbrev: DiffSettings["abbrev"] = this.settings.abbrev): string {
		return this.settings.fullIndex ? id : this.shortId(id, abbrev === "full" || abbrev === 0 ? "auto" : abbrev);
	}
}

function paletteOf(config: Config | undefined): Record<Slot, string> {
	const colorOf = ([slot, fallback]: [string, string]): [string, string] => {
		const names = slot === "context" ? ["context", "plain"] : [slot];
		const configured = names.flatMap(
			(name) => config?.string(`color.diff.${name}`) ?? config?.string(`diff.color.${name}`) ?? [],
		);
		return [slot, config ? parseColor(configured[0] ?? fallback) : ""];
	};
	return Object.fromEntries(Object.entries(DEFAULT_COLORS).map(colorOf)) as Record<Slot, string>;
}
