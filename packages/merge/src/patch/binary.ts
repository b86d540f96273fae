/**
 * One direction of a `GIT binary patch`: the whole new content, or a delta as in a pack.
 *
 *     (literal | delta) <size>
 *     <a letter for 1 to 52 bytes><those bytes of the deflated data, in base 85>
 *     <an empty line>
 */

import { bytesOf, concatBytes, Inflater, NO_BYTES, rewording, type Zlib } from "@gitplumb/core/internal";
import { BASE85_DIGITS, LENGTH_LETTERS } from "@gitplumb/diff/internal";
import type { LineCursor } from "./lines.js";
import type { BinaryHunk } from "./model.js";

export function readBinaryHunk(cursor: LineCursor, zlib: Zlib): BinaryHunk | undefined {
	const [, kind, digits] = /^(literal|delta) (\d+)/.exec(cursor.peek()) ?? [];
	if (kind === undefined) return undefined;
	const damage = (): Error => cursor.fault("corrupt binary patch", cursor.peek());
	const pieces: Uint8Array[] = [];
	for (cursor.take(); cursor.peek() !== "\n"; cursor.take()) {
		const piece = decodeLine(cursor.peek());
		if (!piece) throw damage();
		pieces.push(piece);
	}
	const input = [concatBytes(pieces)];
	const inflater = new Inflater(zlib, () => input.pop() ?? NO_BYTES);
	const size = Number(digits);
	try {
		const data = rewording(() => bytesOf({ size, chunks: () => inflater.chunks(size) }), damage);
		cursor.take();
		return { isDelta: kind === "delta", data };
	} finally {
		inflater.close();
	}
}

function decodeLine(line: string): Uint8Array | undefined {
	const length = LENGTH_LETTERS.indexOf(line.charAt(0)) + 1;
	const groups = Math.ceil(length / 4);
	if (length === 0 || line.length !== groups * 5 + 2) return undefined;
	const view = new DataView(new ArrayBuffer(groups * 4));
	for (let group = 0; group < groups; group++) {
		let value = 0;
		for (let i = 1; i <= 5; i++) {
			const digit = BASE85_DIGITS.indexOf(line.charAt(group * 5 + i));
			if (digit < 0) return undefined;
			value = value * 85 + digit;
		}
		if (value >= 2 ** 32) return undefined;
		view.setUint32(group * 4, value);
	}
	return new Uint8Array(view.buffer, 0, length);
}
