import { type Command, defineCommand, flag, pathPrinter, readPaths } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { IgnoreChecker } from "./checker.js";

export const command: Command = defineCommand({
	name: "check-ignore",
	summary: "Say which paths are ignored, and by which rule",
	usage: ["[<options>] <pathname>...", "[<options>] --stdin"],
	options: {
		quiet: flag("answer for one path by the exit status alone", { short: "q" }),
		verbose: flag("show the deciding rule, with its file and line", { short: "v" }),
		"non-matching": flag("with -v, show the paths that no rule matches too", { short: "n" }),
		stdin: flag("read the paths from standard input, one on each line"),
		z: flag("with --stdin, end paths and fields with NUL"),
		"no-index": flag("judge tracked paths too"),
	},
	streams: (args) => args.includes("--stdin"),
	async run({ repo, options, operands, stdin, stdout }) {
		const { quiet, verbose, z = false } = options;
		repo.requireWorkTree();
		if (options.stdin && operands.length > 0) throw badInput("cannot specify pathnames with --stdin");
		if (!options.stdin && z) throw badInput("-z only makes sense with --stdin");
		if (!options.stdin && operands.length === 0) throw badInput("no path specified");
		if (quiet && operands.length > 1) throw badInput("--quiet is only valid with a single pathname");
		if (quiet && verbose) throw badInput("cannot have both --quiet and --verbose");
		if (options["non-matching"] && !verbose) throw badInput("--non-matching is only valid with --verbose");

		const checker = new IgnoreChecker(repo, !options["no-index"]);
		const show = pathPrinter(repo, "", z);
		let status = 1;
		const answer = (paths: readonly string[]): void => {
			for (const [i, rule] of checker.check(paths).entries()) {
				const isHit = verbose ? rule !== undefined : rule?.ignores;
				if (isHit) status = 0;
				if (quiet || !(isHit || options["non-matching"])) continue;
				const fields = rule ? [show(rule.source), rule.line, rule.pattern] : ["", "", ""];
				if (verbose) stdout.write(z ? `${fields.join("\0")}\0` : `${fields.join(":")}\t`);
				stdout.write(show(paths[i] as string) + (z ? "\0" : "\n"));
			}
		};
		if (options.stdin) for await (const path of readPaths(stdin, z, true)) answer([path]);
		else answer(operands);
		return status;
	},
});
