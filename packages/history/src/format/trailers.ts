/** `%(trailers)`: the lines such as `Signed-off-by: …` in the last paragraph of a message. */

import { currentIdentity, parseBoolean, type Repository } from "@gitplumb/core/internal";

const TRAILER = /^([A-Za-z0-9-]+)[ \t]*:(.*)$/s;
export const WRITTEN_BY_GIT: RegExp = /^(Signed-off-by: |\(cherry picked from commit )/;
const SWITCHES = ["only", "unfold", "keyonly", "valueonly"];

/** An option's name, and its value if it has one. */
export type PlaceholderOption = readonly [name: string, value: string | undefined];

/** Each item with the indented lines that continue it. Prose may be mixed in if Git itself wrote one of them. */
function trailerBlock(message: string): string[] {
	const paragraphs = message.trim().split(/\n(?:[ \t\r]*\n)+/);
	const items = paragraphs.length > 1 ? (paragraphs.at(-1) as string).split(/\n(?![ \t])/) : [];
	const trailers = items.filter((item) => TRAILER.test(item) || WRITTEN_BY_GIT.test(item)).length;
	const isBlock =
		trailers === items.length || (items.some((item) => WRITTEN_BY_GIT.test(item)) && trailers * 4 >= items.length);
	return isBlock ? items : [];
}

/** The values of the trailers with that key, each on one line. */
export function trailerValues(message: string, wanted: string): string[] {
	return trailerBlock(message).flatMap((item) => {
		const [, key, text = ""] = TRAILER.exec(item) ?? [];
		return key?.toLowerCase() === wanted.toLowerCase() ? text.replace(/\n\s*/g, " ").trim() : [];
	});
}

export function signoffLine(repo: Repository): string {
	const { name, email } = currentIdentity(repo, "committer", "strict");
	return `Signed-off-by: ${name} <${email}>`;
}

/** Adds a line to the trailers, or begins a paragraph of them. The last line is not repeated. */
export function withTrailer(text: string, line: string): string {
	if (text === "") return `\n\n${line}\n`;
	const message = text.endsWith("\n") ? text : `${text}\n`;
	if (trailerBlock(message).length === 0 || message.endsWith("\n\n"))
		return `${message}${message.endsWith("\n\n") ? "" : "\n"}${line}\n`;
	return message.endsWith(`\n${line}\n`) ? message : `${message}${line}\n`;
}

/** Returns nothing if an option is unknown. */
export function formatTrailers(message: string, options: readonly PlaceholderOption[]): string | undefined {
	if (options.some(([name]) => ![...SWITCHES, "key", "separator", "key_value_separator"].includes(name)))
		return undefined;
	if (options.some(([name, value]) => name === "key" && value === undefined)) return undefined;
	const items = trailerBlock(message);
	if (options.length === 0) return items.map((item) => `${item}\n`).join("");
	const last = new Map(options);
	const isOn = (name: string): boolean => last.has(name) && parseBoolean(last.get(name) ?? null) === true;
	const keys = options.flatMap(([name, value = ""]) => (name === "key" ? value.replace(/:$/, "").toLowerCase() : []));
	const skipsProse = last.has("only") ? isOn("only") : keys.length > 0;
	const shown = items.flatMap((item) => {
		const [, key, text = ""] = TRAILER.exec(item) ?? [];
		if (key === undefined) return skipsProse ? [] : item;
		if (keys.length > 0 && !keys.includes(key.toLowerCase())) return [];
		const value = (isOn("unfold") ? text.replace(/\n\s*/g, " ") : text).trim();
		return [isOn("valueonly") ? [] : key, isOn("keyonly") ? [] : value]
			.flat()
			.join(last.get("key_value_separator") ?? ": ");
	});
	const separator = last.get("separator");
	return separator === undefined ? shown.map((line) => `${line}\n`).join("") : shown.join(separator);
}
