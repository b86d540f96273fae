import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { commentPrefix, decodeText, loadConfig } from "@gitplumb/core/internal";
import { commentLines, stripspace } from "./index.js";

const mode = { group: "mode", final: true };

export const command: Command = defineCommand({
	name: "stripspace",
	summary: "Tidy the white space of a message on standard input",
	usage: ["[-s | --strip-comments]", "[-c | --comment-lines]"],
	standalone: true,
	options: {
		"strip-comments": flag("drop comment lines too", { ...mode, short: "s" }),
		"comment-lines": flag("turn every line into a comment instead", { ...mode, short: "c" }),
	},
	async run({ options, operands, context, findRepo, stdin, stdout }) {
		if (operands.length > 0) throw badUsage();
		const needsPrefix = options["strip-comments"] || options["comment-lines"];
		const comment = needsPrefix ? commentPrefix(findRepo()?.config ?? loadConfig(context)) : undefined;
		const text = decodeText(await stdin.bytes());
		stdout.write(options["comment-lines"] ? commentLines(text, comment) : stripspace(text, { comment }));
	},
});
