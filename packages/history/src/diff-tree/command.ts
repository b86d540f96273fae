/** It lives here, and not with its typed function in the `diff` kit, because it can show commits as `log` does. */

import { badUsage, type Call, type Command, defineCommand, fail, flag } from "@gitplumb/cli";
import {
	badInput,
	type ObjectId,
	type Pathspec,
	parseId,
	peelTo,
	readCommit,
	readIndex,
} from "@gitplumb/core/internal";
import {
	DIFF_DEVIATIONS,
	Differ,
	DiffPrinter,
	diffOptions,
	diffSettings,
	LACKED_DIFF_OPTIONS,
	readOperands,
	treeOf,
	treePair,
	withFormat,
} from "@gitplumb/diff/internal";
import { Announcer, announcerOptions } from "./announcer.js";

const final = { final: true };

const options = {
	r: flag("go into subtrees"),
	t: flag("go into subtrees, and list them too"),
	root: flag("compare a commit that has no parent with the empty tree", final),
	"merge-base": flag("start from the merge base of the two commits", final),
	stdin: flag("read lines that name a commit, a commit and its parents, or two trees", final),
	m: flag("compare a merge with each of its parents"),
	c: flag("compare a merge with all of its parents at once"),
	cc: flag("the same, as a patch without hunks that only pick one side", final),
	"no-commit-id": flag("do not print the id of each commit", final),
	always: flag("print the id of a commit that changes nothing, too", final),
	...diffOptions,
	...announcerOptions,
};

export const command: Command = defineCommand({
	name: "diff-tree",
	summary: "Compare two trees, or a commit with its parents",
	usage: ["[<options>] <tree-ish> [<tree-ish>] [--] [<path>...]", "[<options>] --stdin [--] [<path>...]"],
	options,
	parsing: "whole names",
	lacks: [...LACKED_DIFF_OPTIONS, "--diff-merges", "--remerge-diff"],
	deviations: DIFF_DEVIATIONS,
	streams: (args) => args.includes("--stdin"),
	async run(call) {
		const { repo, options, stdin, stdout } = call;
		const { revisions, pathspec } = readOperands(call);
		const [first, second] = revisions;
		if (options["merge-base"] && options.stdin)
			throw badInput("options '--merge-base' and '--stdin' cannot be used together");
		if (options["merge-base"] && revisions.length !== 2) throw badInput("--merge-base only works with two commits");
		if (revisions.length > 2 || (!first && !options.stdin)) throw badUsage();
		const run = new TreeRun(call, pathspec);
		if (first && second) run.trees(...treePair(repo, first, second, options["merge-base"] ?? false));
		else if (first) run.commit(first.id);
		if (options.stdin)
			for (let line = await stdin.record("\n"); line; line = await stdin.record("\n"))
				if (!run.request(line)) stdout.write(line);
		run.differ.warnOfRenameLimit();
		return run.printer.status;
	},
});

class TreeRun {
	readonly differ: Differ;
	readonly printer: DiffPrinter;
	private readonly call: Call<typeof options>;
	private readonly announcer: Announcer;
	private readonly pathspec: Pathspec | undefined;

	constructor(call: Call<typeof options>, pathspec: Pathspec | undefined) {
		const { r, t, cc, stdin } = call.options;
		const defaults = { recursive: Boolean(r || t), showTrees: t ?? false, startMustExist: !stdin };
		const settings = withFormat(diffSettings(call, "plumbing", defaults), cc ? "patch" : "raw");
		const readsFiles = [...settings.formats].some((format) => !/^(raw|name-|none)/.test(format));
		settings.recursive ||= readsFiles || settings.search !== undefined;
		this.call = call;
		this.pathspec = pathspec;
		this.differ = new Differ(call.repo, settings);
		this.differ.contents.useIndex(() => readIndex(call.repo));
		this.announcer = new Announcer(call, settings);
		this.printer = new DiffPrinter(this.differ, call.stdout);
	}

	trees(before: ObjectId, after: ObjectId): void {
		this.printer.print(this.differ.trees(before, after, this.pathspec));
	}

	/** `givenParents` stand in for its own. */
	commit(named: ObjectId, givenParents: readonly ObjectId[] = []): void {
		const { announcer, call, differ, printer, pathspec } = this;
		const { repo, options } = call;
		const id = peelTo(repo, named, "commit");
		if (!id) {
			fail(call.context, `object ${named} is a ${repo.objects.info(named)?.type}, not a commit`);
			return;
		}
		const commit = readCommit(repo, id);
		const shown = { id, commit: givenParents.length > 0 ? { ...commit, parents: givenParents } : commit };
		const parents = shown.commit.parents.map((parent) => ({ id: parent, tree: treeOf(repo, { id: parent }) }));
		const announces = !options["no-commit-id"];
		if (parents.length > 1 && (options.c || options.cc)) {
			if (announces) announcer.announce(shown, "combined");
			const trees = parents.map(({ tree }) => tree);
			printer.printCombined(differ.merge(trees, commit.tree, pathspec), options.cc ?? false);
			if (!announces && options.always) announcer.announce(shown, "none");
			return;
		}
		const bases = parents.length === 0 && options.root ? [undefined] : parents.length > 1 && !options.m ? [] : parents;
		let isAnnounced = false;
		for (const base of bases) {
			const changes = differ.trees(base?.tree, commit.tree, pathspec);
			if (changes.length === 0) continue;
			isAnnounced = announces;
			if (announces) announcer.announce(shown, "plain", parents.length > 1 ? base?.id : undefined);
			printer.print(changes);
		}
		if (!isAnnounced && options.always) announcer.announce(shown, "none");
	}

	/** Answers a line of standard input, unless it does not start with an id. */
	request(line: string): boolean {
		const { repo, context, stdout } = this.call;
		const [id, ...others] = line
			.trimEnd()
			.split(" ")
			.map((word) => parseId(word, repo.format));
		if (!id) return false;
		const type = repo.objects.info(id)?.type;
		const [second] = others;
		if (type === "commit")
			this.commit(
				id,
				others.filter((other) => other !== undefined),
			);
		else if (type === "tree" && second && others.length === 1) {
			stdout.line(`${id} ${second}`);
			this.trees(id, treeOf(repo, { id: second }));
		} else if (type === "tree") fail(context, "Need exactly two trees, separated by a space");
		else if (type) fail(context, `Object ${id} is a ${type}, not a commit or tree`);
		return true;
	}
}
