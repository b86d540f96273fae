/** The options of `grep`. */

import { type Call, colorOption, flag, integer, list, type OptionUse, type OptionValues } from "@gitplumb/cli";

const final = { final: true };

export const options = {
	cached: flag("search the index in place of the work tree"),
	untracked: flag("search untracked files too"),
	"no-index": flag("search every file in the directory, even outside a repository"),
	"exclude-standard": flag("leave out ignored files"),
	"recurse-submodules": flag("search active submodules too"),
	"max-depth": integer("n", "go at most this many directories deep", final),
	recursive: flag("go into directories, as is the default", { short: "r" }),
	text: flag("search binary files as text", { short: "a" }),
	I: flag("leave out binary files"),
	textconv: flag("search what the textconv programs make of the files"),

	e: list("pattern", "search for this pattern"),
	f: list("file", "read patterns from a file, one a line"),
	and: flag("both patterns have to match the line; group them with ( and )", final),
	or: flag("either pattern may match, as is the default"),
	not: flag("the next pattern must not match the line", final),
	"all-match": flag("only files in which every alternative matches"),
	"basic-regexp": flag("patterns are basic regular expressions, as is the default", { short: "G" }),
	"extended-regexp": flag("patterns are extended regular expressions", { short: "E" }),
	"fixed-strings": flag("patterns are plain text", { short: "F" }),
	"perl-regexp": flag("patterns are Perl's regular expressions", { short: "P" }),
	"ignore-case": flag("match without regard to case", { short: "i" }),
	"word-regexp": flag("match only whole words", { short: "w" }),
	"invert-match": flag("select the lines that do not match", { short: "v" }),
	"max-count": integer("n", "select at most this many lines in each file", { short: "m" }),

	"line-number": flag("show line numbers", { short: "n" }),
	column: flag("show the column of the first match"),
	h: flag("show no file names"),
	H: flag("show file names, as is the default"),
	"full-name": flag("show paths from the top of the work tree"),
	"files-with-matches": flag("show only the names of the files that match", { short: "l" }),
	"name-only": flag("the same as --files-with-matches"),
	"files-without-match": flag("show only the names of the files that do not match", { short: "L" }),
	count: flag("show how many lines match in each file", { short: "c" }),
	"only-matching": flag("show only the parts that match, each on a line", { short: "o" }),
	quiet: flag("show nothing; the exit status tells", { short: "q" }),
	null: flag("put NUL after names and numbers, and quote nothing", { short: "z" }),
	color: colorOption,
	break: flag("put an empty line between files"),
	heading: flag("put a file's name above its lines"),
	context: integer("n", "show this many lines around each match; -<n> is short for it", { short: "C", numeric: true }),
	"before-context": integer("n", "show this many lines before each match", { short: "B" }),
	"after-context": integer("n", "show this many lines after each match", { short: "A" }),
	"show-function": flag("show the line that names the function", { short: "p" }),
	"function-context": flag("show the whole function", { short: "W" }),
	threads: integer("n", "use at most this many threads", { hidden: true }),
};

export type GrepCall = Call<typeof options>;
type Name = keyof OptionValues<typeof options>;

/** Of several options that set the same thing, the one that was given last. */
export function lastOf<Chosen extends Name>(
	{ given }: GrepCall,
	...names: Chosen[]
): (Pick<OptionUse, "negated"> & { name: Chosen }) | undefined {
	return given
		.flatMap((use) => {
			const name = use.kind === "option" && names.find((each) => each === use.option.name);
			return name ? { name, negated: use.negated } : [];
		})
		.at(-1);
}
