import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { upstreamReport } from "../branches/upstream.js";

export const command: Command = defineCommand({
	name: "upstream-status",
	summary: "Say how a branch, by default the current one, stands to its upstream",
	usage: ["[<branch>]"],
	internal: true,
	options: {},
	run({ repo, operands: [branch = repo.refs.currentBranch(), extra], stdout }) {
		if (extra !== undefined) throw badUsage();
		if (branch !== undefined) stdout.write(upstreamReport(repo, branch));
	},
});
