/**
 * The fields of one instruction on standard input.
 *
 *     update SP <ref> SP <new> [SP <old>] LF          a field may be a quoted C string
 *     update SP <ref> NUL <new> NUL [<old>] NUL       with -z, nothing is quoted
 */

import type { Input } from "@gitplumb/cli";
import { badInput, unquote } from "@gitplumb/core/internal";

export interface FieldReader {
	/** Starts on the next instruction and returns its first record, or nothing at the end of the input. */
	begin(): Promise<string | undefined>;
	/** The field that follows the verb, which is `length` characters long with its space. */
	first(length: number): string;
	/** A further field, or nothing if the instruction has no more. `wanted` may turn one down. */
	next(subject: string, wanted?: RegExp): Promise<string | undefined>;
	/** Refuses anything more. An instruction that is cut short counts too: it may have lost its old value. */
	end(subject: string): void;
	/** Whether the input has ended in the middle of this instruction. */
	isCutShort(): boolean;
	readonly terminator: "\n" | "\0";
}

export class LineFields implements FieldReader {
	readonly terminator = "\n";
	private readonly input: Input;
	private rest = "";

	constructor(input: Input) {
		this.input = input;
	}

	async begin(): Promise<string | undefined> {
		const line = await this.input.record("\n");
		this.rest = line ?? "";
		return line;
	}

	first(length: number): string {
		this.rest = this.rest.slice(length);
		return this.word();
	}

	async next(subject: string): Promise<string | undefined> {
		if (this.rest === "" || this.rest === "\n") return undefined;
		if (!this.rest.startsWith(" ")) throw badInput(`${subject}: expected SP but got: ${this.rest}`);
		return this.first(1);
	}

	end(subject: string): void {
		if (this.rest !== "\n") throw badInput(`${subject}: extra input: ${this.rest}`);
	}

	isCutShort(): boolean {
		return this.rest === "";
	}

	private word(): string {
		const text = this.rest;
		const plain = /^[^ \t\r\n]*/.exec(text)?.[0] ?? "";
		const word = text.startsWith('"') ? unquote(text) : { value: plain, rest: text.slice(plain.length) };
		if (!word) throw badInput(`badly quoted argument: ${text}`);
		if (/^[^ \t\r\n]/.test(word.rest)) throw badInput(`unexpected character after quoted argument: ${text}`);
		this.rest = word.rest;
		return word.value;
	}
}

export class NulFields implements FieldReader {
	readonly terminator = "\0";
	private readonly input: Input;
	private current = "";
	/** A record that was read as a field, and turned out to begin the next instruction. */
	private returned: string | undefined;

	constructor(input: Input) {
		this.input = input;
	}

	async begin(): Promise<string | undefined> {
		const record = await this.take();
		this.current = record ?? "";
		return record;
	}

	first(length: number): string {
		return this.current.slice(length).replace(/\0$/, "");
	}

	async next(_subject: string, wanted?: RegExp): Promise<string | undefined> {
		const record = await this.take();
		const field = record?.replace(/\0$/, "");
		if (field !== undefined && wanted && !wanted.test(field)) this.returned = record;
		else if (record !== undefined) this.current = record;
		return this.returned === undefined ? field : undefined;
	}

	end(subject: string): void {
		if (this.isCutShort()) throw badInput(`${subject}: unexpected end of input`);
	}

	isCutShort(): boolean {
		return !this.current.endsWith("\0");
	}

	private async take(): Promise<string | undefined> {
		const record = this.returned ?? (await this.input.record("\0"));
		this.returned = undefined;
		return record;
	}
}
