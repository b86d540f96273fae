import { abbreviation, badUsage, flag, list, type OptionValues, text } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";

export const options = {
	cached: flag("list what is in the index, as is the default", { short: "c" }),
	stage: flag("show modes, ids and stages", { short: "s" }),
	unmerged: flag("list only conflicts, with their stages", { short: "u" }),
	deleted: flag("list the paths whose files are gone", { short: "d" }),
	modified: flag("list the paths whose files differ or are gone", { short: "m" }),
	others: flag("list untracked files", { short: "o" }),
	ignored: flag("with -o or -c, list only what is ignored", { short: "i" }),
	killed: flag("list the untracked files that stand in the way of tracked ones", { short: "k" }),
	"resolve-undo": flag("list the stages of the conflicts that were resolved"),
	directory: flag("name an untracked directory in place of its files"),
	"empty-directory": flag("with --directory, name empty ones too, as is the default"),
	exclude: list("pattern", "ignore what matches this pattern", { short: "x", final: true }),
	"exclude-from": list("file", "ignore what the patterns in this file match", { short: "X", final: true }),
	"exclude-per-directory": text("file", "read patterns from the file of this name in each directory"),
	"exclude-standard": flag("ignore what .gitignore files, info/exclude and core.excludesFile name", { final: true }),
	t: flag("put a letter for its state before each path"),
	v: flag("the same, in lower case for assume-unchanged paths"),
	f: flag("the same, in lower case for paths that the file system monitor vouches for"),
	z: flag("end entries with NUL, and quote nothing"),
	eol: flag("show the line endings in the index and the work tree, and the attribute that rules them"),
	debug: flag("show how each file looked when it was staged"),
	deduplicate: flag("list a path only once"),
	sparse: flag("list the directories of a sparse index, not their files"),
	"recurse-submodules": flag("list the files of active submodules in their place"),
	"with-tree": text("tree-ish", "also list the paths of this tree that the index has lost"),
	"full-name": flag("show paths from the top of the work tree", { final: true }),
	"error-unmatch": flag("fail if a pathspec matches nothing"),
	abbrev: abbreviation("shorten ids"),
	format: text(
		"format",
		"text with %(objectmode), %(objecttype), %(objectname), %(objectsize), %(stage), %(eolinfo:index), %(eolinfo:worktree), %(eolattr) and %(path)",
		{ final: true },
	),
};

export type Chosen = OptionValues<typeof options>;

export function checkOptions(chosen: Chosen): void {
	const any = (...names: (keyof Chosen)[]): boolean => names.some((name) => chosen[name]);
	if (chosen.format !== undefined && any("stage", "others", "killed", "t", "resolve-undo", "deduplicate", "eol"))
		throw badUsage("--format cannot be used with -s, -o, -k, -t, --resolve-undo, --deduplicate, --eol");
	if (chosen["recurse-submodules"]) {
		if (any("deleted", "others", "unmerged", "killed", "modified", "resolve-undo", "with-tree"))
			throw badInput("ls-files --recurse-submodules unsupported mode");
		if (chosen["error-unmatch"]) throw badInput("ls-files --recurse-submodules does not support --error-unmatch");
	}
	if (chosen.ignored && !any("others", "cached")) throw badInput("ls-files -i must be used with either -o or -c");
	if (chosen.ignored && !any("exclude", "exclude-from", "exclude-per-directory", "exclude-standard"))
		throw badInput("ls-files --ignored needs some exclude pattern");
	if (chosen["with-tree"] !== undefined && any("stage", "unmerged"))
		throw badInput("options 'ls-files --with-tree' and '-s/-u' cannot be used together");
}
