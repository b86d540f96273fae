import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import {
	hasCode,
	lockIndex,
	type Repository,
	readIndex,
	refreshIndex,
	type Steps,
	tryRepositoryPath,
	writeIndex,
} from "@gitplumb/core/internal";
import { Differ } from "../differ.js";
import { diffWithoutIndex } from "../no-index.js";
import { readOperands } from "../operands.js";
import { DIFF_DEVIATIONS, diffOptions, diffSettings, LACKED_DIFF_OPTIONS, withFormat } from "../options/options.js";
import { DiffPrinter } from "../print/printer.js";
import { conflictOptions } from "../unstaged.js";
import { printComparison } from "./forms.js";

export const command: Command = defineCommand({
	name: "diff-snapshots",
	summary: "Compare any two of a commit, the index and the work tree, as the user's config asks",
	usage: [
		"[<options>] [<commit>] [--] [<path>...]",
		"[<options>] --cached [--merge-base] [<commit>] [--] [<path>...]",
		"[<options>] [--merge-base] <commit> [<commit>...] <commit> [--] [<path>...]",
		"[<options>] <commit>...<commit> [--] [<path>...]",
		"[<options>] <blob> <blob>",
	],
	options: {
		cached: flag("compare with what is staged, and not with the files", { final: true }),
		staged: flag("the same as --cached", { final: true }),
		"merge-base": flag("start from the merge base of the commits, or of the one and HEAD", { final: true }),
		r: flag("go into subtrees, as it always does", { hidden: true }),
		...conflictOptions,
		...diffOptions,
	},
	parsing: "whole names",
	lacks: LACKED_DIFF_OPTIONS,
	deviations: DIFF_DEVIATIONS,
	internal: true,
	standalone: true,
	streams: true,
	paged: true,
	async run(call) {
		const { options, operands, context, stdout } = call;
		const repo = call.findRepo();
		if (!repo && operands.length !== 2) {
			context.notify("warning: Not a git repository. Use --no-index to compare two paths outside a working tree");
			throw badUsage();
		}
		if (!repo || (operands.length === 2 && operands.some((path) => tryRepositoryPath(repo, path) === undefined)))
			return diffWithoutIndex(call);

		const skipTouched = repo.config.boolean("diff.autoRefreshIndex") ?? true;
		const defaults = { skipTouched, external: true, startMustExist: true };
		const differ = new Differ(repo, withFormat(diffSettings(call, "porcelain", defaults), "patch"));
		const printer = new DiffPrinter(differ, stdout);
		printComparison({ repo, differ, printer, options, ...readOperands(call) });
		differ.warnOfRenameLimit();
		if (differ.touched > 0) await call.perform(rememberTouched(repo));
		return printer.status;
	},
});

/** Spares the next command reading the same files again. If the index cannot be written, nothing is lost. */
function* rememberTouched(repo: Repository): Steps<void> {
	try {
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			yield* refreshIndex(repo, index);
			if (index.changed) writeIndex(repo, index, lock);
		} finally {
			lock.discard();
		}
	} catch (error) {
		if (!hasCode(error, "LOCKED", "IO")) throw error;
	}
}
