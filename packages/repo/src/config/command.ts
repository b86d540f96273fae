import { badOption, type Call, type Command, defineCommand, fail, type OptionTable } from "@gitplumb/cli";
import { badInput, KeyError } from "@gitplumb/core/internal";
import { edit, renameSection, set } from "./change.js";
import { olderOptions, runOlderForm } from "./older-forms.js";
import {
	allOptions,
	comment,
	displayOptions,
	expectOperands,
	fallback,
	placeOptions,
	typeOptions,
	valueOptions,
} from "./options.js";
import { get, listAll } from "./query.js";
import { ConfigFailure, type Request, Status } from "./request.js";

async function withOwnStatuses(
	{ context }: Pick<Call, "context">,
	isReading: boolean,
	job: () => number | Promise<number>,
): Promise<number> {
	try {
		return await job();
	} catch (error) {
		if (error instanceof ConfigFailure) return fail(context, error.message, error.status);
		if (error instanceof KeyError)
			return fail(context, error, error.incomplete && !isReading ? Status.incompleteKey : Status.invalidKey);
		throw error;
	}
}

function checkCombination({ options }: Request): void {
	const hasPattern = options.value !== undefined;
	if (options["fixed-value"] && !hasPattern) throw badInput("--fixed-value only applies with 'value-pattern'");
	if (options.default !== undefined && (options.all || options.url !== undefined))
		throw badInput("--default= cannot be used with --all or --url=");
	if (options.url !== undefined && (options.all || options.regexp || hasPattern))
		throw badInput("--url= cannot be used with --all, --regexp or --value");
	if (options.append && hasPattern) throw badInput("--append cannot be used with --value=<pattern>");
}

/** `operands` are the names of those that it takes. */
function subcommand(
	name: string,
	summary: string,
	operands: readonly string[],
	options: OptionTable,
	job: (request: Request, first: string, second?: string) => number | Promise<number>,
): Command {
	return defineCommand({
		name: `config ${name}`,
		summary,
		usage: [["[<options>]", ...operands].join(" ")],
		standalone: true,
		parsing: "stop at operand",
		options: { ...placeOptions, ...options },
		run(call) {
			const request = { call, options: call.options as Request["options"] };
			if (name === "set" && call.operands.length === 1)
				throw badOption(`missing value to set to the variable '${call.operands[0]}'`);
			expectOperands(call.operands, operands.length);
			checkCombination(request);
			return withOwnStatuses(call, name === "get", () => job(request, call.operands[0] ?? "", call.operands[1]));
		},
	});
}

const { all, regexp, url, append } = allOptions;

export const command: Command = defineCommand({
	name: "config",
	summary: "Read and change settings",
	usage: ["[<options>] [<name> [<value> [<pattern>]]]"],
	standalone: true,
	parsing: "stop at operand",
	streams: (args) => args.some((word) => /^(-e|(--)?edit)$/.test(word)),
	options: olderOptions,
	subcommands: [
		subcommand("list", "Print every variable", [], displayOptions, listAll),
		subcommand(
			"get",
			"Print a variable's value",
			["<name>"],
			{ all, regexp, url, ...valueOptions, default: fallback, ...displayOptions },
			get,
		),
		subcommand(
			"set",
			"Give a variable a value",
			["<name>", "<value>"],
			{ all, append, ...valueOptions, comment, ...typeOptions },
			set,
		),
		subcommand("unset", "Remove a variable", ["<name>"], { all, ...valueOptions }, set),
		subcommand("rename-section", "Rename a section", ["<old>", "<new>"], {}, renameSection),
		subcommand("remove-section", "Remove a section", ["<name>"], {}, renameSection),
		subcommand("edit", "Open the file in an editor", [], {}, edit),
	],
	run(call) {
		const { options, operands } = call;
		const isReading = Boolean(
			options.get || options["get-all"] || (operands.length === 1 && !options.unset && !options["unset-all"]),
		);
		return withOwnStatuses(call, isReading, () => runOlderForm(call));
	},
});
