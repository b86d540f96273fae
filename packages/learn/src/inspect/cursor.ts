/**
 * Reads a format and tells what it reads. Whatever has been consumed since the last `say` becomes one row, so
 * every byte is accounted for, and damage is marked at the field in which it was met.
 */

import { ByteReader, checksum, decodeText, hasCode, NO_BYTES, type ObjectId } from "@gitplumb/core/internal";
import { counted, printable } from "../printable.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";

const BYTES_AT_DAMAGE = 20;

export class Cursor extends ByteReader {
	readonly sheet: Sheet;
	readonly depth: number;
	/** Where the data lies in the file, or in the inflated stream. */
	private readonly base: number;
	private fieldStart = 0;

	constructor(sheet: Sheet, data: Uint8Array, base = 0, depth = 0) {
		super(data);
		this.sheet = sheet;
		this.base = base;
		this.depth = depth;
	}

	get position(): number {
		return this.base + this.offset;
	}

	id(): ObjectId {
		return this.hex(this.sheet.format.byteLength);
	}

	text(length: number): string {
		return decodeText(this.bytes(length));
	}

	textUntil(terminator: number): string {
		return decodeText(this.until(terminator));
	}

	/** The next line with its newline, which only the last may lack. */
	line(): string {
		return this.text((this.data.indexOf(10, this.offset) + 1 || this.data.length) - this.offset);
	}

	/** `length` is given for a field that goes on beyond the data. */
	say(meaning: string, length?: number): void {
		this.row("field", meaning, length);
	}

	/** Marks the field as wrong. Reading goes on. */
	flag(problem: string): void {
		this.row("damage", problem);
	}

	check(isSound: boolean, meaning: string, problem: string): void {
		if (isSound) this.say(meaning);
		else this.flag(problem);
	}

	remark(kind: "title" | "heading" | "note", text: string, length = 0): void {
		this.sheet.add({
			kind,
			depth: this.depth,
			offset: this.position,
			length,
			bytes: NO_BYTES,
			text: printable(text),
		});
	}

	/** Reads a number that is a field by itself. */
	number(width: number, describe: string | ((value: number) => string)): number {
		const value = this.uint(width);
		this.say(typeof describe === "string" ? `${describe}: ${value}` : describe(value));
		return value;
	}

	/** `count` items, or without a count, as many as there are. */
	list(plural: string, count: number | undefined, read: (position: number) => void): void {
		this.sheet.list(plural, this.depth, (done) => (count === undefined ? this.remaining > 0 : done < count), read);
	}

	/** Hands the next `length` bytes to a cursor of their own, so that damage in them ends only that part. */
	part(length: number, read: (cursor: Cursor) => void): void {
		const part = new Cursor(
			this.sheet,
			this.data.subarray(this.offset, this.offset + length),
			this.position,
			this.depth,
		);
		this.skip(length);
		this.fieldStart = this.offset;
		part.readAll(read);
	}

	/** Returns whether `read` came to its end. It has to use up the data. */
	readAll(read: (cursor: Cursor) => void): boolean {
		if (!this.attempt(read)) return false;
		if (this.remaining > 0)
			this.flag(`${counted(this.bytes(this.remaining).length, "byte")} that nothing accounts for`);
		return true;
	}

	attempt(read: (cursor: Cursor) => void): boolean {
		try {
			read(this);
			return true;
		} catch (error) {
			if (!hasCode(error, "CORRUPT")) throw error;
			if (this.offset === this.fieldStart) this.skip(Math.min(this.remaining, BYTES_AT_DAMAGE));
			this.flag(error.message);
			return false;
		}
	}

	/** Reads the hash of all that comes before it. */
	checksum(): void {
		const { host, format } = this.sheet;
		const computed = checksum(host, format, this.data.subarray(0, this.offset));
		this.compareChecksum(computed);
	}

	compareChecksum(computed: string): void {
		const recorded = this.id();
		const problem = `the checksum does not match: the bytes before it hash to ${computed}`;
		this.check(recorded === computed, "checksum of all the bytes before it: correct", problem);
	}

	private row(kind: Row["kind"], text: string, length = this.offset - this.fieldStart): void {
		const { fieldStart, offset, depth, sheet } = this;
		const bytes = this.data.subarray(fieldStart, Math.min(offset, fieldStart + sheet.bytesPerRow));
		sheet.add({ kind, depth, offset: this.base + fieldStart, length, bytes, text: printable(text) });
		this.fieldStart = offset;
	}
}
