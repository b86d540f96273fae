import { type Command, defineCommand, FATAL_STATUS, fail, flag, text } from "@gitplumb/cli";
import { badInput, hasCode } from "@gitplumb/core/internal";
import { readTreeSteps } from "./steps.js";

export const command: Command = defineCommand({
	name: "read-tree",
	summary: "Fill the index from a tree, or merge trees into it",
	usage: [
		"(--empty | <tree-ish>...)",
		"(-m | --reset) [-u | -i] [<options>] [[<ancestor>...] <ours>] <tree-ish>",
		"--prefix=<directory> [-u | -i] [<options>] <tree-ish>",
	],
	lacks: ["-v", "--verbose", "--recurse-submodules", "--debug-unpack", "--super-prefix"],
	deviations: [
		"Where a file and a directory trade places, a merge refuses to drop staged changes or a submodule's files; Git drops them.",
		"A sparse checkout refuses to overwrite an untracked file, as a full one does; Git only warns.",
		"A tree that lists a name twice is refused.",
		"A missing blob is noticed before any file is changed.",
	],
	options: {
		m: flag("merge, and refuse to lose anything"),
		reset: flag("merge, and discard conflicts and whatever is in the way"),
		prefix: text("directory", "keep the index, and add the tree there", { final: true }),
		u: flag("update the work tree too"),
		i: flag("do not look at the work tree"),
		"dry-run": flag("only find out whether it would fail", { short: "n" }),
		empty: flag("empty the index"),
		trivial: flag("fail if a three-way merge leaves a conflict"),
		aggressive: flag("let a three-way merge resolve removals"),
		"index-output": text("file", "write the new index there", { final: true }),
		"no-sparse-checkout": flag("pay no heed to the sparse patterns"),
		quiet: flag("do not say why a merge is refused", { short: "q" }),
		"exclude-per-directory": text("gitignore", "has no effect: ignored files always give way", { hidden: true }),
	},
	async run({ repo, options, operands, context, perform }) {
		const ignoreFile = options["exclude-per-directory"];
		if (ignoreFile !== undefined && !options.u) throw badInput("--exclude-per-directory is meaningless unless -u");
		if ((ignoreFile ?? ".gitignore") !== ".gitignore")
			throw badInput("--exclude-per-directory argument must be .gitignore");
		if (options.empty && operands.length > 0) throw badInput("passing trees as arguments contradicts --empty");
		if (!options.empty && operands.length === 0 && !options.m && !options.reset)
			context.notify("warning: read-tree: emptying the index with no arguments is deprecated; use --empty");
		const steps = readTreeSteps(repo, operands, {
			...options,
			merge: options.m,
			update: options.u,
			indexOnly: options.i,
			dryRun: options["dry-run"],
			indexOutput: options["index-output"],
			sparseCheckout: !options["no-sparse-checkout"],
		});
		try {
			await perform(steps);
			return 0;
		} catch (error) {
			if (!hasCode(error, "WOULD_LOSE_WORK")) throw error;
			return options.quiet ? FATAL_STATUS : fail(context, error, FATAL_STATUS);
		}
	},
});
