/** A command's declaration. Its parsing, its help and its pages in the docs all come from this. */

import type { Call } from "./call.js";
import { badOption } from "./errors.js";
import type { Option, OptionTable } from "./options.js";
import { type Argument, describeOption, type OptionUse, type Parsing, parseArguments } from "./parser.js";
import { type DescribedOption, formatUsage } from "./usage.js";

/** An exit status. Nothing means success. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that returns nothing has the type void
export type Outcome = number | void;

export interface Declaration<Table extends OptionTable> {
	/** For a subcommand, both words: `reflog expire`. */
	readonly name: string;
	readonly summary: string;
	/** What may follow the name, a line for each form. */
	readonly usage: readonly string[];
	readonly options: Table;
	/** Git's options that are refused by name: `"-p"`, `"--stat"`. */
	readonly lacks?: readonly string[];
	/** How it differs from Git's on purpose, a sentence each. */
	readonly deviations?: readonly string[];
	/** It serves the porcelain scripts, is not listed, and may change in any release. */
	readonly internal?: boolean;
	/** Whether its output goes through the pager on a terminal. */
	readonly paged?: boolean;
	/** It may go on without end or talk to the user, so the command server leaves it to a process of its own. */
	readonly streams?: boolean | ((args: readonly string[]) => boolean);
	/** Whether it can also run outside a repository. */
	readonly standalone?: boolean;
	/** `"own"` leaves every argument as an operand, for a command that does not follow gitcli(7). */
	readonly parsing?: Parsing | "own";
	/** Chosen by the first argument. If that names none, the command itself runs. */
	readonly subcommands?: readonly Command[];
	run(call: Call<Table>): Outcome | Promise<Outcome>;
}

export type Command = Declaration<OptionTable>;

/** All that describes a command. A script has this much too. */
export type Description = Omit<Command, "run">;

export function defineCommand<Table extends OptionTable>(declaration: Declaration<Table>): Command {
	return declaration as Declaration<OptionTable>;
}

export interface DeclaredOption<Name extends string = string> extends DescribedOption, Pick<Option, "read" | "group"> {
	/** Its key in the command's table. */
	readonly name: Name;
}

export function declaredOptions({ options }: Description): DeclaredOption[] {
	return Object.entries(options).map(([name, option]) => ({
		...option,
		name,
		long: name.length > 1 ? name : undefined,
		short: name.length > 1 ? option.short : name,
		negatable: !option.final,
	}));
}

function lackedOptions({ lacks = [], name: command }: Command): DeclaredOption[] {
	return lacks.map((name) => ({
		name,
		help: "",
		long: name.startsWith("--") ? name.slice(2) : undefined,
		short: name.startsWith("--") ? undefined : name.slice(1),
		takes: "optional value",
		negatable: false,
		read({ spelled }: OptionUse): never {
			throw badOption(`${describeOption(spelled)} is not supported by plumb ${command}`);
		},
	}));
}

export interface ParsedCommandLine {
	readonly given: readonly Argument<DeclaredOption>[];
	readonly values: Readonly<Record<string, unknown>>;
}

export function parseCommandLine(command: Command, args: readonly string[]): ParsedCommandLine {
	const values: Record<string, unknown> = {};
	if (command.parsing === "own") {
		if (args.length === 1 && /^(-h|--help|--help-all)$/.test(args[0] as string)) parseArguments(args, []);
		return { given: args.map((value) => ({ kind: "operand", value })), values };
	}
	const options = [...declaredOptions(command), ...lackedOptions(command)];
	const given = parseArguments(args, options, command.parsing);
	const chosen = new Map<string, OptionUse<DeclaredOption>>();
	for (const use of given.filter((argument) => argument.kind === "option")) {
		const { name, group, read } = use.option;
		const rival = group === undefined ? undefined : chosen.get(group);
		if (rival && rival.option.name !== name)
			throw badOption(`options '${use.spelled}' and '${rival.spelled}' cannot be used together`);
		if (group !== undefined) chosen.set(group, use);
		values[name] = read(use, values[name]);
	}
	return { given, values };
}

export function usageLines(command: Description): string[] {
	const own = command.usage.map((form) => `plumb ${command.name} ${form}`.trimEnd());
	return [...own, ...(command.subcommands ?? []).flatMap(usageLines)];
}

export function usageOf(command: Description, showHidden = false): string {
	return formatUsage(usageLines(command), declaredOptions(command), showHidden);
}

/** What `--help` and `plumb help <command>` print. */
export function manualOf(command: Description): string {
	const section = (heading: string, lines: readonly string[]): string =>
		lines.length > 0 ? `${heading}\n${lines.map((line) => `    ${line}\n`).join("")}\n` : "";
	return [
		`plumb ${command.name}: ${command.summary}\n\n`,
		usageOf(command, true),
		section("Options of Git's that are not supported:", command.lacks?.join(" ").match(/\S.{0,74}(?= |$)/g) ?? []),
		section("Unlike Git:", command.deviations ?? []),
		...(command.subcommands ?? []).map(manualOf),
	].join("");
}
