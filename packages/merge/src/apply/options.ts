/** The command line of `apply`, and the settings that it comes to. */

import { badOption, type Call, flag, integer, list, text } from "@gitplumb/cli";
import { badInput, matchGlob, normalizePath } from "@gitplumb/core/internal";
import { type ApplySettings, parseWhitespaceAction } from "../patch/application.js";

const side = { group: "side", final: true };
const rare = { hidden: true };

export const applyOptions = {
	index: flag("change the index as well as the files, which must agree with it"),
	cached: flag("change the index, and no file"),
	"intent-to-add": flag("mark new files in the index as to be added", { short: "N" }),
	check: flag("only find out whether the patch fits"),
	reverse: flag("undo the patch", { short: "R" }),
	"3way": flag("merge with the blobs that the patch names, and leave conflicts to resolve", { short: "3" }),
	ours: flag("settle such conflicts with our lines", side),
	theirs: flag("settle them with the lines of the patch", side),
	union: flag("settle them with both", side),
	reject: flag("apply the hunks that fit, and put the others in <file>.rej"),
	stat: flag("only show how much it changes"),
	numstat: flag("the same, as numbers for a script"),
	summary: flag("only show the files that it adds, deletes or renames, and new modes"),
	apply: flag("apply it as well as showing that"),
	z: flag("end the lines of --numstat with NUL, and quote nothing"),
	"build-fake-ancestor": text("file", "only write an index of the blobs that the patch was made for"),
	p: text("n", "drop this many directories from the start of each name; one by default"),
	directory: text("root", "put this before each name"),
	include: list("pattern", "apply the patches for these paths", { final: true }),
	exclude: list("pattern", "leave out the patches for these paths", { final: true }),
	C: integer("n", "be content if this many lines of context match"),
	"unidiff-zero": flag("take a patch that has no context"),
	"ignore-whitespace": flag("let context match even if its runs of white space differ"),
	"ignore-space-change": flag("the same as --ignore-whitespace", rare),
	whitespace: text("action", "for new whitespace errors: nowarn, warn, fix, error or error-all"),
	recount: flag("count the lines of each hunk, whatever its header says"),
	"inaccurate-eof": flag("take a patch that overlooks a missing final newline"),
	"allow-overlap": flag("let a hunk match lines that an earlier one wrote"),
	"no-add": flag("only remove lines"),
	"allow-empty": flag("take input that holds no patch"),
	verbose: flag("tell of each step", { short: "v" }),
	quiet: flag("tell of nothing, not even of errors", { short: "q" }),
	binary: flag("take binary patches, as is always done", rare),
	"allow-binary-replacement": flag("the same as --binary", rare),
};

export type ApplyCall = Call<typeof applyOptions>;

export function applySettingsOf(call: ApplyCall): ApplySettings {
	const { options } = call;
	const { p, directory = "", reject, cached, "3way": threeWay } = options;
	const favor = (["ours", "theirs", "union"] as const).find((name) => options[name]);
	if (favor && !threeWay) throw badInput("--ours, --theirs, and --union require --3way");
	if (p !== undefined && !/^\d+$/.test(p)) throw badInput(`option -p expects a non-negative integer, got '${p}'`);
	const whitespace = options.whitespace === undefined ? undefined : parseWhitespaceAction(options.whitespace);
	if (options.whitespace !== undefined && !whitespace)
		throw badOption(`unrecognized whitespace option '${options.whitespace}'`);
	const root = normalizePath(directory === "" ? "" : `${directory}/`);
	if (root === undefined) throw badOption(`unable to normalize directory: '${directory}'`);
	const onlyTells =
		options.stat || options.numstat || options.summary || options.check || options["build-fake-ancestor"];
	return {
		destination: cached ? "index" : options.index || threeWay ? "both" : "files",
		check: Boolean(onlyTells) && !options.apply,
		intentToAdd: options["intent-to-add"],
		reverse: options.reverse,
		threeWay,
		favor,
		reject,
		strip: p === undefined ? undefined : Number(p),
		root,
		wants: pathFilter(call),
		leastContext: options.C,
		unidiffZero: options["unidiff-zero"],
		ignoreWhitespace: options["ignore-whitespace"] ?? options["ignore-space-change"],
		whitespace,
		recount: options.recount,
		inaccurateEof: options["inaccurate-eof"],
		allowOverlap: options["allow-overlap"],
		noAdd: options["no-add"],
		allowEmpty: options["allow-empty"],
		verbose: options.verbose || reject,
	};
}

/** The first pattern that matches decides. */
function pathFilter({ given, options }: ApplyCall): (path: string) => boolean {
	const rules = given.filter((use) => use.kind === "option").filter(({ option }) => /clude$/.test(option.name));
	return (path) => {
		const rule = rules.find(({ value = "" }) => matchGlob(value, path));
		return rule ? rule.option.name === "include" : options.include === undefined;
	};
}
