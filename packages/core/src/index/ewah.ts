/**
 * An EWAH bitmap: 64-bit words, in which runs of all-zero or all-one words are only counted.
 *
 *     <bits: 4> <words: 4> <word: 8>... <position of the last marker: 4>
 *
 *     marker:  <literal words that follow: 31 bits> <words in the run: 32 bits> <the run's bit>
 */

import type { ByteReader } from "../bytes/reader.js";
import type { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";

/** The positions of the set bits, which must all be below `limit`. */
export function readBitmap(reader: ByteReader, limit: number): number[] {
	const positions: number[] = [];
	const set = (position: number): void => {
		if (position >= limit) throw corrupt("a bitmap points past the last entry");
		positions.push(position);
	};
	reader.skip(4);
	for (let wordsLeft = reader.uint(4), next = 0; wordsLeft > 0; ) {
		const [high, low] = [reader.uint(4), reader.uint(4)];
		const runEnd = next + 64 * ((high & 1) * 2 ** 31 + (low >>> 1));
		while (low & 1 && next < runEnd) set(next++);
		next = runEnd;
		for (let literals = high >>> 1; literals > 0; literals--, next += 64) {
			const halves = [reader.uint(4), reader.uint(4)].reverse();
			for (let bit = 0; bit < 64; bit++) if (((halves[bit >> 5] as number) >>> (bit & 31)) & 1) set(next + bit);
		}
		wordsLeft -= 1 + (high >>> 1);
	}
	reader.skip(4);
	return positions;
}

/** `positions` ascend. One marker and then plain words is valid, and at a bit per entry it is small enough. */
export function writeBitmap(writer: ByteWriter, positions: readonly number[]): void {
	const bits = (positions.at(-1) ?? -1) + 1;
	const words = Math.ceil(bits / 64);
	const halves = new Uint32Array(2 * words);
	for (const position of positions) halves[position >> 5] = (halves[position >> 5] as number) | (1 << (position & 31));
	writer
		.uint(4, bits)
		.uint(4, words + 1)
		.uint(4, words * 2)
		.uint(4, 0);
	for (let word = 0; word < words; word++)
		writer.uint(4, halves[2 * word + 1] as number).uint(4, halves[2 * word] as number);
	writer.uint(4, 0);
}
