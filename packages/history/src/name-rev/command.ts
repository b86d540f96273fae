import { type Command, defineCommand, flag, list, UsageError } from "@gitplumb/cli";
import { abbreviate, findObject, type ObjectId, PlumbError, peelTo } from "@gitplumb/core/internal";
import { Namer } from "../naming/namer.js";

export const command: Command = defineCommand({
	name: "name-rev",
	summary: "Name commits by the way to them from a ref",
	usage: ["[<options>] <commit>...", "[<options>] --all", "[<options>] --annotate-stdin"],
	options: {
		"name-only": flag("print only the names"),
		tags: flag("start only from tags"),
		refs: list("pattern", "start only from refs that match"),
		exclude: list("pattern", "start from no ref that matches"),
		all: flag("name every commit that the refs reach"),
		"annotate-stdin": flag("copy standard input, with a name after each full id"),
		stdin: flag("the old name of --annotate-stdin", { hidden: true }),
		undefined: flag("print 'undefined' for a commit without a name, or with --no- fail"),
		always: flag("with --no-undefined, print a short id in place of failing"),
		"peel-tag": flag("name the commit that a tag leads to", { hidden: true }),
	},
	deviations: ["--all lists the commits in the order of their ids."],
	streams: (args) => args.some((word) => /^--(an|st)/.test(word)),
	async run({ repo, options, operands, stdin, stdout, context }) {
		const annotates = options["annotate-stdin"] || options.stdin;
		if (options.stdin) context.notify("warning: --stdin is deprecated: use --annotate-stdin");
		const isBare = options["name-only"];
		if ([options.all, annotates, operands.length > 0].filter(Boolean).length > 1)
			throw new UsageError("error: Specify either a list, or --all, not both!", true);
		const wanted = operands.flatMap((name) => {
			const id = findObject(repo, name)?.id;
			const commit = id && peelTo(repo, id, "commit");
			const lacking = !id ? "sha1" : !repo.objects.has(id) ? "object" : options["peel-tag"] && !commit ? "commit" : "";
			if (lacking) context.notify(`Could not get ${lacking} for ${name}. Skipping.`);
			return id && !lacking ? { name, id: (options["peel-tag"] && commit) || id, commit } : [];
		});
		const namer = new Namer(
			repo,
			{ ...options, shortNames: options.tags && isBare },
			options.all || annotates ? undefined : wanted.flatMap(({ commit }) => commit ?? []),
		);
		const print = (id: ObjectId, label: string): void => {
			if (!isBare) stdout.write(`${label} `);
			const name =
				namer.nameOf(id) ?? (options.undefined !== false ? "undefined" : options.always && abbreviate(repo, id));
			if (!name) throw new PlumbError("UNKNOWN_NAME", `cannot describe '${id}'`);
			stdout.line(name);
		};
		for (const { id, name } of wanted) print(id, name);
		if (options.all) for (const id of namer.commits.sort()) print(id, id);
		if (!annotates) return;
		const fullId = new RegExp(`(?<![\\da-f])[\\da-f]{${repo.format.hexLength}}(?![\\da-f])`, "g");
		for (let line = await stdin.record("\n"); line !== undefined; line = await stdin.record("\n")) {
			const annotated = line.replace(/\r?\n$/, "").replace(fullId, (id) => {
				const name = namer.nameOf(id);
				return name === undefined ? id : isBare ? name : `${id} (${name})`;
			});
			stdout.line(annotated);
		}
	},
});
