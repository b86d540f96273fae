import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { readIndex } from "@gitplumb/core/internal";
import { Differ } from "../differ.js";
import { readOperands } from "../operands.js";
import { DIFF_DEVIATIONS, diffOptions, diffSettings, LACKED_DIFF_OPTIONS, withFormat } from "../options/options.js";
import { DiffPrinter } from "../print/printer.js";
import { mergeBaseTree, treeOf } from "../snapshots.js";

export const command: Command = defineCommand({
	name: "diff-index",
	summary: "Compare a tree with the work tree or with the index",
	usage: ["[-m] [--cached] [--merge-base] [<options>] <tree-ish> [--] [<path>...]"],
	options: {
		cached: flag("compare with what is staged, and not with the files", { final: true }),
		"merge-base": flag("start from the commit's merge base with HEAD", { final: true }),
		m: flag("count files that are missing as unchanged"),
		r: flag("go into subtrees, as it always does", { hidden: true }),
		...diffOptions,
	},
	parsing: "whole names",
	lacks: [...LACKED_DIFF_OPTIONS, "-c", "--cc"],
	deviations: DIFF_DEVIATIONS,
	run(call) {
		const { repo, options, stdout } = call;
		const settings = withFormat(
			diffSettings(call, "plumbing", { hideIntentToAdd: false, startMustExist: true }),
			"raw",
		);
		const { revisions, pathspec } = readOperands(call);
		const [revision, extra] = revisions;
		if (!revision || extra) throw badUsage();
		const tree = options["merge-base"] ? mergeBaseTree(repo, revisions) : treeOf(repo, revision);
		const differ = new Differ(repo, settings);
		const printer = new DiffPrinter(differ, stdout);
		const index = readIndex(repo);
		printer.print(
			options.cached
				? differ.treeToIndex(tree, index, pathspec)
				: differ.treeToWorkTree(tree, index, pathspec, options.m),
		);
		differ.warnOfRenameLimit();
		return printer.status;
	},
});
