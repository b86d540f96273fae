import { type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { badInput, lockIndex, Pathspec, readIndex, refreshIndex, writeIndex } from "@gitplumb/core/internal";
import { collapseDirectories } from "../checkout/sparse.js";
import { treeNamed } from "../checkout/tree-listing.js";
import { givenPathspecs, pathspecFileOptions } from "../staging/lists.js";
import { resetEntries, statusLetter } from "./reset.js";

export const command: Command = defineCommand({
	name: "reset-index",
	summary: "Make the index, or some paths in it, match a tree, and list the files that then differ",
	usage: ["[--source=<tree-ish>] [<options>] [--] [<pathspec>...]"],
	internal: true,
	options: {
		source: text("tree-ish", "the tree; without one, the entries are removed"),
		"intent-to-add": flag("keep the paths that the tree lacks, marked as to be added"),
		refresh: flag("compare the files with their entries afterwards, as is the default"),
		quiet: flag("do not list them"),
		...pathspecFileOptions,
	},
	async run(call) {
		const { repo, options, stdout, perform } = call;
		if (repo.isBare) throw badInput("mixed reset is not allowed in a bare repository");
		const typed = await givenPathspecs(call);
		const pathspec = Pathspec.inWholeTree(repo, typed);
		const tree = options.source ? treeNamed(repo, options.source) : repo.format.emptyTree;
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			await perform(resetEntries(repo, index, tree, pathspec, options["intent-to-add"] ?? false));
			const refreshes = options.refresh !== false && repo.workTree !== undefined;
			const stale = refreshes ? await perform(refreshIndex(repo, index)) : [];
			const letterOf = stale.length > 0 && !options.quiet ? statusLetter(repo, index) : undefined;
			const report = letterOf ? stale.map((file) => `${letterOf(file)}\t${file.path}\n`).join("") : "";
			collapseDirectories(repo, index);
			writeIndex(repo, index, lock, "entries reset");
			if (report !== "") stdout.write(`Unstaged changes after reset:\n${report}`);
		} finally {
			lock.discard();
		}
	},
});
