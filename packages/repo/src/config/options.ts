import { badOption, flag, type OptionTable, text } from "@gitplumb/cli";

export const placeOptions = {
	global: flag("use the user's own file"),
	system: flag("use the file for the whole machine"),
	local: flag("use the repository's file"),
	worktree: flag("use this worktree's file"),
	file: text("file", "use this file, or - for standard input", { short: "f" }),
	blob: text("blob", "read this blob"),
};

const shorthand = { final: true };

export const typeOptions = {
	type: text("type", "bool, int, bool-or-int, bool-or-str, path, expiry-date or color", { short: "t" }),
	bool: flag("the same as --type=bool", shorthand),
	int: flag("the same as --type=int", shorthand),
	"bool-or-int": flag("the same as --type=bool-or-int", shorthand),
	"bool-or-str": flag("the same as --type=bool-or-str", shorthand),
	path: flag("the same as --type=path", shorthand),
	"expiry-date": flag("the same as --type=expiry-date", shorthand),
};

export const displayOptions = {
	null: flag("end each value with NUL, and its name with a newline", { short: "z" }),
	"name-only": flag("print names without values"),
	"show-names": flag("print names before values"),
	"show-origin": flag("say which file each value is from"),
	"show-scope": flag("say which level each value is from"),
	includes: flag("follow includes, even in a single file"),
	...typeOptions,
};

export const valueOptions = {
	value: text("pattern", "only values that match this regular expression, or after ! do not"),
	"fixed-value": flag("the pattern is the exact value"),
};

export const comment = text("text", "put this comment at the end of the line");
export const fallback = text("value", "print this if the variable is not set");

/** The table for all of `config`'s forms. Each takes only part of it. */
export const allOptions = {
	...placeOptions,
	...displayOptions,
	...valueOptions,
	comment,
	default: fallback,
	all: flag("take every value of the variable"),
	regexp: flag("the name is a regular expression"),
	url: text("url", "take the value that fits this URL best"),
	append: flag("add a value to those that the variable has"),
} satisfies OptionTable;

export function expectOperands(operands: readonly string[], least: number, most: number = least): void {
	if (operands.length >= least && operands.length <= most) return;
	throw badOption(`wrong number of arguments, should be ${least === most ? least : `from ${least} to ${most}`}`);
}
