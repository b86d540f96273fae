/** `plumb help`. It is plumb's own command and owes Git nothing, so cac reads its arguments. */

import { type Command, defineCommand, flag, manualOf, UsageError } from "@gitplumb/cli";
import { cac } from "cac";
import { commandNames, loadBinary } from "../binaries.js";
import { unknownCommandMessage } from "../suggest.js";
import { USAGE } from "../usage.js";

export const command: Command = defineCommand({
	name: "help",
	summary: "List the commands, or explain one",
	usage: ["[--all] [<command>]"],
	standalone: true,
	parsing: "own",
	options: { all: flag("list every command, as is the default", { short: "a", final: true }) },
	run({ operands, stdout, stderr }) {
		const { args, options } = cac()
			.option("-a, --all", "")
			.parse(["", "", ...operands], { run: false });
		const unknown = Object.keys(options).find((name) => !["--", "a", "all"].includes(name));
		if (unknown !== undefined) throw new UsageError(`error: unknown option \`${unknown}'`, true);
		const [name] = args;
		const binary = name === undefined ? undefined : loadBinary(name);
		if (name === undefined) stdout.write(overview());
		else if (binary) stdout.write(manualOf(binary.command));
		else stderr.write(unknownCommandMessage(name, commandNames()));
		return name === undefined || binary ? 0 : 1;
	},
});

function overview(): string {
	const lines = commandNames().map((name) => `   ${name.padEnd(18)}${loadBinary(name)?.command.summary}\n`);
	return `${USAGE}\n${lines.join("")}\nSee 'plumb help <command>' for a command's options.\n`;
}
