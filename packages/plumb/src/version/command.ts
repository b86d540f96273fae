import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import manifest from "../../package.json";

export const command: Command = defineCommand({
	name: "version",
	summary: "Print plumb's version",
	usage: [""],
	standalone: true,
	options: {},
	run({ operands, stdout }) {
		if (operands.length > 0) throw badUsage();
		stdout.line(`plumb version ${manifest.version}`);
	},
});
