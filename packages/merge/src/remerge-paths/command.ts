import { type Command, defineCommand, fail, flag, text } from "@gitplumb/cli";
import { badInput, lockIndex, Pathspec, readIndex, writeIndex } from "@gitplumb/core/internal";
import { givenPathspecs, pathspecFileOptions, planRestore, rewriteFiles } from "@gitplumb/worktree/internal";
import { isConflictStyle } from "../tree/settings.js";
import { conflictsAmong, rewriteConflicts, unresolve } from "./remerge.js";

export const command: Command = defineCommand({
	name: "remerge-paths",
	summary: "Copy paths from the index to the work tree, with the markers of any conflict that they have or had",
	usage: ["[<options>] [--] <pathspec>..."],
	internal: true,
	options: {
		conflict: text("style", "merge, diff3 or zdiff3"),
		"ignore-skip-worktree-bits": flag("include the paths that are marked skip-worktree"),
		overlay: flag("has no effect, since the source is the index", { hidden: true }),
		quiet: flag("give no count"),
		count: flag("say how many files were written"),
		...pathspecFileOptions,
	},
	async run(call) {
		const { repo, options, context, perform } = call;
		repo.requireWorkTree();
		const style = options.conflict;
		if (style !== undefined && !isConflictStyle(style)) throw badInput(`unknown conflict style '${style}'`);
		const typed = await givenPathspecs(call);
		if (typed.length === 0) throw badInput("you must specify path(s) to restore");
		const pathspec = new Pathspec(repo, typed);
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			unresolve(index, pathspec);
			const includeSkipped = options["ignore-skip-worktree-bits"] ?? false;
			const request = { source: undefined, overlay: true, stage: undefined, ignoreUnmerged: true, includeSkipped };
			const { writes, errors } = await perform(planRestore(repo, index, pathspec, request));
			const conflicts = conflictsAmong(index, pathspec);
			for (const path of conflicts)
				if (!index.get(path, 2) || !index.get(path, 3))
					errors.push(`path '${path}' does not have all necessary versions`);
			for (const error of errors) fail(context, error);
			if (errors.length > 0) return 1;

			const { written, failed } = await perform(rewriteFiles(repo, index, [], writes));
			const recreated = await perform(rewriteConflicts(repo, index, conflicts, style));
			writeIndex(repo, index, lock);
			const tell = (line: string): unknown => options.count && !options.quiet && context.notify(line);
			if (recreated > 0) tell(`Recreated ${recreated} merge conflict${recreated === 1 ? "" : "s"}`);
			if (recreated === 0 || written > 0) tell(`Updated ${written} path${written === 1 ? "" : "s"} from the index`);
			return failed > 0 || recreated < conflicts.length ? 255 : 0;
		} finally {
			lock.discard();
		}
	},
});
