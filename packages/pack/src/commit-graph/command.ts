import { badUsage, type Command, defineCommand, fail, flag, optionalText, UsageError } from "@gitplumb/cli";
import {
	badInput,
	basename,
	type ObjectId,
	PlumbError,
	parseId,
	peelTo,
	progressOn,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { commitsOfRefs, verifyGraph, writeGraph } from "../store/graph-files.js";
import { withInventory } from "../store/inventory.js";

const progress = flag("show progress, even if not on a terminal");

/** Without names, those of all packs. */
function packedCommits(repo: Repository, names: readonly string[] | undefined): Steps<ObjectId[]> {
	return withInventory(repo, function* ({ packs }) {
		const named = names?.map((name) => {
			const pack = packs.find(({ stem }) => `${basename(stem)}.idx` === basename(name));
			if (!pack) throw badInput(`error adding pack ${name}`);
			return pack;
		});
		const commits: ObjectId[] = [];
		for (const pack of named ?? packs)
			for (const { id } of pack.objects())
				yield void (repo.objects.info(id, "as-stored")?.type === "commit" && commits.push(id));
		return commits;
	});
}

function listedCommits(repo: Repository, lines: readonly string[]): ObjectId[] {
	return lines.flatMap((line) => {
		const id = parseId(line, repo.format);
		if (!id) throw badInput(`unexpected non-hex object ID: ${line}`);
		if (!repo.objects.has(id)) throw badInput(`invalid object: ${line}`);
		return peelTo(repo, id, "commit") ?? [];
	});
}

const write = defineCommand({
	name: "commit-graph write",
	summary: "Tabulate commits and all their ancestors; by default those that lie in packs",
	usage: ["[--reachable | --stdin-packs | --stdin-commits] [--append] [--split[=replace]] [--[no-]progress]"],
	options: {
		reachable: flag("start at the refs"),
		"stdin-packs": flag("start at the commits in the packs whose indexes standard input names"),
		"stdin-commits": flag("start at the commits on standard input"),
		append: flag("keep the commits that the graph has now"),
		split: optionalText("strategy", "merge", "write it as a chain, which Git can add to"),
		progress,
	},
	lacks: ["--object-dir", "--changed-paths", "--max-new-filters", "--max-commits", "--size-multiple", "--expire-time"],
	deviations: [
		"With --split, the layers are always merged into one; --split=no-merge is refused.",
		"It writes no Bloom filters of changed paths, and drops those that Git has written.",
	],
	async run({ repo, options, operands, stdin, stderr, context, perform }) {
		const { reachable, "stdin-packs": ofPacks, "stdin-commits": ofCommits, split } = options;
		if (operands.length > 0) throw badUsage();
		if ([reachable, ofPacks, ofCommits].filter(Boolean).length > 1)
			throw badInput("use at most one of --reachable, --stdin-commits, or --stdin-packs");
		if (split !== undefined && split !== "merge" && split !== "replace")
			throw badInput(`--split=${split} is not supported by plumb`);
		if (repo.config.boolean("core.commitGraph") === false)
			return context.notify("warning: attempting to write a commit-graph, but 'core.commitGraph' is disabled");
		const lines: string[] = [];
		if (ofPacks || ofCommits) for await (const line of stdin.records("\n")) lines.push(line);
		let tips: ObjectId[];
		try {
			if (ofCommits) tips = listedCommits(repo, lines);
			else tips = reachable ? commitsOfRefs(repo) : await perform(packedCommits(repo, ofPacks ? lines : undefined));
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			return fail(context, error);
		}
		const append = options.append || (split === "merge" && !reachable);
		return perform(writeGraph(repo, tips, { append, split: !!split, progress: progressOn(stderr, options.progress) }));
	},
});

const verify = defineCommand({
	name: "commit-graph verify",
	summary: "Check the graph's checksum, and its trees, parents and times against the commits",
	usage: [""],
	options: {},
	lacks: ["--object-dir", "--shallow", "--progress"],
	async run({ repo, operands, context, perform }) {
		if (operands.length > 0) throw badUsage();
		let status = 0;
		await perform(
			verifyGraph(repo, (problem) => {
				context.notify(problem);
				status = 1;
			}),
		);
		return status;
	},
});

export const command: Command = defineCommand({
	name: "commit-graph",
	summary: "Write or check the table that makes walks over history quick",
	usage: [],
	streams: (args) => !args.includes("--no-progress"),
	options: {},
	subcommands: [write, verify],
	run({ operands: [word] }) {
		throw new UsageError(`error: ${word === undefined ? "need a subcommand" : `unknown subcommand: \`${word}'`}`, true);
	},
});
