import { type Command, defineCommand } from "@gitplumb/cli";
import { decodeText } from "@gitplumb/core/internal";
import { addTrailers } from "../format/add-trailers.js";

export const command: Command = defineCommand({
	name: "add-trailers",
	summary: "Add lines such as Signed-off-by to the end of the message on standard input",
	usage: ["<key>(=|:)<value>..."],
	internal: true,
	standalone: true,
	options: {},
	async run({ operands, stdin, stdout }) {
		stdout.write(addTrailers(decodeText(await stdin.bytes()), operands));
	},
});
