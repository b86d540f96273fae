/**
 * `--binary`: the new content and then the old, so that the patch applies both ways.
 *
 *     GIT binary patch
 *     literal <size>
 *     <a letter for 1 to 52 bytes><those bytes of the deflated content, in base 85>
 *     <an empty line>
 */

import { allocate, type Zlib } from "@gitplumb/core/internal";
import type { FileVersion } from "../changes/change.js";
import type { Contents } from "../content/contents.js";

export const LENGTH_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
export const BASE85_DIGITS: string = `0123456789${LENGTH_LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;

export function* binaryPatch(
	contents: Contents,
	before: FileVersion | undefined,
	after: FileVersion | undefined,
): Iterable<string> {
	yield "GIT binary patch";
	for (const side of [after, before]) {
		const data = contents.bytes(side);
		const packed = deflate(contents.context.host.zlib, data);
		yield `literal ${data.length}`;
		for (let at = 0; at < packed.length; at += LENGTH_LETTERS.length) {
			const piece = packed.subarray(at, at + LENGTH_LETTERS.length);
			yield LENGTH_LETTERS.charAt(piece.length - 1) + base85(piece);
		}
		yield "";
	}
}

function deflate(zlib: Zlib, data: Uint8Array): Uint8Array {
	// Data that does not shrink grows by less than an eighth.
	const output = allocate(data.length + Math.ceil(data.length / 8) + 64);
	const stream = zlib.deflater(1);
	try {
		return output.subarray(0, stream.process(data, output, true).produced);
	} finally {
		stream.close();
	}
}

function base85(bytes: Uint8Array): string {
	let text = "";
	for (let at = 0; at < bytes.length; at += 4) {
		let value = 0;
		for (let i = 0; i < 4; i++) value = value * 256 + (bytes[at + i] ?? 0);
		for (let power = 4; power >= 0; power--) text += BASE85_DIGITS.charAt(Math.floor(value / 85 ** power) % 85);
	}
	return text;
}
