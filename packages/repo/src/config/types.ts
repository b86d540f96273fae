/** `--type`: values in their canonical spelling. */

import { badOption } from "@gitplumb/cli";
import {
	badEntry,
	badInput,
	booleanOf,
	type ConfigEntry,
	type Context,
	clockOf,
	integerOf,
	parseBoolean,
	parseBooleanWord,
	parseColor,
	parseExpiry,
	pathOf,
	rewording,
	stringOf,
} from "@gitplumb/core/internal";
import type { Request } from "./request.js";

const NEVER_EXPIRES = "18446744073709551615";

/** Returns nothing for an optional path that does not exist. */
type Canonicalize = (entry: ConfigEntry, context: Context) => string | null | undefined;

const TYPES: Readonly<Record<string, Canonicalize>> = {
	bool: (entry) => `${booleanOf(entry)}`,
	int: (entry) => `${integerOf(entry)}`,
	"bool-or-int": (entry) => `${parseBooleanWord(entry.value) ?? integerOf(entry, 32)}`,
	"bool-or-str": ({ value }) => `${parseBoolean(value) ?? value}`,
	path: (entry, context) => pathOf(context, entry),
	color: (entry) =>
		rewording(
			() => parseColor(stringOf(entry)),
			(error) => (error.code === "BAD_INPUT" ? badEntry(entry, error.message) : error),
		),
	"expiry-date"(entry, context) {
		const time = parseExpiry(stringOf(entry), clockOf(context));
		if (time === undefined) throw badEntry(entry, `'${entry.value}' for '${entry.key}' is not a valid timestamp`);
		return Number.isFinite(time) ? `${time}` : NEVER_EXPIRES;
	},
};

export function chosenType({ call }: Request): string | undefined {
	let chosen: string | undefined;
	for (const use of call.given) {
		if (use.kind !== "option" || (use.option.name !== "type" && !Object.hasOwn(TYPES, use.option.name))) continue;
		const type = use.option.name === "type" ? use.value : use.option.name;
		if (type !== undefined && !Object.hasOwn(TYPES, type)) throw badInput(`unrecognized --type argument, ${type}`);
		if (type !== undefined && (chosen ?? type) !== type) throw badOption("only one type at a time");
		chosen = type;
	}
	return chosen;
}

export function canonicalValue(
	entry: ConfigEntry,
	type: string | undefined,
	context: Context,
): string | null | undefined {
	return type === undefined ? entry.value : TYPES[type]?.(entry, context);
}

/** An entry for a value that comes from the command line. */
export function typedEntry(key: string, value: string): ConfigEntry {
	return { key, value, scope: "command", origin: { type: "command line", name: "" }, line: 0 };
}
