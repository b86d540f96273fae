import { badOption, badUsage, type Command, defineCommand, flag, optionalText, text } from "@gitplumb/cli";
import { badInput, decodeText, readText, resolvePath } from "@gitplumb/core/internal";
import { DEFAULT_LOG_LENGTH, mergeMessage } from "../message/message.js";

export const command: Command = defineCommand({
	name: "fmt-merge-msg",
	summary: "Print the message for a merge of the heads on standard input, which are listed as in FETCH_HEAD",
	usage: ["[-m <message>] [--into-name <branch>] [--log[=<n>] | --no-log] [-F <file>]"],
	options: {
		log: optionalText("n", `${DEFAULT_LOG_LENGTH}`, "list at most so many commits of each head"),
		summary: optionalText("n", `${DEFAULT_LOG_LENGTH}`, "the same", { hidden: true }),
		message: text("text", "begin with this, in place of the title", { short: "m" }),
		"into-name": text("branch", "name this branch, not the current one"),
		file: text("file", "read the list from a file", { short: "F" }),
		credits: flag("say in comments whose commits are listed, as is the default", { hidden: true }),
	},
	async run({ repo, options, operands, given, context, stdin, stdout }) {
		if (operands.length > 0) throw badUsage();
		const use = given
			.filter((argument) => argument.kind === "option")
			.findLast(({ option }) => option.name === "log" || option.name === "summary");
		const length = use && (use.negated ? "0" : (use.value ?? `${DEFAULT_LOG_LENGTH}`));
		if (length !== undefined && !/^\d+$/.test(length)) throw badOption("option `log' expects a numerical value");
		const { file = "-", message, credits } = options;
		const listing =
			file === "-" ? decodeText(await stdin.bytes()) : readText(repo.files, resolvePath(context.cwd, file));
		if (listing === undefined) throw badInput(`cannot open '${file}': No such file or directory`);
		const log = length === undefined ? undefined : Number(length);
		stdout.write(mergeMessage(repo, listing, { message, log, intoName: options["into-name"], credits }));
	},
});
