import { type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { writeTreeSteps } from "./steps.js";

export const command: Command = defineCommand({
	name: "write-tree",
	summary: "Store the index as tree objects and print the top one's id",
	usage: ["[--missing-ok] [--prefix=<prefix>/]"],
	deviations: [
		"After --missing-ok the trees are not cached in the index, so a later call still reports what is missing.",
	],
	options: {
		"missing-ok": flag("allow entries whose objects are absent"),
		prefix: text("<prefix>/", "print the tree of this directory"),
	},
	async run({ repo, options, stdout, perform }) {
		stdout.line(await perform(writeTreeSteps(repo, { missingOk: options["missing-ok"], prefix: options.prefix })));
	},
});
