/** What `status` and `commit-status` share: their options, and the way from those to one of the formats. */

import {
	type Call,
	columnOption,
	columnStyle,
	flag,
	type Option,
	optionalText,
	pathPrinter,
	usesColor,
} from "@gitplumb/cli";
import { badInput, commentOut, commentPrefix, environmentFlag, type Index } from "@gitplumb/core/internal";
import { collectState, type Question } from "./collect.js";
import { LongReport } from "./long.js";
import { isCommittable, type Purpose } from "./model.js";
import { operationsInProgress } from "./operations.js";
import { Page } from "./page.js";
import { untrackedMode } from "./settings.js";
import { printShort, printVersion2 } from "./short.js";
import { submoduleSummary } from "./submodule-summary.js";
import { printDiffs } from "./verbose.js";

type Format = "long" | "short" | "v1" | "v2";

const verbose: Option<number> = {
	short: "v",
	help: "show the staged diff too; twice, also what is not staged",
	takes: "nothing",
	read: ({ negated }, earlier = 0) => (negated ? 0 : earlier + 1),
};

export const formatOptions = {
	long: flag("describe the state in sentences, as is the default"),
	short: flag("show two letters and a path for each file", { short: "s" }),
	porcelain: optionalText("version", "v1", "show a format for scripts, v1 or v2, that no setting changes"),
	null: flag("end entries with NUL and quote nothing; implies --porcelain", { short: "z" }),
	branch: flag("start the short formats with the branch and its upstream", { short: "b" }),
	"ahead-behind": flag("count the commits between the branch and its upstream, as is the default"),
	"show-stash": flag("say how many entries the stash has"),
	verbose,
	"untracked-files": optionalText(
		"mode",
		"all",
		"list no untracked files, directories in place of theirs (normal), or all",
		{ short: "u" },
	),
	column: columnOption,
};

export type StatusCall = Pick<Call<typeof formatOptions>, "repo" | "options" | "stdout"> & Pick<Call, "given">;

export interface Occasion extends Purpose {
	/** Whether the line that ends a commit's message has to come before a diff. */
	readonly needsScissors?: boolean | undefined;
}

const SCISSORS = `${"-".repeat(24)} >8 ${"-".repeat(24)}\nDo not modify or remove the line above.\nEverything below it will be ignored.\n`;

/** Prints the status, and says whether there is anything to commit. */
export function showStatus(
	call: StatusCall,
	index: Index,
	asked: Omit<Question, "untracked">,
	occasion: Occasion = {},
): boolean {
	const { repo, options, stdout } = call;
	const { config, context } = repo;
	const { isTemplate = false } = occasion;
	const format = isTemplate ? "long" : chosenFormat(call, occasion);
	const isForScripts = format === "v1" || format === "v2";
	const nulTerminated = options.null ?? false;
	const question = { ...asked, untracked: untrackedMode(config, options["untracked-files"]) };
	const state = collectState(repo, index, question);
	const operations = operationsInProgress(repo);
	const committable = isCommittable(state, operations.isMerging);

	const colorKey = config.entry("color.status") ? "color.status" : "status.color";
	const style = {
		isColored: !isForScripts && !isTemplate && usesColor(repo, stdout, undefined, colorKey),
		comment: isTemplate || config.boolean("status.displayCommentPrefix") ? commentPrefix(config) : undefined,
		givesHints:
			!isTemplate && config.boolean("advice.statusHints") !== false && environmentFlag(context.env, "GIT_ADVICE", true),
	};
	const page = new Page(config, style, (text) => stdout.write(text));
	const isRelative = format !== "v1" && !nulTerminated && config.boolean("status.relativePaths") !== false;
	const showPath = pathPrinter(repo, isRelative ? repo.prefix : "", nulTerminated);
	const countsAheadBehind = options["ahead-behind"] ?? (isForScripts || config.boolean("status.aheadBehind") !== false);
	const stashes =
		(options["show-stash"] ?? config.boolean("status.showStash")) ? repo.refs.readLog("refs/stash").length : 0;
	if (format !== "long") {
		const showsBranch = options.branch ?? (!isForScripts && !nulTerminated && config.boolean("status.branch") === true);
		const lineOptions = { showPath, nulTerminated, showsBranch, countsAheadBehind };
		if (format === "v2") printVersion2(repo, page, state, lineOptions, stashes);
		else printShort(repo, page, state, lineOptions, format === "short");
		return committable;
	}

	const report = new LongReport(repo, page, state, operations, {
		...occasion,
		showPath,
		countsAheadBehind,
		showsUntracked: question.untracked !== "no",
		summary: asked.ignoreSubmodules === "all" ? "" : submoduleSummary(repo, index, state),
		columns: isTemplate ? undefined : columnStyle(repo, stdout, options.column, "column.status"),
	});
	report.printLists();
	if (options.verbose) {
		if (occasion.needsScissors) stdout.write(commentOut(SCISSORS, commentPrefix(config)));
		const verboseOptions = { level: options.verbose, isCommittable: committable, isTemplate, renames: asked.renames };
		printDiffs(repo, index, state, page, stdout, verboseOptions);
	}
	report.printConclusion();
	if (stashes > 0) page.plainLine(`Your stash currently has ${stashes} ${stashes === 1 ? "entry" : "entries"}`);
	return committable;
}

/** The last option that names a format wins. */
function chosenFormat({ repo, given, options }: StatusCall, { isForCommit }: Purpose): Format {
	let format: Format | "default" | undefined;
	for (const use of given) {
		if (use.kind !== "option" || !/^(long|short|porcelain)$/.test(use.option.name)) continue;
		const version = use.option.name === "porcelain" ? /^v?([12])$/.exec(use.value ?? "v1")?.[1] : "";
		if (version === undefined) throw badInput(`unsupported porcelain version '${use.value}'`);
		format = use.negated ? "default" : ((version ? `v${version}` : use.option.name) as Format);
	}
	if (options.null && format === "long") throw badInput("options '--long' and '-z' cannot be used together");
	if (format && format !== "default") return format;
	if (options.null) return "v1";
	return !format && !isForCommit && repo.config.boolean("status.short") ? "short" : "long";
}
