import { badOption, badUsage, type Call, type Command, defineCommand, pathPrinter } from "@gitplumb/cli";
import {
	approximateDate,
	badInput,
	clockOf,
	findObject,
	findRevisions,
	PlumbError,
	parseDateStyle,
	type Revision,
	repositoryPath,
	resolvePath,
} from "@gitplumb/core/internal";
import { type LineOptions, parseAlgorithm } from "@gitplumb/diff/internal";
import { printColumns } from "./columns.js";
import { Inquiry } from "./inquiry.js";
import type { MoveSettings } from "./moves.js";
import { ignoredCommits, lineColors, options } from "./options.js";
import { factFinder, inWorkTree } from "./people.js";
import { printIncremental, printPorcelain, type View } from "./porcelain.js";
import { inFileOrder } from "./trace.js";

type BlameCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "blame",
	summary: "Show the commit that last changed each line of a file",
	usage: ["[<options>] [<revision>...] [--] <file>"],
	options,
	lacks: ["-S", "--reverse", "--score-debug", "--show-stats", "--progress"],
	paged: true,
	streams: (args) => args.includes("--incremental"),
	async run(call) {
		const { repo, options, stdout } = call;
		const { config } = repo;
		const { path, revisions } = readOperands(call);
		const inquiry = new Inquiry(repo, {
			path,
			revisions,
			contents: await readContents(call),
			ranges: options.L,
			lines: lineOptions(call),
			moves: moveSettings(call),
			firstParent: options["first-parent"],
			since: options.since === undefined ? undefined : approximateDate(options.since, clockOf(repo.context)),
			ignored: ignoredCommits(repo, options),
			textconv: options.textconv ?? true,
		});
		const source = options.contents === "-" ? "standard input" : options.contents;
		const external = {
			name: "External file (--contents)",
			email: "external.file",
			summary: `Version of ${path} from ${source}`,
		};
		const encoding =
			options.encoding ?? config.string("i18n.logOutputEncoding") ?? config.string("i18n.commitEncoding");
		const showsRoot = options.root ?? config.boolean("blame.showRoot");
		const view: View = {
			out: stdout,
			text: inquiry.text,
			marksIgnored: config.boolean("blame.markIgnoredLines") ?? false,
			marksUnblamable: config.boolean("blame.markUnblamableLines") ?? false,
			factsOf: factFinder(inquiry.pool, source === undefined ? inWorkTree(path) : external, encoding),
			isBoundary: (commit) => inquiry.isBoundary(commit) || (commit.parents.length === 0 && !showsRoot),
			quote: pathPrinter(repo, "", false),
		};
		if (options.incremental) return printIncremental(view, inquiry.verdicts());
		const date = parseDateStyle(
			options.t ? "raw" : (options.date ?? config.string("blame.date") ?? "iso"),
			stdout.isTerminal,
		);
		const verdicts = inFileOrder(inquiry.verdicts());
		if (options.porcelain || options["line-porcelain"])
			return printPorcelain(view, verdicts, options["line-porcelain"] ?? false);
		printColumns(repo, view, verdicts, {
			path,
			abbrev: options.l ? "full" : (options.abbrev ?? "auto"),
			blanksBoundary: options.b ?? config.boolean("blame.blankBoundary") ?? false,
			showsPath: options["show-name"] ?? false,
			showsSourceLine: options["show-number"] ?? false,
			showsAuthor: !options.s,
			showsEmail: options["show-email"] ?? config.boolean("blame.showEmail") ?? false,
			usesTabs: options.c ?? false,
			date,
			colorOf: lineColors(repo, options),
		});
	},
});

/** The file comes last, or else right before a single revision. */
function readOperands({ repo, given, operands }: BlameCall): { path: string; revisions: Revision[] } {
	const dashes = given.findIndex((argument) => argument.kind === "separator" && argument.value === "--");
	const afterDashes = dashes < 0 ? 0 : given.length - dashes - 1;
	const isSwapped =
		operands.length === 2 &&
		(dashes < 0 ? findObject(repo, operands[1] as string, { quiet: true }) !== undefined : afterDashes === 2);
	const names = isSwapped ? operands.toReversed() : [...operands];
	const typed = names.pop();
	if (typed === undefined || (dashes >= 0 && afterDashes !== (isSwapped ? 2 : 1))) throw badUsage();
	const revisions = names.flatMap((name) => {
		const found = findRevisions(repo, name);
		if (!found) throw new PlumbError("UNKNOWN_NAME", `bad revision '${name}'`);
		return found;
	});
	return { path: repositoryPath(repo, typed), revisions };
}

async function readContents({
	options: { contents },
	repo,
	context,
	stdin,
}: BlameCall): Promise<Uint8Array | undefined> {
	if (contents === undefined) return undefined;
	const data = contents === "-" ? await stdin.bytes() : repo.files.read(resolvePath(context.cwd, contents));
	if (!data) throw badInput(`Cannot stat '${contents}': No such file or directory`);
	return data;
}

function moveSettings({ options, given }: BlameCall): MoveSettings | undefined {
	if (options.M === undefined && options.C === undefined) return undefined;
	const copyEffort = given.filter((use) => use.kind === "option" && use.option.name === "C").length;
	return { leastMoved: Number(options.M) || 20, leastCopied: Number(options.C) || 40, copyEffort };
}

function lineOptions({ options, given, repo: { config } }: BlameCall): LineOptions {
	const last = given.findLast((use) => use.kind === "option" && /^(minimal|diff-algorithm)$/.test(use.option.name));
	const name = last
		? (last.value ?? (options.minimal ? "minimal" : "myers"))
		: (config.string("diff.algorithm") ?? "myers");
	const algorithm = parseAlgorithm(name);
	if (!algorithm) throw badOption('option diff-algorithm accepts "myers", "minimal", "patience" and "histogram"');
	const indentHeuristic = options["indent-heuristic"] ?? config.boolean("diff.indentHeuristic") ?? true;
	return { algorithm, indentHeuristic, whitespace: options.w ? "all-space" : "exact" };
}
