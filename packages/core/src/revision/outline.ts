/** A walk needs only a commit's tree, parents and time. Those stand at its start, so the rest is never decoded. */

import { hexDigitValue, LF, shortLatin1 } from "../bytes/bytes.js";
import type { ObjectId } from "../objects/object.js";

const IS_DIGIT = new Uint8Array(256).fill(1, 0x30, 0x3a).fill(1, 0x61, 0x67);

/** It describes the commit that it has scanned last. */
export class CommitOutline {
	parentCount = 0;
	time = 0;
	private readonly hexLength: number;
	private data: Uint8Array = IS_DIGIT;

	constructor(hexLength: number) {
		this.hexLength = hexLength;
	}

	/** Reads a commit that is laid out as Git writes them, and gives up on any other. */
	scan(data: Uint8Array): boolean {
		this.data = data;
		if (!hasWord(data, 0, "tree ") || !this.isIdLine("tree ".length)) return false;
		let count = 0;
		for (; hasWord(data, this.parentLine(count), "parent "); count++)
			if (!this.isIdLine(this.parentLine(count) + "parent ".length)) return false;
		const author = this.parentLine(count);
		const committer = data.indexOf(LF, author) + 1;
		if (!hasWord(data, author, "author ") || !hasWord(data, committer, "committer ")) return false;
		const zone = data.indexOf(LF, committer) - " +0000".length;
		if (zone < committer) return false;
		let time = 0;
		let at = zone - 1;
		for (let unit = 1; (data[at] as number) >= 0x30 && (data[at] as number) <= 0x39; at--, unit *= 10)
			time += ((data[at] as number) - 0x30) * unit;
		this.parentCount = count;
		this.time = time;
		return hasWord(data, at - 1, "> ") && hasWord(data, zone, " ");
	}

	tree(): ObjectId {
		return shortLatin1(this.data, "tree ".length, this.hexLength);
	}

	parents(): ObjectId[] {
		const ids: ObjectId[] = [];
		for (let n = 0; n < this.parentCount; n++)
			ids.push(shortLatin1(this.data, this.parentLine(n) + "parent ".length, this.hexLength));
		return ids;
	}

	/** Puts a parent's id, as bytes, into `id`. */
	copyParent(n: number, id: Uint8Array): Uint8Array {
		const { data } = this;
		for (let i = 0, at = this.parentLine(n) + "parent ".length; i < id.length; i++, at += 2)
			id[i] = (hexDigitValue(data[at] as number) << 4) | hexDigitValue(data[at + 1] as number);
		return id;
	}

	private parentLine(n: number): number {
		return "tree \n".length + this.hexLength + n * ("parent \n".length + this.hexLength);
	}

	private isIdLine(start: number): boolean {
		const { data, hexLength } = this;
		if (start + hexLength >= data.length || data[start + hexLength] !== LF) return false;
		let digits = 0;
		for (let at = start; at < start + hexLength; at++) digits += IS_DIGIT[data[at] as number] as number;
		return digits === hexLength;
	}
}

function hasWord(data: Uint8Array, at: number, word: string): boolean {
	for (let i = 0; i < word.length; i++) if (data[at + i] !== word.charCodeAt(i)) return false;
	return true;
}
