/** Operations on byte arrays that Node's `Buffer` has and a browser lacks. */

import { PlumbError } from "../errors.js";

export const NUL = 0;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const NO_BYTES: Uint8Array = new Uint8Array(0);

export function allocate(size: number): Uint8Array {
	try {
		return new Uint8Array(size);
	} catch {
		throw new PlumbError("LIMIT_EXCEEDED", `out of memory: cannot hold ${size} bytes at once`);
	}
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
	if (parts.length === 1) return parts[0] as Uint8Array;
	const whole = allocate(parts.reduce((sum, part) => sum + part.length, 0));
	let offset = 0;
	for (const part of parts) {
		whole.set(part, offset);
		offset += part.length;
	}
	return whole;
}

/** The two ranges must not overlap. A view of the source costs more than a loop over a few bytes. */
export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, length: number): void {
	if (length <= 32) for (let i = 0; i < length; i++) target[to + i] = source[from + i] as number;
	else if (source === target) target.copyWithin(to, from, from + length);
	else target.set(source.subarray(from, from + length), to);
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
	const shared = commonPrefixLength(a, b);
	return (a[shared] ?? -1) - (b[shared] ?? -1);
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
	return a.length === b.length && commonPrefixLength(a, b) === a.length;
}

export function commonPrefixLength(a: Uint8Array, b: Uint8Array): number {
	const limit = Math.min(a.length, b.length);
	let length = 0;
	while (length < limit && a[length] === b[length]) length++;
	return length;
}

/** One character for each byte. For keywords and digits, and for searching binary data as a string. */
export function toLatin1(bytes: Uint8Array): string {
	const piece = 8192;
	let text = "";
	for (let start = 0; start < bytes.length; start += piece) {
		const codes = bytes.length > piece ? bytes.subarray(start, start + piece) : bytes;
		text += Reflect.apply(String.fromCharCode, undefined, codes);
	}
	return text;
}

export function fromLatin1(text: string): Uint8Array {
	const bytes = allocate(text.length);
	for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
	return bytes;
}

export function uint32At(bytes: Uint8Array, at: number): number {
	const high = ((bytes[at] as number) << 24) | ((bytes[at + 1] as number) << 16);
	return (high | ((bytes[at + 2] as number) << 8) | (bytes[at + 3] as number)) >>> 0;
}

/** The character codes of the sixteen digits. */
export const HEX_DIGITS: Uint8Array = fromLatin1("0123456789abcdef");

/** An array for each length, to be used again: `String.fromCharCode` takes a plain one far quicker than a typed one. */
const LONGEST_REUSED = 256;
const CODES: (number[] | undefined)[] = new Array(LONGEST_REUSED + 1);

function codesFor(length: number): number[] {
	const codes = CODES[length] ?? Array.from({ length }, () => 0);
	if (length <= LONGEST_REUSED) CODES[length] = codes;
	return codes;
}

/** Like `toLatin1`, for a few of the bytes. */
export function shortLatin1(bytes: Uint8Array, start: number, length: number): string {
	const codes = codesFor(length);
	for (let i = 0; i < length; i++) codes[i] = bytes[start + i] as number;
	return String.fromCharCode.apply(undefined, codes);
}

export function toHex(bytes: Uint8Array, start = 0, length: number = bytes.length): string {
	// Appending digit by digit would build a rope, which takes far more memory than a flat string.
	const codes = codesFor(2 * length);
	for (let i = 0; i < length; i++) {
		const byte = bytes[start + i] as number;
		codes[2 * i] = HEX_DIGITS[byte >> 4] as number;
		codes[2 * i + 1] = HEX_DIGITS[byte & 15] as number;
	}
	return String.fromCharCode.apply(undefined, codes);
}

/** `hex` must hold an even number of hexadecimal digits. */
export function fromHex(hex: string, bytes: Uint8Array = new Uint8Array(hex.length / 2)): Uint8Array {
	for (let i = 0; i < bytes.length; i++) {
		bytes[i] = (hexDigitValue(hex.charCodeAt(2 * i)) << 4) | hexDigitValue(hex.charCodeAt(2 * i + 1));
	}
	return bytes;
}

export function hexDigitValue(code: number): number {
	// Letters have the bit 0x40, and end in 1 to 6. A branch here would be mispredicted again and again.
	return (code & 15) + 9 * (code >> 6);
}

/** The first position in `0..count` at which `isBefore` is false; it must be true for all before. */
export function lowerBound(count: number, isBefore: (position: number) => boolean): number {
	let low = 0;
	let high = count;
	while (low < high) {
		const middle = (low + high) >>> 1;
		if (isBefore(middle)) low = middle + 1;
		else high = middle;
	}
	return low;
}
