import { type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { progressOn, requireObject } from "@gitplumb/core/internal";
import { expiryOf } from "../reach/recent.js";
import { pruneSteps } from "./steps.js";

export const command: Command = defineCommand({
	name: "prune",
	summary: "Remove the loose objects that nothing reaches",
	usage: ["[-n] [-v] [--progress] [--expire <time>] [<head>...]"],
	streams: (args) => !args.includes("--no-progress"),
	options: {
		"dry-run": flag("only say what would go", { short: "n" }),
		verbose: flag("say what goes", { short: "v" }),
		progress: flag("show progress, even if not on a terminal"),
		expire: text("time", "spare what is newer, with all that it points at"),
		"exclude-promisor-objects": flag("expect promised objects to be absent, as is always done", { hidden: true }),
	},
	async run({ repo, options, given, operands, stdout, stderr, perform }) {
		const dryRun = options["dry-run"] ?? false;
		const isNegated = given.some((use) => use.kind === "option" && use.option.name === "expire");
		const steps = pruneSteps(repo, {
			expiry: expiryOf(repo, options.expire ?? (isNegated ? "never" : "now")),
			heads: operands.map((name) => requireObject(repo, name, `unrecognized argument: ${name}`).id),
			dryRun,
			tell: dryRun || options.verbose ? (line) => stdout.line(line) : undefined,
			progress: progressOn(stderr, options.progress),
		});
		await perform(steps);
	},
});
