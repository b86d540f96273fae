/** Names, messages and file contents as text that is safe to show: nothing in it can steer a terminal. */

import { encodeText } from "@gitplumb/core/internal";

/** Controls, bytes that are not UTF-8, marks that reorder or hide text, and what XML forbids. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;
const ESCAPES: Readonly<Record<string, string>> = { "\0": "\\0", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

export function replaceUnsafe(text: string, replace: (character: string) => string): string {
	return text.replace(UNSAFE, replace);
}

export function hexByte(byte: number): string {
	return byte.toString(16).padStart(2, "0");
}

export function printable(text: string): string {
	return replaceUnsafe(
		text,
		(character) => ESCAPES[character] ?? Array.from(encodeText(character), (byte) => `\\x${hexByte(byte)}`).join(""),
	);
}

/** At most `limit` characters, the last of which is then an ellipsis. */
export function shortened(text: string, limit: number): string {
	const characters = [...text.slice(0, 2 * limit + 2)];
	return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : text;
}

/** In double quotes, within which a backslash always begins an escape. */
export function quoted(text: string, limit = 200): string {
	return `"${printable(shortened(text, limit).replace(/["\\]/g, "\\$&"))}"`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
	return `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}
