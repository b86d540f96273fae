import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { requireCommit } from "../commits.js";
import { printCommitSummary } from "../format/summary.js";

export const command: Command = defineCommand({
	name: "commit-summary",
	summary: "Tell of a commit that has just been made on the current branch",
	usage: ["[--root] [--date] <commit>"],
	internal: true,
	options: { root: flag("it is the branch's first"), date: flag("show when it was authored") },
	run({ repo, options, operands: [name, extra], stdout }) {
		if (name === undefined || extra !== undefined) throw badUsage();
		printCommitSummary(repo, requireCommit(repo, name), stdout, options);
	},
});
