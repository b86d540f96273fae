import { badUsage, type Command, defineCommand, fail, flag, list, text } from "@gitplumb/cli";
import { CONFLICT_STATUS, carryOut, REFUSED_STATUS } from "../checkout/carry-out.js";
import { adopt, STRATEGIES, Unsuited } from "../strategies/strategies.js";
import { commitToMerge, treeToMerge } from "../tree/names.js";
import { mergeSettings } from "../tree/settings.js";

export const command: Command = defineCommand({
	name: "merge-commits",
	summary:
		"Merge commits into the index and the work tree; exit with 1 after a conflict, or with 2 if nothing was done",
	usage: ["[<options>] (--fast-forward | --strategy=<name>) <head> <commit>[=<name>]..."],
	internal: true,
	options: {
		"fast-forward": flag("take the one commit as it is, and keep what is staged"),
		strategy: text("name", Object.keys(STRATEGIES).join(", ")),
		"strategy-option": list("option", "an option of the merge, as for merge-tree", { short: "X" }),
		"dry-run": flag("only print how many versions would be in conflict"),
		"overwrite-ignore": flag("let ignored files be overwritten, as is the default"),
	},
	async run(call) {
		const { repo, options, operands, context, stdout, perform } = call;
		const [ours, ...others] = operands;
		const heads = others.map((operand) => {
			const [, commit = "", name = commit] = /^([^=]*)(?:=(.*))?$/s.exec(operand) ?? [];
			return { commit: commitToMerge(repo, commit), name };
		});
		if (ours === undefined || !heads[0]) throw badUsage();
		const oursTree = treeToMerge(repo, ours);
		const manner = { overwritesIgnored: options["overwrite-ignore"], isMarked: true };
		if (options["fast-forward"])
			return carryOut(call, oursTree, adopt(repo, heads[0].commit), { ...manner, carriesStaged: true });

		const strategy = Object.entries(STRATEGIES).find(([name]) => name === options.strategy)?.[1];
		if (!strategy) throw badUsage();
		const settings = mergeSettings(repo, options["strategy-option"]);
		const say = (line: string): unknown => options["dry-run"] || stdout.line(line);
		const merging = strategy({ repo, ours: commitToMerge(repo, ours), heads, settings, say });
		try {
			if (!options["dry-run"]) return await carryOut(call, oursTree, merging, manner);
			const { clean, conflicts } = await perform(merging);
			stdout.line(`${conflicts.length}`);
			return clean ? 0 : CONFLICT_STATUS;
		} catch (error) {
			if (!(error instanceof Unsuited)) throw error;
			return fail(context, error, REFUSED_STATUS);
		}
	},
});
