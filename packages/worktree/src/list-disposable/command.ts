import { type Command, defineCommand, flag, list } from "@gitplumb/cli";
import { findUntracked, IgnoreRules, Pathspec, readIndex } from "@gitplumb/core/internal";
import { writeList } from "../staging/lists.js";

export const command: Command = defineCommand({
	name: "list-disposable",
	summary: "List the untracked paths that may be deleted, with a directory in place of all that it holds",
	usage: ["[<options>] [--] [<pathspec>...]"],
	internal: true,
	options: {
		directories: flag("list untracked directories, and go into those that cannot go whole"),
		repositories: flag("list nested repositories too"),
		"no-standard-rules": flag("read no ignore files"),
		"only-ignored": flag("list what is ignored, in place of what is not"),
		exclude: list("pattern", "ignore what matches this pattern"),
	},
	run({ repo, options, operands, stdout }) {
		const index = readIndex(repo);
		const onlyIgnored = options["only-ignored"];
		const found = findUntracked(repo, index, {
			pathspec: new Pathspec(repo, operands),
			rules: new IgnoreRules(repo, index, { standard: !options["no-standard-rules"], patterns: options.exclude }),
			directories: "all",
			ignored: onlyIgnored ? "summed up" : undefined,
			skipRepositories: !options.repositories,
			onlyWhole: options.directories,
		});
		const paths = onlyIgnored ? found.ignored : found.untracked;
		writeList(stdout, options.directories ? paths : paths.filter((path) => !path.endsWith("/")));
	},
});
