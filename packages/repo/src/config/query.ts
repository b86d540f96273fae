/** Reading: `list`, `get`, and the questions about colour. */

import {
	attempt,
	badInput,
	type ConfigEntry,
	checkKey,
	compileRegex,
	entriesForUrl,
	lowerAscii,
	PlumbError,
	parseBoolean,
	parseColor,
	parseColorWhen,
	quotePath,
	splitKey,
	stringOf,
} from "@gitplumb/core/internal";
import { Place } from "./place.js";
import { ConfigFailure, type Request, Status, valueTest } from "./request.js";
import { canonicalValue, chosenType, typedEntry } from "./types.js";

/** Returns nothing for an entry that counts as absent. `separator` goes between a name and its value. */
function formatEntry(
	request: Request,
	place: Place,
	entry: ConfigEntry,
	separator: string | undefined,
): string | undefined {
	const { options } = request;
	const value = options["name-only"] ? null : canonicalValue(entry, chosenType(request), place.context);
	if (value === undefined) return undefined;
	const { origin, scope } = entry;
	const labels = [
		options["show-scope"] && scope,
		options["show-origin"] && `${origin.type}:${options.null ? origin.name : quotePath(origin.name)}`,
	];
	const name = separator === undefined ? "" : entry.key + (value === null ? "" : options.null ? "\n" : separator);
	return (
		labels.map((label) => (label ? label + (options.null ? "\0" : "\t") : "")).join("") +
		name +
		(value ?? "") +
		(options.null ? "\0" : "\n")
	);
}

export async function listAll(request: Request): Promise<number> {
	const place = new Place(request);
	const entries = await place.read();
	if (!entries) throw new PlumbError("IO", `unable to read config file '${place.file}': No such file or directory`);
	chosenType(request);
	// A value that does not fit the type is left out.
	for (const entry of entries) attempt(() => request.call.stdout.write(formatEntry(request, place, entry, "=") ?? ""));
	return 0;
}

export async function get(request: Request, name: string): Promise<number> {
	const { options, call } = request;
	const place = new Place(request);
	if (name === "" && chosenType(request) === "color") return getColor(request, name, options.default);
	const hasName = options.regexp ? namePattern(name) : undefined;
	const key = hasName || options.url !== undefined ? name : checkKey(name);
	const hasValue = valueTest(request);
	const all = (await place.read()) ?? [];
	const entries =
		options.url === undefined
			? all.filter((entry) => (hasName?.test(entry.key) ?? entry.key === key) && (hasValue?.(entry.value) ?? true))
			: forUrl(all, name, options.url);
	const isSection = options.url !== undefined && !name.includes(".");
	const format = (entry: ConfigEntry): string | [] =>
		formatEntry(request, place, entry, options["show-names"] || isSection ? " " : undefined) ?? [];
	const found = entries.flatMap(format);
	const lines =
		found.length === 0 && options.default !== undefined ? [typedEntry(key, options.default)].flatMap(format) : found;
	for (const line of options.all || isSection ? lines : lines.slice(-1)) call.stdout.write(line);
	return lines.length > 0 ? 0 : 1;
}

/** Only a subsection has capitals, so the pattern's first and last parts lose theirs. */
function namePattern(text: string): RegExp {
	const pattern = compileRegex(text.replace(/^[^.]*|[^.]*$/g, lowerAscii));
	if (!pattern) throw new ConfigFailure(Status.invalidPattern, `invalid key pattern: ${text}`);
	return pattern;
}

function forUrl(entries: readonly ConfigEntry[], name: string, url: string): ConfigEntry[] {
	const [section = "", variable] = lowerAscii(name).split(".");
	return entriesForUrl(entries, section, url).filter(
		({ key }) => variable === undefined || splitKey(key).name === variable,
	);
}

export async function getColor(request: Request, name: string, fallback = ""): Promise<number> {
	const entry = (await new Place(request).read())?.findLast(({ key }) => key === name);
	request.call.stdout.write(parseColor(entry ? stringOf(entry) : fallback));
	return 0;
}

export async function getColorSetting(request: Request, name: string, terminal: string | undefined): Promise<number> {
	const { stdout, context } = request.call;
	const entries = (await new Place(request).read()) ?? [];
	const keys = [name, ...(name === "color.diff" ? ["diff.color"] : []), "color.ui"];
	const [entry] = keys.flatMap((wanted) => entries.findLast(({ key }) => key === wanted) ?? []);
	const isTerminal = terminal === undefined ? stdout.isTerminal : parseBoolean(terminal);
	if (isTerminal === undefined) throw badInput(`bad boolean config value '${terminal}' for 'command line'`);
	const when = parseColorWhen(entry?.value ?? null);
	const isColored = when === "always" || (when === "auto" && isTerminal && (context.env.TERM ?? "dumb") !== "dumb");
	if (terminal !== undefined) stdout.line(`${isColored}`);
	return terminal !== undefined || isColored ? 0 : 1;
}
