/**
 * Commits and tags share one layout: header lines, an empty line, and a message.
 *
 *     <name> SP <value> LF
 *     SP <more of the same value> LF
 *     LF
 *     <message>
 */

import { decodeText, encodeText } from "../text/encoding.js";

export interface Header {
	readonly name: string;
	/** With a newline wherever the header continued. A name that stands alone has no value. */
	readonly value: string | undefined;
}

export interface HeadedText {
	/** Every header, known or not, in its order. */
	readonly headers: readonly Header[];
	/** Absent if the object ends without the empty line. */
	readonly message: string | undefined;
}

export function parseHeaders(data: Uint8Array): HeadedText {
	const text = decodeText(data);
	const gap = text.indexOf("\n\n");
	const head = gap < 0 ? text.replace(/\n$/, "") : text.slice(0, gap);
	const headers = head.split(/\n(?! )/).map((line): Header => {
		const space = line.indexOf(" ");
		if (space < 0) return { name: line, value: undefined };
		return { name: line.slice(0, space), value: line.slice(space + 1).replaceAll("\n ", "\n") };
	});
	return { headers, message: gap < 0 ? undefined : text.slice(gap + 2) };
}

export function formatHeaders({ headers, message }: HeadedText): Uint8Array {
	const lines = headers.map(
		({ name, value }) => `${name}${value === undefined ? "" : ` ${value.replaceAll("\n", "\n ")}`}\n`,
	);
	return encodeText(lines.join("") + (message === undefined ? "" : `\n${message}`));
}

export function headerValue({ headers }: HeadedText, name: string): string | undefined {
	return headers.find((header) => header.name === name)?.value;
}
