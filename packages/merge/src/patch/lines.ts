/** Reads a text line by line. Each line keeps its newline. */

import { badInput, type PlumbError, splitLines } from "@gitplumb/core/internal";

export class LineCursor {
	/** The number of the line that is next, from 1. */
	number = 1;
	private readonly lines: readonly string[];
	private readonly name: string;

	/** `name` is what messages call the text. */
	constructor(text: string, name: string) {
		this.lines = splitLines(text);
		this.name = name;
	}

	/** Empty at the end. */
	peek(ahead = 0): string {
		return this.lines[this.number - 1 + ahead] ?? "";
	}

	take(): string {
		return this.lines[this.number++ - 1] ?? "";
	}

	/** All that has been taken from that line on. */
	since(number: number): string {
		return this.lines.slice(number - 1, this.number - 1).join("");
	}

	/** A complaint about the line that is next. */
	fault(problem: string, quoted?: string): PlumbError {
		const place = `${problem} at ${this.name}:${this.number}`;
		return badInput(quoted === undefined ? place : `${place}: ${quoted.replace(/\n$/, "")}`);
	}
}
