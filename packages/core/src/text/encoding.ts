/**
 * Git's paths, ref names and messages are bytes, usually UTF-8 but not always. plumb holds them in
 * strings without loss: a byte that is not part of valid UTF-8 becomes the lone surrogate U+DC00 + byte,
 * which no valid text contains, and turns back into that byte on the way out.
 *
 *     63 61 66 c3 a9  <->  "café"
 *     63 61 66 e9     <->  "caf\udce9"
 */

import { compareBytes, concatBytes, shortLatin1, toLatin1 } from "../bytes/bytes.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();
const SHORT_NAME = 64;
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const NOT_ASCII = /[\u0080-\uffff]/;

/** Turns bytes into a string from which `encodeText` recovers exactly those bytes. */
export function decodeText(bytes: Uint8Array): string {
	const text = decoder.decode(bytes);
	if (!text.includes("\ufffd")) return text;
	let escaped = "";
	let validFrom = 0;
	for (let at = 0; at < bytes.length; ) {
		const length = sequenceLength(bytes, at);
		if (length === 0) {
			escaped += decoder.decode(bytes.subarray(validFrom, at));
			escaped += String.fromCharCode(ESCAPE_BASE + (bytes[at] as number));
			validFrom = at + 1;
		}
		at += length || 1;
	}
	return escaped + decoder.decode(bytes.subarray(validFrom));
}

/** The same for a part of the bytes. Most names are short and ASCII, and a call of the decoder costs more than they do. */
export function decodePart(bytes: Uint8Array, start: number, end: number): string {
	if (end - start > SHORT_NAME) return decodeText(bytes.subarray(start, end));
	let bits = 0;
	for (let at = start; at < end; at++) bits |= bytes[at] as number;
	return bits < 0x80 ? shortLatin1(bytes, start, end - start) : decodeText(bytes.subarray(start, end));
}

/** Turns a string into UTF-8, restoring the bytes that `decodeText` could not read as UTF-8. */
export function encodeText(text: string): Uint8Array {
	if (!hasRawBytes(text)) return encoder.encode(text);
	const pieces = text.split(ESCAPED_BYTE);
	return concatBytes(
		pieces.map((piece, i) => (i % 2 ? Uint8Array.of(piece.charCodeAt(0) - ESCAPE_BASE) : encoder.encode(piece))),
	);
}

export function toBytes(data: string | Uint8Array): Uint8Array {
	return typeof data === "string" ? encodeText(data) : data;
}

export function hasRawBytes(text: string): boolean {
	return ESCAPED_BYTE.test(text);
}

/** Reads each byte that is not UTF-8 as the Latin-1 character with that code. */
export function assumeLatin1(text: string): string {
	return text.replace(/[\udc80-\udcff]/gu, (raw) => String.fromCharCode(raw.charCodeAt(0) - ESCAPE_BASE));
}

/** The length of the valid UTF-8 sequence at `at`, or 0. The ranges are table 3-7 of the Unicode standard. */
function sequenceLength(bytes: Uint8Array, at: number): number {
	const lead = bytes[at] as number;
	if (lead < 0x80) return 1;
	if (lead < 0xc2 || lead > 0xf4) return 0;
	const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
	let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
	let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
	for (let i = 1; i < length; i++, low = 0x80, high = 0xbf) {
		const byte = bytes[at + i] ?? 0;
		if (byte < low || byte > high) return 0;
	}
	return length;
}

/** Orders strings as Git orders their bytes. JavaScript's own `<` disagrees from U+D800 up. */
export function compareText(a: string, b: string): number {
	const limit = Math.min(a.length, b.length);
	for (let i = 0; i < limit; i++) {
		const left = a.charCodeAt(i);
		const right = b.charCodeAt(i);
		if (left === right) continue;
		return left < 0xd800 && right < 0xd800 ? left - right : compareBytes(encodeText(a), encodeText(b));
	}
	return a.length - b.length;
}

/** The same text with one character for each of its bytes, for rules that Git applies bytewise. */
export function bytewise(text: string): string {
	return NOT_ASCII.test(text) ? toLatin1(encodeText(text)) : text;
}

/** Git folds the case of ASCII letters only. */
export function lowerAscii(text: string): string {
	return NOT_ASCII.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase();
}

/** Git's white space is space, tab, CR and LF. `String.trim` would take many more characters. */
export function isSpace(character: string | undefined): boolean {
	return character === " " || character === "\t" || character === "\n" || character === "\r";
}

export function trimEnd(text: string): string {
	let end = text.length;
	while (isSpace(text[end - 1])) end--;
	return text.slice(0, end);
}

export function trim(text: string): string {
	return trimEnd(text).replace(/^[ \t\r\n]+/, "");
}

export function withoutBom(text: string): string {
	return text.startsWith("\ufeff") ? text.slice(1) : text;
}
