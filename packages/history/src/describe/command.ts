import { abbreviation, type Call, type Command, defineCommand, flag, integer, list, optionalText } from "@gitplumb/cli";
import {
	abbreviate,
	attempt,
	badInput,
	findObject,
	PlumbError,
	peelTo,
	type Repository,
	readIndex,
} from "@gitplumb/core/internal";
import { configuredSettings, Differ } from "@gitplumb/diff/internal";
import { Namer } from "../naming/namer.js";
import { describe } from "./index.js";

const options = {
	tags: flag("use lightweight tags too"),
	all: flag("use any ref"),
	contains: flag("use a tag that comes after the commit"),
	long: flag("give the distance and the id even where a tag fits exactly"),
	abbrev: abbreviation("the least number of digits in the id; with 0, give only the tag"),
	always: flag("where no tag fits, give a short id"),
	"exact-match": flag("use only a tag of the commit itself"),
	candidates: integer("n", "weigh this many of the nearest tags, in place of 10"),
	"first-parent": flag("follow only the first parent of a merge"),
	match: list("pattern", "use only tags that match"),
	exclude: list("pattern", "use no tags that match"),
	dirty: optionalText("mark", "-dirty", "add this if tracked files have changes"),
	broken: optionalText("mark", "-broken", "the same as --dirty, and add this if that cannot be told"),
};

type DescribeCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "describe",
	summary: "Name a commit after the nearest tag",
	usage: ["[<options>] [<commit>...]", "[<options>] --dirty[=<mark>]", "<blob>"],
	options,
	lacks: ["--debug"],
	deviations: ["--dirty does not write a refreshed index."],
	run(call) {
		const { repo, options, operands, stdout } = call;
		const abbrev = options.abbrev === "full" ? 0 : options.abbrev === "auto" ? undefined : options.abbrev;
		if (options.long && abbrev === 0) throw badInput("options '--long' and '--abbrev=0' cannot be used together");
		const names = operands.length > 0 ? operands : ["HEAD"];
		if (options.contains) return describeFromAhead(call, names);
		const marking = (["dirty", "broken"] as const).find((name) => options[name] !== undefined);
		if (marking && operands.length > 0)
			throw badInput(`option '--${marking}' and commit-ishes cannot be used together`);
		const settings = {
			...options,
			abbrev,
			refs: options.all ? "all" : options.tags ? "tags" : "annotated",
			candidates: options["exact-match"] ? 0 : options.candidates,
			firstParent: options["first-parent"],
		} as const;
		for (const name of names) stdout.line(describe(repo, name, settings) + (marking ? workTreeMark(call) : ""));
	},
});

function workTreeMark({ repo, options: { dirty = "-dirty", broken } }: DescribeCall): string {
	if (broken === undefined) return hasChanges(repo) ? dirty : "";
	let mark = broken;
	attempt(() => {
		mark = hasChanges(repo) ? dirty : "";
	});
	return mark;
}

function hasChanges(repo: Repository): boolean {
	repo.requireWorkTree();
	const differ = new Differ(repo, { ...configuredSettings(repo.config, "plumbing"), skipTouched: true });
	return differ.treeToWorkTree(findObject(repo, "HEAD^{tree}")?.id, readIndex(repo)).length > 0;
}

function describeFromAhead({ repo, options, stdout, context }: DescribeCall, names: readonly string[]): void {
	const groups = options.all ? ["tags", "heads", "remotes"] : ["tags"];
	const inGroups = (patterns: readonly string[] = []): string[] =>
		groups.flatMap((group) => patterns.map((pattern) => `refs/${group}/${pattern}`));
	const commits = names.flatMap((name) => {
		const id = findObject(repo, name)?.id;
		const commit = id && peelTo(repo, id, "commit");
		if (!commit) context.notify(`Could not get ${id ? "commit" : "sha1"} for ${name}. Skipping.`);
		return commit ?? [];
	});
	const tags = !options.all;
	const namer = new Namer(
		repo,
		{ tags, shortNames: tags, refs: inGroups(options.match), exclude: inGroups(options.exclude) },
		commits,
	);
	for (const id of commits) {
		const name = namer.nameOf(id) ?? (options.always && abbreviate(repo, id));
		if (!name) throw new PlumbError("UNKNOWN_NAME", `cannot describe '${id}'`);
		stdout.line(name);
	}
}
