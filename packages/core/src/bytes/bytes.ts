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

const HEX_DIGITS = "0123456789abcdef";

export function toHex(bytes: Uint8Array, start = 0, length: number = bytes.length): string {
	// Appending digit by digit would build a rope, which takes far more memory than a flat string.
	const codes = new Array<number>(length * 2);
	for (let i = 0; i < length; i++) {
		const byte = bytes[start + i] as number;
		codes[2 * i] = HEX_DIGITS.charCodeAt(byte >> 4);
		codes[2 * i + 1] = HEX_DIGITS.charCodeAt(byte & 15);
	}
	return String.fromCharCode(...codes);
}

/** `hex` must hold an even number of hexadecimal digits. */
export function fromHex(hex: string): Uint8Array {
	const bytes = new Uint8Array(hex.length / 2);
	for (let i = 0; i < bytes.length; i++) {
		bytes[i] = (digitValue(hex.charCodeAt(2 * i)) << 4) | digitValue(hex.charCodeAt(2 * i + 1));
	}
	return bytes;
}

function digitValue(code: number): number {
	return code <= 0x39 ? code - 0x30 : (code | 0x20) - 0x57;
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
