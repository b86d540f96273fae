/** `%(trailers)`: the lines such as `Signed-off-by: …` in the last paragraph of a message. */

import { type Config, currentIdentity, parseBoolean, type Repository } from "@gitplumb/core/internal";
import { separatorAfter, splitAtTrailers, trailerSyntax, trailersIn } from "./trailer-block.js";

const SWITCHES = ["only", "unfold", "keyonly", "valueonly"];

/** An option's name, and its value if it has one. */
export type PlaceholderOption = readonly [name: string, value: string | undefined];

function unfolded(value: string): string {
	return value.replace(/\n\s*/g, " ").trim();
}

/** The values of the trailers with that key, each on one line. Here even a first paragraph may hold them. */
export function trailerValues(config: Config, message: string, wanted: string): string[] {
	const syntax = trailerSyntax(config);
	return trailersIn(splitAtTrailers(`\n${message}`, syntax)[1], syntax)
		.filter(({ key }) => key?.toLowerCase() === wanted.toLowerCase())
		.map(({ value }) => unfolded(value));
}

export function signoffLine(repo: Repository): string {
	const { name, email } = currentIdentity(repo, "committer", "strict");
	return `Signed-off-by: ${name} <${email}>`;
}

/** Adds a line to the trailers, or begins a paragraph of them. The last line is not repeated. */
export function withTrailer(config: Config, text: string, line: string): string {
	if (text === "") return `\n\n${line}\n`;
	const message = text.endsWith("\n") ? text : `${text}\n`;
	if (splitAtTrailers(message, trailerSyntax(config))[1] === "" || message.endsWith("\n\n"))
		return `${message}${message.endsWith("\n\n") ? "" : "\n"}${line}\n`;
	return message.endsWith(`\n${line}\n`) ? message : `${message}${line}\n`;
}

/** Returns nothing if an option is unknown. */
export function formatTrailers(
	config: Config,
	message: string,
	options: readonly PlaceholderOption[],
): string | undefined {
	if (options.some(([name]) => ![...SWITCHES, "key", "separator", "key_value_separator"].includes(name)))
		return undefined;
	if (options.some(([name, value]) => name === "key" && value === undefined)) return undefined;
	const syntax = trailerSyntax(config);
	const [, block] = splitAtTrailers(message, syntax);
	if (options.length === 0) return block;
	const last = new Map(options);
	const isOn = (name: string): boolean => last.has(name) && parseBoolean(last.get(name) ?? null) === true;
	const keys = options.flatMap(([name, value = ""]) => (name === "key" ? value.replace(/:$/, "").toLowerCase() : []));
	const skipsProse = last.has("only") ? isOn("only") : keys.length > 0;
	const shown = trailersIn(block, syntax).flatMap(({ key, value }) => {
		if (key === undefined) return skipsProse ? [] : last.has("separator") ? value.trimEnd() : value;
		if (keys.length > 0 && !keys.includes(key.toLowerCase())) return [];
		return [isOn("valueonly") ? [] : key, isOn("keyonly") ? [] : isOn("unfold") ? unfolded(value) : value]
			.flat()
			.join(last.get("key_value_separator") ?? separatorAfter(key, syntax));
	});
	const separator = last.get("separator");
	return separator === undefined ? shown.map((line) => `${line}\n`).join("") : shown.join(separator);
}
