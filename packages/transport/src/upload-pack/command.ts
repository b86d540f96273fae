import { badUsage, type Command, defineCommand, flag, integer } from "@gitplumb/cli";
import { openServed } from "../serve/open.js";
import { HTTP_OPTIONS, peerOf, serveOptions } from "../serve/streams.js";
import { serveUploadPack } from "../serve/upload/upload.js";

export const command: Command = defineCommand({
	name: "upload-pack",
	summary: "Serve a clone or a fetch on standard input and output",
	usage: ["[--strict] [--timeout=<n>] [--stateless-rpc] [--advertise-refs] <directory>"],
	standalone: true,
	streams: true,
	deviations: [
		"It offers no sideband-all, packfile-uris, bundle-uri, object-info, promisor-remote or session-id.",
		"It makes every pack itself, whatever uploadpack.packObjectsHook says.",
	],
	options: {
		...HTTP_OPTIONS,
		strict: flag("take <directory> as it is, without trying <directory>/.git or <directory>.git"),
		timeout: integer("n", "give up on a client that is silent for <n> seconds"),
	},
	async run(call) {
		const { context, options, operands } = call;
		if (operands.length !== 1) throw badUsage();
		const peer = await peerOf(call, options.timeout);
		const repo = openServed(context, operands[0] as string, { service: "upload-pack", strict: options.strict });
		await serveUploadPack(repo, peer, serveOptions(context, options)).finally(() => repo.close());
	},
});
