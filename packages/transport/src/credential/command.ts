import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { callerOf } from "../client/call.js";
import { CAPABILITIES, formatCredential } from "../credentials/credential.js";
import { readCredential } from "../credentials/input.js";
import { Keyring } from "../credentials/keyring.js";

export const command: Command = defineCommand({
	name: "credential",
	summary: "Get a login from the credential helpers or the user, or tell the helpers whether one worked",
	usage: ["(fill | approve | reject | capability)"],
	standalone: true,
	streams: true,
	deviations: ["No message shows a user's name or a line of a description, since either may be a secret."],
	options: {},
	async run(call) {
		const { operands, stdin, stdout } = call;
		const [action = ""] = operands;
		if (operands.length !== 1 || !/^(fill|approve|reject|capability)$/.test(action)) throw badUsage();
		if (action === "capability") return stdout.line(["version 0", ...CAPABILITIES].join("\ncapability "));
		const keyring = new Keyring(callerOf(call), await readCredential(stdin));
		if (action === "approve") keyring.approve(keyring.place);
		else if (action === "reject") keyring.reject(keyring.place);
		else stdout.write(formatCredential(keyring.fill(), keyring.allowsCr));
	},
});
