import { type Command, defineCommand, flag } from "@gitplumb/cli";
import { ID_FORMATS, loadConfig } from "@gitplumb/core/internal";
import { type PatchId, PatchIdentifier } from "./identifier.js";

const mode = { group: "mode", final: true };

export const command: Command = defineCommand({
	name: "patch-id",
	summary: "Print an id for each patch on standard input, the same for the same change",
	usage: ["[--stable | --unstable | --verbatim]"],
	options: {
		stable: flag("let the order of the files not count", mode),
		unstable: flag("let it count, as is the default", mode),
		verbatim: flag("as --stable, but let white space count", mode),
	},
	standalone: true,
	async run({ findRepo, context, options, stdin, stdout }) {
		const repo = findRepo();
		const config = repo?.config ?? loadConfig(context);
		const format = repo?.format ?? ID_FORMATS.sha1;
		const chosen =
			(["stable", "unstable", "verbatim"] as const).find((name) => options[name]) ??
			(["verbatim", "stable"] as const).find((name) => config.boolean(`patchid.${name}`));
		const identifier = new PatchIdentifier(context.host, format, chosen ?? "unstable");
		const show = (found: PatchId | undefined): void =>
			found && stdout.line(`${found.patchId} ${found.commit ?? format.zero}`);
		for (let line = await stdin.record("\n"); line !== undefined; line = await stdin.record("\n"))
			show(identifier.add(line));
		show(identifier.end());
	},
});
