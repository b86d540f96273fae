/**
 * `--parseopt` lends Git's option parser to a shell script. Standard input describes the script's options:
 *
 *     <usage lines>
 *     --
 *     <letter>,<name><flags><hint>   <help>          flags: = value, ? optional value, * hidden, ! no --no-
 */

import {
	type Argument,
	badUsage,
	type Call,
	type DescribedOption,
	formatUsage,
	HelpRequest,
	parseArguments,
	USAGE_STATUS,
	UsageError,
	type UsageItem,
} from "@gitplumb/cli";
import { badInput, shellQuote, trim } from "@gitplumb/core/internal";
import { quotedWords } from "./printer.js";

const SETTINGS = ["keep-dashdash", "stop-at-non-option", "stuck-long"].map((long) => ({
	long,
	short: undefined,
	takes: "nothing" as const,
	negatable: true,
}));

export async function parseopt({ operands, stdin, stdout, stderr }: Call): Promise<number> {
	const separator = operands.indexOf("--");
	const own = parseArguments(operands.slice(1, separator < 0 ? undefined : separator), SETTINGS);
	if (separator < 0 || own.some(({ kind }) => kind !== "option")) throw badUsage();
	const uses = own.filter((argument) => argument.kind === "option");
	const isSet = (name: string): boolean => uses.findLast(({ option }) => option.long === name)?.negated === false;

	const lines: string[] = [];
	for await (const line of stdin.records("\n")) lines.push(line);
	const usageEnd = lines.indexOf("--");
	if (usageEnd < 0) throw badInput("premature end of input");
	if (usageEnd === 0) throw badInput("no usage string given before the `--' separator");
	const items = lines
		.slice(usageEnd + 1)
		.filter((line) => line !== "")
		.map(parseItem);
	const usage = (showHidden = false): string => formatUsage(lines.slice(0, usageEnd), items, showHidden);

	try {
		const given = parseArguments(
			operands.slice(separator + 1),
			items.filter((item) => typeof item === "object"),
			isSet("stop-at-non-option"),
		);
		const options = given.map((argument) => normalized(argument, isSet("stuck-long"))).join("");
		const rest = given.flatMap((argument) =>
			argument.kind === "operand" ||
			(argument.value === "--" && argument.kind === "separator" && isSet("keep-dashdash"))
				? argument.value
				: [],
		);
		stdout.line(`set --${options} --${quotedWords(rest)}`);
		return 0;
	} catch (error) {
		// The script evaluates this output, so help is a command that prints it.
		if (error instanceof HelpRequest) stdout.write(`cat <<\\EOF\n${usage(error.kind === "all")}EOF\n`);
		else if (error instanceof UsageError) stderr.write(`${error.message}\n${error.showsUsage ? usage() : ""}`);
		else throw error;
		return USAGE_STATUS;
	}
}

function parseItem(line: string): UsageItem {
	const [, names, flags = "", hint, help = ""] = /^(?=\S)([^\s*=?!]*)([*=?!]*)(\S*)\s+(.*)$/s.exec(line) ?? [];
	if (names === undefined) return trim(line);
	if (names === "") throw badInput("missing opt-spec before option flags");
	const hasShort = names.length === 1 || names[1] === ",";
	return {
		short: hasShort ? names[0] : undefined,
		long: (hasShort ? names.slice(2) : names) || undefined,
		takes: flags.includes("?") ? "optional value" : flags.includes("=") ? "value" : "nothing",
		negatable: !flags.includes("!"),
		hidden: flags.includes("*"),
		hint,
		help,
	};
}

function normalized(argument: Argument<DescribedOption>, stuckLong: boolean): string {
	if (argument.kind !== "option") return "";
	const { option, negated, value } = argument;
	if (negated) return ` --no-${option.long}`;
	const usesLong = option.long !== undefined && (stuckLong || option.short === undefined);
	const name = usesLong ? `--${option.long}` : `-${option.short}`;
	return value === undefined ? ` ${name}` : ` ${name}${!stuckLong ? " " : usesLong ? "=" : ""}${shellQuote(value)}`;
}
