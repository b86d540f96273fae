import { type Command, defineCommand, fail, flag, text } from "@gitplumb/cli";
import { abbreviate, badInput, lockIndex, Pathspec, readIndex, writeIndex } from "@gitplumb/core/internal";
import { rewriteFiles } from "../checkout/paths.js";
import { treeNamed } from "../checkout/tree-listing.js";
import { givenPathspecs, pathspecFileOptions } from "../staging/lists.js";
import { planRestore } from "./restore.js";

export const command: Command = defineCommand({
	name: "restore-paths",
	summary: "Copy paths from a tree or the index to the index or the work tree, over whatever is there",
	usage: ["[--source=<tree-ish>] [--staged] [--worktree] [<options>] [--] <pathspec>..."],
	internal: true,
	options: {
		source: text("tree-ish", "copy from there, not from the index"),
		staged: flag("change the index"),
		worktree: flag("change the work tree"),
		overlay: flag("remove nothing that the source lacks"),
		ours: flag("take stage 2 of a conflict"),
		theirs: flag("take stage 3 of a conflict"),
		"ignore-unmerged": flag("pass over conflicts"),
		"ignore-skip-worktree-bits": flag("include the paths that are marked skip-worktree"),
		quiet: flag("give no warnings, and no count"),
		count: flag("say how many files were written"),
		...pathspecFileOptions,
	},
	async run(call) {
		const { repo, options, context, perform } = call;
		repo.requireWorkTree();
		const typed = await givenPathspecs(call);
		if (typed.length === 0) throw badInput("you must specify path(s) to restore");
		const pathspec = new Pathspec(repo, typed);
		const source = options.source === undefined ? undefined : treeNamed(repo, options.source);
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			const { writes, removals, errors, warnings } = await perform(
				planRestore(repo, index, pathspec, {
					source,
					overlay: options.overlay ?? false,
					stage: options.ours ? 2 : options.theirs ? 3 : undefined,
					ignoreUnmerged: options["ignore-unmerged"] ?? false,
					includeSkipped: options["ignore-skip-worktree-bits"] ?? false,
				}),
			);
			for (const warning of options.quiet ? [] : warnings) context.notify(`warning: ${warning}`);
			for (const error of errors) fail(context, error);
			if (errors.length > 0) return 1;

			const { written = 0, failed = 0 } = options.worktree
				? await perform(rewriteFiles(repo, index, removals, writes))
				: {};
			// Files that came from the index leave their new look there.
			if (options.staged || source === undefined) writeIndex(repo, index, lock);
			const origin = source === undefined ? "the index" : abbreviate(repo, source);
			if (options.count && !options.quiet)
				context.notify(`Updated ${written} path${written === 1 ? "" : "s"} from ${origin}`);
			return failed > 0 ? 255 : 0;
		} finally {
			lock.discard();
		}
	},
});
