import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { autoSetup, startCommit } from "../branches/start-point.js";

export const command: Command = defineCommand({
	name: "branch-start",
	summary: "Print the commit at which a branch would start",
	usage: ["[--track] <start-point>"],
	internal: true,
	options: { track: flag("insist on a start that can be an upstream") },
	run({ repo, options, operands: [start, extra], stdout }) {
		if (start === undefined || extra !== undefined) throw badUsage();
		// A mistake in these settings has to stop the branch before it is made.
		autoSetup(repo);
		stdout.line(startCommit(repo, start, options.track ?? false));
	},
});
