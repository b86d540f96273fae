import { type Command, defineCommand, flag } from "@gitplumb/cli";
import { progressOn } from "@gitplumb/core/internal";
import { Report } from "./report.js";
import { checkRepository } from "./steps.js";

export const command: Command = defineCommand({
	name: "fsck",
	summary: "Check that objects are whole and well formed, and that none is missing",
	usage: ["[<options>] [<object>...]"],
	streams: true,
	options: {
		unreachable: flag("list all that nothing reaches"),
		dangling: flag("list what nothing points at, as is the default"),
		"lost-found": flag("and write that into .git/lost-found"),
		root: flag("list the commits that have no parent"),
		tags: flag("list what each tag points at"),
		cache: flag("start from the index too, as is the default without objects"),
		reflogs: flag("start from the reflogs too, as is the default"),
		full: flag("check the packs too, as is the default"),
		references: flag("check the files that hold the refs, as is the default"),
		"connectivity-only": flag("neither hash nor judge the objects"),
		strict: flag("take warnings for errors"),
		"name-objects": flag("say how a missing object was reached"),
		verbose: flag("name each object as it is checked", { short: "v" }),
		progress: flag("show progress, even if not on a terminal"),
	},
	deviations: [
		"Its lines may come in another order than Git's, and it words the damage in a pack differently.",
		"It does not check bitmaps, multi-pack indexes or the generation numbers of a commit-graph.",
	],
	async run({ repo, options, operands, context, stdout, stderr, perform }) {
		repo.objects.fetchesOnDemand = false;
		const report = new Report((line) => stdout.line(line), context.notify, options.verbose);
		await perform(
			checkRepository(repo, report, {
				...options,
				heads: operands,
				lostFound: options["lost-found"],
				connectivityOnly: options["connectivity-only"],
				nameObjects: options["name-objects"],
				progress: progressOn(stderr, options.verbose ? false : options.progress),
			}),
		);
		return report.status;
	},
});
