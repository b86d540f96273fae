import { type Command, defineCommand, flag, readPaths, text, UsageError } from "@gitplumb/cli";
import { parseObjectType } from "@gitplumb/core/internal";
import { Hasher } from "./hasher.js";

export const command: Command = defineCommand({
	name: "hash-object",
	summary: "Compute the id of some content, and optionally store it as an object",
	usage: [
		"[-t <type>] [-w] [--path=<file> | --no-filters] [--stdin [--literally]] [--] <file>...",
		"[-t <type>] [-w] --stdin-paths [--no-filters]",
	],
	standalone: true,
	streams: (args) => args.includes("--stdin-paths"),
	options: {
		t: text("type", "blob, tree, commit or tag"),
		w: flag("store the object in the repository"),
		stdin: flag("hash standard input"),
		"stdin-paths": flag("hash the files that standard input names, one a line"),
		"no-filters": flag("take the bytes as they are, whatever the attributes say"),
		literally: flag("accept a malformed tree, commit or tag"),
		path: text("file", "convert as if the content were at this path"),
	},
	async run(call) {
		const { options, operands, context, stdin, stdout } = call;
		const repo = options.w ? call.repo : call.findRepo();
		const faults: [found: unknown, message: string][] = [
			[options["stdin-paths"] && options.stdin, "Can't use --stdin-paths with --stdin"],
			[options["stdin-paths"] && operands.length > 0, "Can't specify files with --stdin-paths"],
			[options["stdin-paths"] && options.path !== undefined, "Can't use --stdin-paths with --path"],
			[options["no-filters"] && options.path !== undefined, "Can't use --path with --no-filters"],
			[
				call.given.filter((use) => use.kind === "option" && use.spelled === "--stdin").length > 1,
				"Multiple --stdin arguments are not supported",
			],
		];
		const fault = faults.find(([found]) => found);
		if (fault) throw new UsageError(`error: ${fault[1]}`, true);

		const type = parseObjectType(options.t ?? "blob");
		const hasher = new Hasher(context, repo, { ...options, type, write: options.w, filters: !options["no-filters"] });
		if (options.stdin)
			stdout.line(await stdin.withContent(context, (content) => call.perform(hasher.content(content))));
		for (const path of operands) stdout.line(await call.perform(hasher.file(path)));
		if (!options["stdin-paths"]) return;
		// As in Git, these paths start at the top of the work tree.
		for await (const path of readPaths(stdin, false)) stdout.line(await call.perform(hasher.file(path, "")));
	},
});
