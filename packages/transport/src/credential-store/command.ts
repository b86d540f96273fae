import { badUsage, type Command, defineCommand, text } from "@gitplumb/cli";
import { callerOf } from "../client/call.js";
import { readCredential } from "../credentials/input.js";
import { CredentialStore } from "../credentials/store.js";

export const command: Command = defineCommand({
	name: "credential-store",
	summary: "The credential helper that keeps logins in a file",
	usage: ["[--file=<path>] (get | store | erase)"],
	internal: true,
	standalone: true,
	streams: true,
	options: { file: text("path", "use this file in place of ~/.git-credentials") },
	async run(call) {
		const { options, operands, stdin, stdout } = call;
		if (operands.length !== 1) throw badUsage();
		stdout.write(
			new CredentialStore(callerOf(call), options.file).act(operands[0] as string, await readCredential(stdin)),
		);
	},
});
