import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { updateServerInfo } from "./index.js";

export const command: Command = defineCommand({
	name: "update-server-info",
	summary: "List the refs and packs in the files that a plain web server offers",
	usage: ["[-f]"],
	options: { force: flag("write the files even if they are current", { short: "f" }) },
	run({ repo, options, operands }) {
		if (operands.length > 0) throw badUsage();
		updateServerInfo(repo, options);
	},
});
