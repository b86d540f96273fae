import { type Command, defineCommand, flag } from "@gitplumb/cli";
import { Pathspec, readCommit, readIndex } from "@gitplumb/core/internal";
import { headCommit } from "../state/collect.js";
import { renameSettings } from "../state/settings.js";
import { formatOptions, showStatus } from "../state/show.js";

export const command: Command = defineCommand({
	name: "commit-status",
	summary: "Show what a commit of the index would hold; exit with 1 if that is nothing",
	usage: ["[--amend] [--template] [<options>]"],
	internal: true,
	options: {
		amend: flag("compare with the parent of HEAD"),
		template: flag("show it as comments, to go below the message in the editor"),
		"no-scissors": flag("the template has its scissors line already"),
		...formatOptions,
	},
	run(call) {
		const { repo, options } = call;
		const head = headCommit(repo);
		const question = {
			pathspec: new Pathspec(repo, [], ""),
			base: options.amend && head ? readCommit(repo, head).parents[0] : head,
			ignored: "no",
			renames: renameSettings(repo.config),
		} as const;
		const isCommittable = showStatus(call, readIndex(repo), question, {
			isForCommit: true,
			isAmending: options.amend,
			isTemplate: options.template,
			needsScissors: options.template && !options["no-scissors"],
		});
		return isCommittable ? 0 : 1;
	},
});
