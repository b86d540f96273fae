import { type Command, defineCommand, flag, pathPrinter, readPaths, text } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { copyOut, type Request, type SkippedPath } from "./copier.js";

export const command: Command = defineCommand({
	name: "checkout-index",
	summary: "Write files from the index into the work tree, or somewhere else",
	usage: ["[<options>] (-a | --stdin | [--] <file>...)"],
	deviations: ["With --stdin, the whole list is read before the first file is written."],
	options: {
		all: flag("write every file in and below the current directory", { short: "a" }),
		force: flag("overwrite the files that are there", { short: "f" }),
		"no-create": flag("only overwrite, and create no file", { short: "n" }),
		index: flag("record the look of the new files in the index", { short: "u" }),
		quiet: flag("do not name the paths that are passed over", { short: "q" }),
		prefix: text("string", "put this before each path"),
		stage: text("(1|2|3|all)", "write that side of conflicts; all implies --temp", { final: true }),
		temp: flag("write to temporary files, and list them"),
		"ignore-skip-worktree-bits": flag("include the paths that are marked skip-worktree"),
		stdin: flag("read paths from standard input"),
		z: flag("paths end in NUL, both coming in and going out"),
	},
	async run({ repo, options, operands, context, stdin, stdout, perform }) {
		const { all, stage: typed, z = false, prefix = "" } = options;
		const stage = ([1, 2, 3] as const).find((number) => typed?.startsWith(`${number}`));
		const faults: [found: unknown, message: string][] = [
			[typed !== undefined && typed !== "all" && !stage, "stage should be between 1 and 3 or all"],
			[typed === "all" && options.temp === false, "options '--stage=all' and '--no-temp' cannot be used together"],
			[operands.length > 0 && all, "git checkout-index: don't mix '--all' and explicit filenames"],
			[operands.length > 0 && options.stdin, "git checkout-index: don't mix '--stdin' and explicit filenames"],
			[all && options.stdin, "git checkout-index: don't mix '--all' and '--stdin'"],
		];
		const fault = faults.find(([found]) => found);
		if (fault) throw badInput(fault[1]);

		const paths = [...operands];
		if (options.stdin) for await (const path of readPaths(stdin, z, true)) paths.push(path);
		const showPath = pathPrinter(repo, repo.prefix, z);
		const temporary: Request["temporary"] = {
			stages: typed === "all" ? [1, 2, 3] : [stage ?? 0],
			report: (path, names) =>
				stdout.write(`${names.map((name) => name ?? ".").join(" ")}\t${showPath(path)}${z ? "\0" : "\n"}`),
		};
		const skipped = await perform(
			copyOut(repo, all ? "all" : paths, {
				force: options.force,
				noCreate: options["no-create"],
				updateIndex: options.index,
				includeSkipped: options["ignore-skip-worktree-bits"],
				prefix,
				stage,
				...((options.temp || typed === "all") && { temporary }),
			}),
		);
		for (const { path, reason } of options.quiet ? [] : skipped) {
			if (reason === "exists") context.notify(`${prefix}${path} already exists, no checkout`);
			else if (reason !== "failed") context.notify(`git checkout-index: ${path} ${explain(reason, stage)}`);
		}
		return skipped.length > 0 ? 1 : 0;
	},
});

function explain(reason: SkippedPath["reason"], stage: number | undefined): string {
	if (reason === "skip-worktree") return "has skip-worktree enabled; use '--ignore-skip-worktree-bits' to checkout";
	if (reason === "no such stage") return `does not exist at stage ${stage}`;
	return reason === "unmerged" ? "is unmerged" : "is not in the cache";
}
