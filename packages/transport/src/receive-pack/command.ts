import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { openServed } from "../serve/open.js";
import { serveReceivePack } from "../serve/receive/receive.js";
import { HTTP_OPTIONS, peerOf, serveOptions } from "../serve/streams.js";

export const command: Command = defineCommand({
	name: "receive-pack",
	summary: "Take a push on standard input and output, and run its hooks",
	usage: ["[--quiet] [--stateless-rpc] [--advertise-refs] <directory>"],
	standalone: true,
	streams: true,
	lacks: ["--skip-connectivity-check"],
	deviations: [
		"It does not offer signed pushes, whatever receive.certNonceSeed says.",
		"The pre-receive hook hears only of the updates that have a proper name and all their objects.",
	],
	options: { ...HTTP_OPTIONS, quiet: flag("send no progress", { short: "q" }) },
	async run(call) {
		const { context, options, operands } = call;
		if (operands.length !== 1)
			throw badUsage(operands.length > 1 ? "too many arguments" : "you must specify a directory");
		const peer = await peerOf(call);
		const repo = openServed(context, operands[0] as string, { service: "receive-pack" });
		await serveReceivePack(repo, peer, { ...serveOptions(context, options), quiet: options.quiet }).finally(() =>
			repo.close(),
		);
	},
});
