/** CRC-32, which a pack's index keeps for each entry, so that an entry can be copied without being inflated. */

const POLYNOMIAL = 0xedb88320;

let tables: Int32Array | undefined;

/** Table `n` holds the effect of a byte that has `n` more behind it, so four bytes are taken in one step. */
function makeTables(): Int32Array {
	const made = new Int32Array(4 * 256);
	for (let byte = 0; byte < 256; byte++) {
		let value = byte;
		for (let bit = 1; bit <= 32; bit++) {
			value = value & 1 ? POLYNOMIAL ^ (value >>> 1) : value >>> 1;
			if (bit % 8 === 0) made[(bit / 8 - 1) * 256 + byte] = value;
		}
	}
	return made;
}

/** Continues `earlier`, which is 0 at the start, over a range of `data`. */
export function crc32(earlier: number, data: Uint8Array, start = 0, end: number = data.length): number {
	tables ??= makeTables();
	const table = tables;
	let value = ~earlier;
	let at = start;
	for (; at + 4 <= end; at += 4) {
		value =
			(table[768 + ((value ^ (data[at] as number)) & 255)] as number) ^
			(table[512 + (((value >>> 8) ^ (data[at + 1] as number)) & 255)] as number) ^
			(table[256 + (((value >>> 16) ^ (data[at + 2] as number)) & 255)] as number) ^
			(table[(value >>> 24) ^ (data[at + 3] as number)] as number);
	}
	for (; at < end; at++) value = (table[(value ^ (data[at] as number)) & 255] as number) ^ (value >>> 8);
	return ~value >>> 0;
}
