import { type Command, defineCommand, list } from "@gitplumb/cli";
import { commentPrefix, decodeText, loadConfig } from "@gitplumb/core/internal";
import { addTrailers } from "../format/add-trailers.js";
import { splitOffComments } from "../format/trailer-block.js";
import { withTrailer } from "../format/trailers.js";

export const command: Command = defineCommand({
	name: "add-trailers",
	summary: "Add lines such as Signed-off-by to the end of the message on standard input",
	usage: ["[--trailer=<key>(=|:)<value>]... [<line>...]"],
	internal: true,
	standalone: true,
	options: { trailer: list("trailer", "after the lines, add this as the trailer.* settings say") },
	async run({ options, operands, context, findRepo, stdin, stdout }) {
		const repo = findRepo();
		const config = repo?.config ?? loadConfig(context);
		const [message, comments] = splitOffComments(decodeText(await stdin.bytes()), commentPrefix(config));
		const text = operands.reduce((grown, line) => withTrailer(config, grown, line), message) + comments;
		stdout.write(options.trailer?.length ? addTrailers(repo?.context ?? context, config, text, options.trailer) : text);
	},
});
