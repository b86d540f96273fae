/** Reads lines from the terminal, with the usual keys. What is typed or pasted while a command runs waits its turn. */

import { displayWidth } from "@gitplumb/core/internal";
import type { Screen } from "./screen.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: keys arrive as control sequences
const KEY = /\x1b\[[\d;]*[~A-Za-z]|\x1bO.|\x1b.|\r\n|./gsu;
const CONTROL_C = "\x03";

/** Other keys that do the same: the arrows, Home, End and Delete. */
const SYNONYMS: Readonly<Record<string, string>> = {
	"\x1b[A": "\x10",
	"\x1b[B": "\x0e",
	"\x1b[C": "\x06",
	"\x1b[D": "\x02",
	"\x1b[H": "\x01",
	"\x1b[F": "\x05",
	"\x1b[3~": "\x04",
	"\x1b[1;5C": "\x1bf",
	"\x1b[1;5D": "\x1bb",
	"\x1b[1;3C": "\x1bf",
	"\x1b[1;3D": "\x1bb",
	"\b": "\x7f",
	"\n": "\r",
	"\r\n": "\r",
};

/** The whole words that the last word of a line could become. */
export type Completer = (line: string) => Promise<string[]>;

export class LineEditor {
	/** Called on Ctrl-C while no line is being read. */
	onInterrupt: () => void = () => {};
	private readonly screen: Screen;
	private readonly complete: Completer;
	private readonly history: string[] = [];
	private keys: string[] = [];
	private wake: (() => void) | undefined;
	private prompt = "";
	/** The text on each side of the cursor. */
	private left = "";
	private right = "";
	private recalled = 0;
	/** How many rows the cursor is below the prompt. */
	private row = 0;

	constructor(screen: Screen, complete: Completer) {
		this.screen = screen;
		this.complete = complete;
		screen.terminal.onData((data) => this.feed(data));
	}

	get isEmpty(): boolean {
		return this.left + this.right === "" && this.keys.length === 0;
	}

	/** Runs a line in the place of whatever is half typed. */
	submit(line: string): void {
		this.feed(`${this.prompt === "> " ? CONTROL_C : "\x05\x15"}${line}\r`);
	}

	/** Nothing if it is given up with Ctrl-C. */
	async read(prompt: string): Promise<string | undefined> {
		[this.prompt, this.left, this.right, this.row, this.recalled] = [prompt, "", "", 0, this.history.length];
		for (;;) {
			if (this.keys.length === 0) {
				this.draw();
				await new Promise<void>((resolve) => {
					this.wake = resolve;
				});
				this.wake = undefined;
			}
			const key = this.keys.shift() as string;
			if (key !== "\r" && key !== CONTROL_C) {
				if (key === "\t") await this.completeWord();
				else this.edit(key);
				continue;
			}
			const line = this.left + this.right;
			this.leaveLine(key === CONTROL_C ? "^C" : "");
			[this.left, this.right] = ["", ""];
			if (key === CONTROL_C) return undefined;
			if (line.trim() !== "" && line !== this.history.at(-1)) this.history.push(line);
			return line;
		}
	}

	private feed(data: string): void {
		// A tab among other text has been pasted, and asks for no completion.
		const keys = (data.length > 1 ? data.replaceAll("\t", " ") : data).match(KEY) ?? [];
		if (data === CONTROL_C && !this.wake) {
			this.keys = [];
			this.onInterrupt();
		} else this.keys = this.keys.concat(keys.map((key) => SYNONYMS[key.replace("\x1bO", "\x1b[")] ?? key));
		if (this.keys.length > 0) this.wake?.();
	}

	private edit(key: string): void {
		const { left, right } = this;
		const [previous = "", next = ""] = [/.$/su.exec(left)?.[0], /^./su.exec(right)?.[0]];
		const [wordBefore = "", wordAfter = ""] = [/\S*\s*$/.exec(left)?.[0], /^\s*\S*/.exec(right)?.[0]];
		const without = (end: string): string => left.slice(0, left.length - end.length);
		const edits: Readonly<Record<string, readonly [left: string, right: string]>> = {
			"\x01": ["", left + right],
			"\x05": [left + right, ""],
			"\x02": [without(previous), previous + right],
			"\x06": [left + next, right.slice(next.length)],
			"\x1bb": [without(wordBefore), wordBefore + right],
			"\x1bf": [left + wordAfter, right.slice(wordAfter.length)],
			"\x7f": [without(previous), right],
			"\x04": [left, right.slice(next.length)],
			"\x17": [without(wordBefore), right],
			"\x15": ["", right],
			"\x0b": [left, ""],
		};
		if (key === "\x10" || key === "\x0e") this.recall(key === "\x10" ? -1 : 1);
		else if (key === "\x0c") this.screen.clear();
		else [this.left, this.right] = edits[key] ?? [/\p{Cc}/u.test(key) ? left : left + key, right];
	}

	private recall(step: number): void {
		if (this.recalled + step < 0 || this.recalled + step > this.history.length) return;
		this.recalled += step;
		[this.left, this.right] = [this.history[this.recalled] ?? "", ""];
	}

	private async completeWord(): Promise<void> {
		const { left, right } = this;
		const words = await this.complete(left);
		const typed = /[^\s<>(|]*$/.exec(left)?.[0] ?? "";
		let common = words[0] ?? typed;
		while (!words.every((word) => word.startsWith(common))) common = common.slice(0, -1);
		if (words.length > 1 && common === typed) {
			this.leaveLine("");
			this.screen.print(words.join("  "));
		}
		const ending = words.length === 1 && !common.endsWith("/") ? " " : "";
		[this.left, this.right] = [left + common.slice(typed.length) + ending, right];
	}

	private leaveLine(mark: string): void {
		[this.left, this.right] = [this.left + this.right + mark, ""];
		this.draw();
		this.screen.terminal.write("\r\n");
		this.row = 0;
	}

	private draw(): void {
		const { terminal } = this.screen;
		const { prompt, left, right } = this;
		const [cursor, end] = [displayWidth(prompt + left), displayWidth(prompt + left + right)];
		const rowOf = (column: number): number => Math.floor(column / terminal.cols);
		const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : "");
		// A terminal begins a new row only when something is written there.
		const wrap = end % terminal.cols === 0 ? " " : "";
		const text = `\x1b[1;34m${prompt}\x1b[m${left}${right}${wrap}`;
		terminal.write(
			`${up(this.row)}\r\x1b[J${text}${up(rowOf(end) - rowOf(cursor))}\x1b[${(cursor % terminal.cols) + 1}G`,
		);
		this.row = rowOf(cursor);
	}
}
