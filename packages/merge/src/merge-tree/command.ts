import { badUsage, type Command, defineCommand, flag, list, pathPrinter, text } from "@gitplumb/cli";
import { badInput, formatMode, hasCode, PlumbError } from "@gitplumb/core/internal";
import { type MergeTreeResult, mergeTree } from "./index.js";

const final = { final: true };

export const command: Command = defineCommand({
	name: "merge-tree",
	summary: "Merge two commits into a stored tree, without touching the index or the work tree",
	usage: ["[--write-tree] [<options>] <branch1> <branch2>", "--stdin [<options>]"],
	streams: (args) => args.includes("--stdin"),
	options: {
		"write-tree": flag("do a real merge, as is the default", final),
		messages: flag("say what was merged and what conflicts, which is the default after a conflict"),
		quiet: flag("print nothing, and answer by the exit status", final),
		z: flag("end entries with NUL, quote nothing, and give each message's paths and kind"),
		"name-only": flag("list the paths in conflict without their versions", final),
		"allow-unrelated-histories": flag("merge commits that have no common ancestor", final),
		stdin: flag("do a merge for each line: [<base> -- ]<branch1> <branch2>", final),
		"merge-base": text("tree-ish", "use this base"),
		"strategy-option": list("option", "an option of the merge, such as ours or find-renames=80", { short: "X" }),
	},
	lacks: ["--trivial-merge"],
	deviations: ["With `--quiet` the merge is carried to its end, and its objects are stored."],
	async run({ repo, options, operands, context, stdin, stdout }) {
		for (const rival of ["messages", "name-only", "stdin", "z"] as const)
			if (options.quiet && options[rival])
				throw badInput(`options '--quiet' and '${rival === "z" ? "-" : "--"}${rival}' cannot be used together`);
		const usesNul = Boolean(options.z || options.stdin);
		const end = usesNul ? "\0" : "\n";
		const showPath = pathPrinter(repo, repo.prefix, usesNul);
		const merge = (ours: string, theirs: string, mergeBase: string | undefined): MergeTreeResult =>
			mergeTree(repo, ours, theirs, {
				mergeBase,
				allowUnrelatedHistories: options["allow-unrelated-histories"],
				strategyOptions: options["strategy-option"],
			});
		const print = ({ tree, clean, conflicts, messages }: MergeTreeResult): void => {
			const lines = conflicts.map(({ mode, id, stage, path }) =>
				options["name-only"] ? showPath(path) : `${formatMode(mode)} ${id} ${stage}\t${showPath(path)}`,
			);
			for (const line of [tree, ...new Set(lines)]) stdout.write(line + end);
			if (!(options.messages ?? !clean)) return;
			stdout.write(end);
			for (const { paths, kind, text } of messages)
				stdout.write(usesNul ? `${[paths.length, ...paths, kind, text].join("\0")}\n\0` : `${text}\n`);
		};

		try {
			if (options.stdin) {
				if (options["merge-base"] !== undefined)
					throw badInput("options '--merge-base' and '--stdin' cannot be used together");
				for await (const line of stdin.records("\n", true)) {
					const [, base, ours, theirs] = /^(?:(\S+) +-- +)?(\S+) +(\S+)\s*$/.exec(line) ?? [];
					if (ours === undefined || theirs === undefined) throw badInput(`malformed input line: '${line}'.`);
					const result = merge(ours, theirs, base);
					stdout.write(`${Number(result.clean)}\0`);
					print(result);
					stdout.write("\0");
				}
				return 0;
			}
			if (operands.length === 3 && !options["write-tree"])
				throw new PlumbError(
					"UNSUPPORTED",
					"the trivial merge of three trees is not supported by plumb merge-tree; see --merge-base",
				);
			if (operands.length !== 2) throw badUsage();
			const result = merge(operands[0] as string, operands[1] as string, options["merge-base"]);
			if (!options.quiet) print(result);
			return result.clean ? 0 : 1;
		} catch (error) {
			if (!hasCode(error, "UNKNOWN_NAME")) throw error;
			context.notify(`merge-tree: ${error.message}`);
			return 1;
		}
	},
});
