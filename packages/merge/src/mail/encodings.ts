/** How mail carries bytes that are not plain ASCII: RFC 2045 for bodies, RFC 2047 for headers. */

import {
	badInput,
	bytewise,
	decodeCharset,
	decodeText,
	encodeCharset,
	encodeText,
	fromLatin1,
	isUtf8,
} from "@gitplumb/core/internal";

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Some mailers pad each line, so bits that are left over at an `=` are dropped. */
export function fromBase64(text: string): string {
	const bytes = new Uint8Array(text.length);
	let [length, bits, held] = [0, 0, 0];
	for (const character of text) {
		const digit = BASE64.indexOf(character);
		if (character === "=") held = 0;
		if (digit < 0) continue;
		bits = (bits << 6) | digit;
		held += 6;
		if (held < 8) continue;
		held -= 8;
		bytes[length++] = bits >> held;
	}
	return decodeText(bytes.subarray(0, length));
}

export function fromQuotedPrintable(text: string): string {
	const bytes = bytewise(text).replace(/=(?:([\da-f]{2})|\n|$)/gi, (_, code?: string) =>
		code ? String.fromCharCode(Number.parseInt(code, 16)) : "",
	);
	return decodeText(fromLatin1(bytes));
}

/** The text as it is, unless both encodings are known. */
export function recode(text: string, from: string | undefined, to: string | undefined): string {
	if (!from || !to || from.toLowerCase() === to.toLowerCase() || (isUtf8(from) && isUtf8(to))) return text;
	const characters = decodeCharset(encodeText(text), from);
	const bytes = characters === undefined ? undefined : encodeCharset(characters, to);
	if (!bytes) throw badInput(`cannot convert from ${from} to ${to}`);
	return decodeText(bytes);
}

/** White space between two encoded words is only there to fold the line. */
export function decodeHeader(value: string, encoding: string | undefined): string {
	const word = /=\?([^?]*)\?([bq])\?(.*?)\?=(?:[ \t\r\n]+(?==\?[^?]*\?[bq]\?.*?\?=))?/gis;
	return value.replace(word, (_, charset: string, kind: string, text: string) =>
		recode(/b/i.test(kind) ? fromBase64(text) : fromQuotedPrintable(text.replaceAll("_", " ")), charset, encoding),
	);
}
