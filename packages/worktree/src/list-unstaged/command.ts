import { type Command, defineCommand, FATAL_STATUS, fail, flag } from "@gitplumb/cli";
import { advise, Pathspec } from "@gitplumb/core/internal";
import { givenPathspecs, pathspecFileOptions, writeList } from "../staging/lists.js";
import { Survey } from "./survey.js";

export const command: Command = defineCommand({
	name: "list-unstaged",
	summary: "List the paths in which the work tree may differ from the index; exit with 1 if some were left out",
	usage: ["[<options>] [--] [<pathspec>...]"],
	internal: true,
	options: {
		"whole-tree": flag("without pathspecs, look everywhere"),
		tracked: flag("look for no new files"),
		"must-be-tracked": flag("fail if a pathspec matches nothing in the index"),
		unchanged: flag("list the tracked files that look unchanged too"),
		force: flag("list ignored files too"),
		sparse: flag("list paths outside the sparse checkout too"),
		"ignore-missing": flag("allow pathspecs that match nothing, and say if they would be ignored"),
		...pathspecFileOptions,
	},
	async run(call) {
		const { repo, options } = call;
		repo.requireWorkTree();
		const typed = await givenPathspecs(call);
		if (typed.length === 0 && !options["whole-tree"]) {
			call.context.notify("Nothing specified, nothing added.");
			advise(repo.context, repo.config, "addEmptyPathspec", ["Maybe you wanted to say 'plumb add .'?"]);
			return 0;
		}
		const survey = new Survey(repo, Pathspec.inWholeTree(repo, typed), {
			force: options.force,
			sparse: options.sparse,
			unchanged: options.unchanged,
		});
		const paths = [...survey.tracked(), ...(options.tracked ? [] : survey.untracked())];
		const fruitless = typed.length > 0 ? survey.checkUnmatched(options["ignore-missing"] ?? false) : [];
		if (options["must-be-tracked"] && fruitless.length > 0) {
			for (const name of fruitless) fail(call.context, `pathspec '${name}' did not match any file(s) known to git`);
			return FATAL_STATUS;
		}
		writeList(call.stdout, paths);
		return survey.reportLeftOut() ? 1 : 0;
	},
});
