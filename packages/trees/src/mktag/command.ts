import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { mktag } from "./index.js";

export const command: Command = defineCommand({
	name: "mktag",
	summary: "Check the tag on standard input, store it and print its id",
	usage: ["[--no-strict]"],
	options: { strict: flag("take warnings for errors, as is the default") },
	async run({ repo, options, operands, stdin, stdout }) {
		if (operands.length > 0) throw badUsage();
		stdout.line(mktag(repo, await stdin.bytes(), options));
	},
});
