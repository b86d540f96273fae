import { badUsage, type Command, defineCommand, statusOf } from "@gitplumb/cli";
import { sign } from "@gitplumb/core/internal";

export const command: Command = defineCommand({
	name: "sign-text",
	summary: "Print a signature for standard input, made as gpg.format says",
	usage: ["[<key>]"],
	internal: true,
	// The signing program may ask for a passphrase.
	streams: true,
	options: {},
	async run({ repo, operands: [key, extra], stdin, stdout, context }) {
		if (extra !== undefined) throw badUsage();
		const payload = await stdin.bytes();
		return statusOf(context, () => stdout.write(sign(repo, payload, key)));
	},
});
