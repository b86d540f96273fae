/** What the other side says to the user, shown a line at a time behind `remote: `. */

import {
	COLOR_RESET,
	decodeText,
	entriesForUrl,
	fromLatin1,
	parseBoolean,
	parseColor,
	parseColorWhen,
	toLatin1,
} from "@gitplumb/core/internal";
import type { Caller } from "./caller.js";

const KEYWORD_COLORS = { hint: "yellow", warning: "bold yellow", success: "bold green", error: "bold red" } as const;

/** What follows `ESC [` in the sequences that `sideband.allowControlCharacters` can let through. */
const SEQUENCES: Readonly<Record<string, RegExp>> = {
	color: /^[\d;:]*m$/,
	cursor: /^[\d;]*[A-Hf]$/,
	erase: /^[\d;]*[JKMPX]$/,
};

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is for
const CONTROL = /\x1b\[([\d;:]*[A-Za-z])|[\0-\x08\x0b-\x1f\x7f]/g;

const LONGEST_LINE = 1024 * 1024;

export class RemoteMessages {
	private readonly caller: Caller;
	private readonly allowed: readonly string[];
	private readonly isTerminal: boolean;
	/** A character for each byte, since a packet may end in the middle of one. */
	private unfinished = "";

	constructor(caller: Caller, url: string) {
		const { config, context, stderr } = caller;
		const entries = /^\w+:\/\//.test(url) ? entriesForUrl(config.entries, "sideband", url) : config.entries;
		const value = entries.findLast(({ key }) => key === "sideband.allowcontrolcharacters")?.value;
		const setting = value === undefined ? "color" : (parseBoolean(value) ?? value);
		this.caller = caller;
		this.allowed = `${setting}`.split(/\s*,\s*/);
		this.isTerminal = (stderr?.isTerminal ?? false) && (context.env.TERM ?? "dumb") !== "dumb";
	}

	add(bytes: Uint8Array): void {
		const pieces = (this.unfinished + toLatin1(bytes)).split(/([\r\n])/);
		this.unfinished = pieces.pop() as string;
		// A line of progress has to cover the longer one that it replaces.
		const cover = this.isTerminal ? "\x1b[K" : " ".repeat(8);
		for (let i = 0; i < pieces.length; i += 2) this.show(pieces[i] as string, cover, pieces[i + 1] as string);
		if (this.unfinished.length > LONGEST_LINE) this.finish();
	}

	finish(): void {
		if (this.unfinished !== "") this.show(this.unfinished, "", "\n");
		this.unfinished = "";
	}

	private show(bytes: string, cover: string, ending: string): void {
		const { stderr, context } = this.caller;
		const line = `remote: ${this.highlight(this.mask(decodeText(fromLatin1(bytes))))}`;
		stderr?.write(line + (bytes && cover) + ending);
		stderr?.flush();
		if (!stderr && ending === "\n") context.notify(line);
	}

	private mask(text: string): string {
		if (this.allowed.includes("true")) return text;
		return text.replace(CONTROL, (found, sequence?: string) =>
			sequence && this.allowed.some((kind) => Object.hasOwn(SEQUENCES, kind) && SEQUENCES[kind]?.test(sequence))
				? found
				: `^${String.fromCharCode(found.charCodeAt(0) ^ 0x40)}${found.slice(1)}`,
		);
	}

	private highlight(text: string): string {
		const { config } = this.caller;
		const when = parseColorWhen((config.entry("color.remote") ?? config.entry("color.ui"))?.value ?? null);
		if (when === "never" || (when === "auto" && !this.isTerminal)) return text;
		return text.replace(/(?<=^\s*)(hint|warning|success|error)(?![a-z\d])/i, (word) => {
			const slot = word.toLowerCase() as keyof typeof KEYWORD_COLORS;
			return parseColor(config.string(`color.remote.${slot}`) ?? KEYWORD_COLORS[slot]) + word + COLOR_RESET;
		});
	}
}
