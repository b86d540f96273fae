import { badUsage, type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import { mergeBases, type ObjectId, type Steps } from "@gitplumb/core/internal";
import { carryOut } from "../checkout/carry-out.js";
import { combineBases, mergeTrees, type TreeMerge } from "../tree/merge.js";
import { commitToMerge, treeToMerge } from "../tree/names.js";
import { mergeSettings } from "../tree/settings.js";

export const command: Command = defineCommand({
	name: "merge-work-tree",
	summary: "Merge into the index and the work tree, which stand at <ours>, unless that would lose local changes",
	usage: ["[<options>] [--base=<tree-ish>]... <ours> <theirs>"],
	internal: true,
	options: {
		base: list("tree-ish", "use this base, not the commits' own; several have to be commits"),
		"base-label": text("text", "what conflicts call the base"),
		"ours-label": text("text", "what they call our side"),
		"theirs-label": text("text", "what they call their side"),
		"strategy-option": list("option", "an option of the merge, as for merge-tree", { short: "X" }),
		"overwrite-ignore": flag("let ignored files be overwritten, as is the default"),
		quiet: flag("say nothing about a clean merge"),
	},
	run(call) {
		const { repo, options, operands } = call;
		if (operands.length !== 2) throw badUsage();
		const [ours, theirs] = operands as [string, string];
		const settings = mergeSettings(repo, options["strategy-option"]);
		const sides = { ours: treeToMerge(repo, ours), theirs: treeToMerge(repo, theirs) };
		const commitOf = (name: string): ObjectId => commitToMerge(repo, name);

		function* findBase(): Steps<{ tree: ObjectId; label: string }> {
			const [only] = options.base?.length === 1 ? options.base : [];
			if (only !== undefined) return { tree: treeToMerge(repo, only), label: only };
			const bases = options.base?.map(commitOf) ?? mergeBases(repo, commitOf(ours), commitOf(theirs));
			return yield* combineBases(repo, bases, settings);
		}

		function* merge(): Steps<TreeMerge> {
			const base = yield* findBase();
			const labels = {
				base: options["base-label"] ?? base.label,
				ours: options["ours-label"] ?? ours,
				theirs: options["theirs-label"] ?? theirs,
			};
			return yield* mergeTrees(repo, { ...sides, base: base.tree }, labels, settings);
		}

		return carryOut(call, sides.ours, merge(), {
			overwritesIgnored: options["overwrite-ignore"],
			quiet: options.quiet,
		});
	},
});
