/** The arguments of `inspect` and `graph`. These owe Git nothing, so cac reads them, by the command's own table. */

import { badOption, HelpRequest, type OptionTable, type OptionValues, UsageError } from "@gitplumb/cli";
import { cac } from "cac";

/** cac would turn the id `0012345` into a number. No argument holds a NUL, so one in front keeps each a string. */
const SHIELD = "\0";

export function readArguments<Table extends OptionTable>(
	words: readonly string[],
	table: Table,
): { options: OptionValues<Table>; operands: string[] } {
	const end = words.includes("--") ? words.indexOf("--") : words.length;
	const parser = cac();
	const byName = new Map(Object.entries(table));
	for (const [name, { short, takes }] of byName) {
		parser.option(`${short ? `-${short}, ` : ""}--${name}${takes === "nothing" ? "" : " [value]"}`, "");
	}
	const shielded = words.slice(0, end).map((word) => {
		if (!/^-./s.test(word)) return SHIELD + word;
		if (word === "-h" || word === "--help") throw new HelpRequest(word === "-h" ? "usage" : "manual");
		const [, letter, negation, long = "", value] = /^-(\w)$|^--(no-)?([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
		const option = letter ? Object.values(table).find(({ short }) => short === letter) : byName.get(long);
		// A short option's value may be stuck to it, as in `-n3`.
		const stuck = Object.values(table).find(({ short, takes }) => short === word[1] && takes === "value");
		if (!option && stuck) return `-${stuck.short}=${SHIELD}${word.slice(2)}`;
		if (!option) throw new UsageError(`error: unknown option \`${word.replace(/^--?/, "")}'`, true);
		if (value === undefined)
			return option.takes === "optional value" && !negation ? `${word}=${SHIELD}${SHIELD}` : word;
		if (option.takes === "nothing" || negation) throw badOption(`option \`${negation ?? ""}${long}' takes no value`);
		return `--${long}=${SHIELD}${value}`;
	});
	const { args, options } = parser.parse(["", "", ...shielded], { run: false });
	const values = [...byName].map(([name, option]) => {
		const given: unknown = [options[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())]].flat().at(-1);
		if (given === undefined) return [name, undefined];
		if (given === true && option.takes === "value") throw badOption(`option \`${name}' requires a value`);
		const value = typeof given === "string" && given !== SHIELD + SHIELD ? given.slice(1) : undefined;
		const syntax = { long: name, short: option.short, takes: option.takes, negatable: true };
		const use = {
			kind: "option",
			option: syntax,
			value,
			negated: given === false,
			claimed: [],
			spelled: `--${name}`,
		} as const;
		return [name, option.read(use, undefined)];
	});
	return {
		options: Object.fromEntries(values),
		operands: [...args.map((word) => word.slice(1)), ...words.slice(end + 1)],
	};
}
