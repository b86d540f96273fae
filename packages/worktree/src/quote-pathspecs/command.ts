import { type Command, defineCommand } from "@gitplumb/cli";
import { shellQuote } from "@gitplumb/core/internal";
import { givenPathspecs, pathspecFileOptions } from "../staging/lists.js";

export const command: Command = defineCommand({
	name: "quote-pathspecs",
	summary: "Print the pathspecs in a file as words for the shell, which cannot read a list that has NULs in it",
	usage: ["--pathspec-from-file=<file> [--pathspec-file-nul]"],
	internal: true,
	options: pathspecFileOptions,
	async run(call) {
		call.stdout.line((await givenPathspecs(call)).map(shellQuote).join(" "));
	},
});
