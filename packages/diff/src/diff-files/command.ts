import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { readIndex } from "@gitplumb/core/internal";
import { Differ } from "../differ.js";
import { readOperands } from "../operands.js";
import { DIFF_DEVIATIONS, diffOptions, diffSettings, LACKED_DIFF_OPTIONS, withFormat } from "../options/options.js";
import { DiffPrinter } from "../print/printer.js";
import { conflictOptions, printUnstaged } from "../unstaged.js";

export const command: Command = defineCommand({
	name: "diff-files",
	summary: "Compare the work tree with the index",
	usage: ["[-0 | -1 | -2 | -3 | -c | --cc] [<options>] [--] [<path>...]"],
	options: { ...conflictOptions, ...diffOptions },
	parsing: "whole names",
	lacks: LACKED_DIFF_OPTIONS,
	deviations: DIFF_DEVIATIONS,
	run(call) {
		const { repo, options, stdout } = call;
		repo.requireWorkTree();
		const settings = withFormat(
			diffSettings(call, "plumbing", { startMustExist: true }),
			options.c || options.cc ? "patch" : "raw",
		);
		const { revisions, pathspec } = readOperands(call);
		if (revisions.length > 0) throw badUsage();
		const differ = new Differ(repo, settings);
		const printer = new DiffPrinter(differ, stdout);
		printUnstaged(differ, printer, readIndex(repo), pathspec, options);
		differ.warnOfRenameLimit();
		return printer.status;
	},
});
