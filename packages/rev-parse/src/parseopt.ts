/** `--parseopt` lends Git's option parser to a shell script, whose options standard input describes. */

import {
	type Argument,
	badUsage,
	type Call,
	type DescribedOption,
	formatUsage,
	HelpRequest,
	parseArguments,
	parseOptionSpec,
	USAGE_STATUS,
	UsageError,
} from "@gitplumb/cli";
import { shellQuote } from "@gitplumb/core/internal";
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
	const spec = parseOptionSpec(lines);
	const { items } = spec;
	const usage = (showHidden = false): string => formatUsage(spec.usage, items, showHidden);

	try {
		const given = parseArguments(
			operands.slice(separator + 1),
			items.filter((item) => typeof item === "object"),
			isSet("stop-at-non-option") ? "stop at operand" : undefined,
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
		else if (error instanceof UsageError && error.message.startsWith("error: ambiguous")) {
			stderr.line(error.message);
			stdout.write(`cat <<\\EOF\n${usage()}EOF\n`);
		} else if (error instanceof UsageError) stderr.write(`${error.message}\n${error.showsUsage ? usage() : ""}`);
		else throw error;
		return USAGE_STATUS;
	}
}

function normalized(argument: Argument<DescribedOption>, stuckLong: boolean): string {
	if (argument.kind !== "option") return "";
	const { option, negated, value } = argument;
	if (negated) return ` --no-${option.long}`;
	const usesLong = option.long !== undefined && (stuckLong || option.short === undefined);
	const name = usesLong ? `--${option.long}` : `-${option.short}`;
	return value === undefined ? ` ${name}` : ` ${name}${!stuckLong ? " " : usesLong ? "=" : ""}${shellQuote(value)}`;
}
