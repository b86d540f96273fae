/** The kinds of option that a command can declare. A table's key is the long name, or a letter if it has none. */

import { parseInteger } from "@gitplumb/core/internal";
import { badOption } from "./errors.js";
import { describeOption, type OptionSyntax, type OptionUse } from "./parser.js";

export interface OptionSettings extends Pick<OptionSyntax, "claims" | "numeric"> {
	readonly short?: string;
	/** Refuse `--no-<name>`. */
	readonly final?: boolean;
	/** Leave it out of `-h`: it is an old spelling, or one that few need. */
	readonly hidden?: boolean;
	/** Show its value after `=`, for a command with a parser of its own that takes it no other way. */
	readonly stuck?: boolean;
	/** Options with the same group exclude one another. */
	readonly group?: string;
}

export interface Option<Value = unknown> extends OptionSettings {
	readonly help: string;
	/** What its value is called in the help. */
	readonly hint?: string;
	readonly takes: OptionSyntax["takes"];
	/** The option's value after one more use of it. */
	read(use: OptionUse, earlier: Value | undefined): Value | undefined;
}

export type OptionTable = Readonly<Record<string, Option>>;

export type OptionValues<Table extends OptionTable> = {
	readonly [Name in keyof Table]: ReturnType<Table[Name]["read"]>;
};

/** True if given, and false if given with `--no-`. */
export function flag(help: string, settings: OptionSettings = {}): Option<boolean> {
	return { ...settings, help, takes: "nothing", read: ({ negated }) => !negated };
}

/** The last value wins. */
export function text(hint: string, help: string, settings: OptionSettings = {}): Option<string> {
	return { ...settings, help, hint, takes: "value", read: ({ value }) => value };
}

/** Its value has to be stuck to it, as in `--abbrev=8`. Without one it is `fallback`. */
export function optionalText(
	hint: string,
	fallback: string,
	help: string,
	settings: OptionSettings = {},
): Option<string> {
	return {
		...settings,
		help,
		hint,
		takes: "optional value",
		read: ({ value, negated }) => (negated ? undefined : (value ?? fallback)),
	};
}

/** Every value, in order. */
export function list(hint: string, help: string, settings: OptionSettings = {}): Option<string[]> {
	return {
		...settings,
		help,
		hint,
		takes: "value",
		read: ({ value }, earlier = []) => (value === undefined ? [] : [...earlier, value]),
	};
}

export function integer(hint: string, help: string, settings: OptionSettings = {}): Option<number> {
	const read = ({ value, spelled }: OptionUse): number | undefined => {
		if (value === undefined) return undefined;
		const number = parseInteger(value);
		if (number === undefined)
			throw badOption(`${describeOption(spelled)} expects an integer value with an optional k/m/g suffix`);
		return Number(number);
	};
	return { ...settings, help, hint, takes: "value", read };
}

/** `--abbrev[=<n>]`: a number of digits, `"auto"` for the repository's own length, or `"full"`. */
export function abbreviation(help: string): Option<number | "auto" | "full"> {
	const read = ({ value, negated, spelled }: OptionUse): number | "auto" | "full" => {
		if (value === undefined) return negated ? "full" : "auto";
		if (!/^[+-]?\d+$/.test(value)) throw badOption(`${describeOption(spelled)} expects a numerical value`);
		return Number(value) || "full";
	};
	return { help, hint: "n", takes: "optional value", read };
}
