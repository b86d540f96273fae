/** Output formats such as `%(objectname) %(path)`. */

import { badInput, decodeText } from "@gitplumb/core/internal";

export type Fields<Item> = Readonly<Record<string, (item: Item) => string | number>>;

export interface TemplateOptions {
	/** The command's name, for messages. */
	readonly command: string;
	/** Whether `%n` and `%x0a` stand for characters, and a stray `%` is an error. */
	readonly escapes: boolean;
}

export function compileTemplate<Item>(
	format: string,
	fields: Fields<Item>,
	{ command, escapes }: TemplateOptions,
): (item: Item) => string {
	const refuse = (problem: string): Error => badInput(`bad ${command} format: ${problem}`);
	const parts = format
		.split(/(%\([^)]*\)?|%x[\da-fA-F]{2}|%[%n]?)/)
		.map((part, i, all): string | Fields<Item>[string] => {
			if (i % 2 === 0) return part;
			if (part === "%%") return "%";
			if (!part.startsWith("%(")) {
				if (!escapes) return part;
				if (part === "%") throw refuse(`element '${all.slice(i + 1).join("")}' does not start with '('`);
				return part === "%n" ? "\n" : decodeText(Uint8Array.of(Number.parseInt(part.slice(2), 16)));
			}
			if (!part.endsWith(")")) throw refuse(`element '${part.slice(1)}' does not end in ')'`);
			const name = part.slice(2, -1);
			if (!Object.hasOwn(fields, name)) throw refuse(part);
			return fields[name] as Fields<Item>[string];
		});
	return (item) => {
		let line = "";
		for (const part of parts) line += typeof part === "string" ? part : part(item);
		return line;
	};
}
