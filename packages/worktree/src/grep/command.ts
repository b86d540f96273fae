import { type Command, defineCommand, pathPrinter, usesColor } from "@gitplumb/cli";
import { badInput, IgnoreRules, loadConfig, Pathspec, Repository, readFormat } from "@gitplumb/core/internal";
import { readExpression, splitRevisions, syntaxOf } from "./arguments.js";
import { type GrepCall, lastOf, options } from "./options.js";
import { type Layout, Printer, paletteOf } from "./printer.js";
import { Reader } from "./reader.js";
import { hasUtf8Locale, Search } from "./search.js";
import { directorySources, revisionSources, type Source, trackedSources } from "./sources.js";

/** Nothing can lie below this path, so it is a repository without config, index or refs. */
const NO_REPOSITORY = "/dev/null";

/** Outside a repository, the current directory stands in for a work tree, so that pathspecs and ignore files work. */
function placeOf(call: GrepCall): { repo: Repository; usesIndex: boolean } {
	const { context, options } = call;
	const found = call.findRepo();
	if (found && !(options["no-index"] && found.workTree === undefined))
		return { repo: found, usesIndex: !options["no-index"] };
	if (!options["no-index"] && !loadConfig(context).boolean("grep.fallbackToNoIndex"))
		return { repo: call.repo, usesIndex: true };
	const directories = { gitDir: NO_REPOSITORY, commonDir: NO_REPOSITORY, spelledGitDir: NO_REPOSITORY };
	const format = readFormat(context, NO_REPOSITORY, NO_REPOSITORY);
	const location = { ...directories, workTree: context.cwd, cwd: context.cwd, isExplicit: false, format };
	return { repo: new Repository(context, location), usesIndex: false };
}

function* sourcesOf(call: GrepCall, repo: Repository, usesIndex: boolean, words: readonly string[]): Iterable<Source> {
	const { cached = false, untracked, "exclude-standard": excludes, ...options } = call.options;
	const { revisions, paths } = splitRevisions(repo, words, usesIndex && !untracked);
	const depth = lastOf(call, "max-depth", "recursive");
	const scope = {
		pathspec: new Pathspec(repo, paths),
		maxDepth: depth?.name === "recursive" ? (depth.negated ? 0 : -1) : (options["max-depth"] ?? -1),
		submodules: usesIndex && (options["recurse-submodules"] ?? repo.config.boolean("submodule.recurse") ?? false),
	};
	if (untracked && scope.submodules) throw badInput("--untracked not supported with --recurse-submodules");
	const places = [!usesIndex && "'--no-index'", untracked && "'--untracked'", cached && "'--cached'"].filter(Boolean);
	if (places.length > 1) throw badInput(`options ${places.join(" and ")} cannot be used together`);
	if (!usesIndex || untracked) {
		const rules = (excludes ?? usesIndex) ? new IgnoreRules(repo) : undefined;
		yield* directorySources(repo, scope, { rules, entersRepositories: !usesIndex });
	} else if (excludes !== undefined) throw badInput("--[no-]exclude-standard cannot be used for tracked contents");
	else if (revisions.length === 0) yield* trackedSources(repo, scope, cached);
	else if (cached) throw badInput("both --cached and trees are given");
	for (const revision of revisions) yield* revisionSources(repo, scope, revision);
}

function layoutOf(call: GrepCall, { config }: Repository): Layout {
	const { options } = call;
	const context = (side: "before-context" | "after-context"): number => {
		const lines = options[lastOf(call, side, "context")?.name ?? side] ?? 0;
		if (lines < 0) throw badInput(`the number of lines of context cannot be negative: ${lines}`);
		return lines;
	};
	return {
		before: context("before-context"),
		after: context("after-context"),
		functionName: options["show-function"] ?? false,
		wholeFunction: options["function-context"] ?? false,
		fileNames: lastOf(call, "h", "H")?.name !== "h",
		lineNumbers: options["line-number"] ?? config.boolean("grep.lineNumber") ?? false,
		columns: options.column ?? config.boolean("grep.column") ?? false,
		onlyMatching: (options["only-matching"] && !options["invert-match"]) ?? false,
		heading: options.heading ?? false,
		breaks: options.break ?? false,
		nulSeparated: options.null ?? false,
	};
}

function namer({ options }: GrepCall, repo: Repository): (source: Source) => string {
	const isFull = options["full-name"] ?? repo.config.boolean("grep.fullName");
	const showPath = pathPrinter(repo, isFull ? "" : repo.prefix, options.null ?? false);
	return ({ path, revision, isWholeRevision }) =>
		revision === undefined ? showPath(path) : isWholeRevision ? revision : `${revision}:${showPath(path)}`;
}

export const command: Command = defineCommand({
	name: "grep",
	summary: "Print the lines that match a pattern, in the work tree, the index or any commit",
	usage: ["[<options>] [-e] <pattern> [<revision>...] [[--] <pathspec>...]"],
	standalone: true,
	paged: true,
	streams: true,
	lacks: ["-O", "--open-files-in-pager"],
	deviations: [
		"-P refuses what JavaScript's regular expressions cannot express, such as possessive quantifiers and recursion.",
		"In a UTF-8 locale, \\w, \\b and classes such as [:alpha:] still know only ASCII letters.",
		"With -o and context, `--` stands once between two groups of lines, where Git repeats it for each line it hides.",
		"--recurse-submodules finds a submodule only where it is checked out now.",
		"It searches with one thread, and reports and skips a file of 512 MiB or more.",
	],
	options,
	async run(call) {
		const { options, stdout } = call;
		const { repo, usesIndex } = placeOf(call);
		const bytewise = !hasUtf8Locale(repo.context.env);
		const { tokens, rest } = await readExpression(call, {
			syntax: syntaxOf(call, repo),
			ignoreCase: options["ignore-case"] ?? false,
			wholeWords: options["word-regexp"] ?? false,
			bytewise,
		});
		const { "invert-match": invert = false, "all-match": allMatch = false, "max-count": maxCount = -1 } = options;
		if (maxCount === 0) return 1;
		const search = new Search(tokens, { bytewise, invert, allMatch });
		const palette = usesColor(repo, stdout, options.color, "color.grep") ? paletteOf(repo.config) : undefined;
		const printer = new Printer(stdout, search, layoutOf(call, repo), palette);
		const reader = new Reader(repo, options.textconv ?? false);
		const nameOf = namer(call, repo);
		const binaries = lastOf(call, "text", "I");
		const listsMisses = options["files-without-match"] ?? false;
		const listsNames = listsMisses || options["files-with-matches"] || options["name-only"];
		const limit = listsNames || options.quiet ? 1 : maxCount < 0 ? Number.POSITIVE_INFINITY : maxCount;

		let status = 1;
		for (const source of sourcesOf(call, repo, usesIndex, rest)) {
			const content = reader.content(source);
			if (!content || (binaries?.name === "I" && reader.isBinary(source, content))) continue;
			const findings = search.in(content, limit);
			if (!findings || findings.selected.length > 0 === listsMisses) continue;
			if (options.quiet) return 0;
			status = 0;
			if (listsNames) printer.name(nameOf(source));
			else if (options.count) printer.count(nameOf(source), findings.selected.length);
			else if ((!binaries || binaries.negated) && reader.isBinary(source, content)) printer.binary(nameOf(source));
			else printer.lines(nameOf(source), findings, reader.startsFunction(source));
			// Someone may be watching, and the next match may be far off.
			if (palette) stdout.flush();
		}
		return status;
	},
});
