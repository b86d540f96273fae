import { badUsage, type Command, defineCommand, flag, list } from "@gitplumb/cli";
import { packRefSteps } from "../store/ref-packing.js";

export const command: Command = defineCommand({
	name: "pack-refs",
	summary: "Gather refs into one file, where many are quicker to read",
	usage: ["[--all] [--no-prune] [--auto] [--include <pattern>] [--exclude <pattern>]"],
	options: {
		all: flag("pack branches too, and not only tags"),
		prune: flag("remove the files of the refs that are packed, as is the default"),
		auto: flag("only if it is worth the while"),
		include: list("pattern", "pack these in place of the tags"),
		exclude: list("pattern", "but not these"),
	},
	deviations: ["It does not run the reference-transaction hook, since no ref changes its value."],
	run({ repo, options, operands, perform }) {
		if (operands.length > 0) throw badUsage();
		return perform(packRefSteps(repo, options));
	},
});
