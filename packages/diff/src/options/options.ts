/** The options that every command which shows changes has, and the way from them to settings. */

import type { Call } from "@gitplumb/cli";
import {
	badInput,
	type Config,
	environmentFlag,
	escapeRegex,
	findObject,
	loadConfig,
	parseColorWhen,
	type Repository,
} from "@gitplumb/core/internal";
import { FULL_SCORE } from "../changes/similarity.js";
import { compileLinePattern } from "../content/drivers.js";
import type { Algorithm } from "../lines/diff.js";
import { WHITESPACE_MODES, type Whitespace } from "../lines/lines.js";
import { configuredSettings } from "./config.js";
import { outputOptions } from "./output-options.js";
import { action, type Draft, numberOf, optional, type Rule, refuse, toggle, valued } from "./rule.js";
import {
	applyDirstatWords,
	checkSubmoduleRule,
	type DiffSettings,
	parseAlgorithm,
	parseScore,
	type Search,
} from "./settings.js";

export const LACKED_DIFF_OPTIONS: readonly string[] = ["--max-depth"];

export const DIFF_DEVIATIONS: readonly string[] = [
	"--binary always gives whole contents, never a delta, and may compress them differently. The patch applies all the same.",
	"The file of --output keeps what it held if the command fails before it has printed anything.",
	"diff.<driver>.cachetextconv has no effect.",
	"With -U0, the header of a combined hunk has 0 where Git's count of lines goes below zero.",
	"The patterns of the built-in diff drivers are plumb's own, and may pick another heading or word in rare cases.",
];

function useAlgorithm(draft: Draft, algorithm: Algorithm, anchors: readonly string[] = []): void {
	Object.assign(draft, { algorithm, anchors, algorithmIsChosen: true });
}

/** Each mode ignores all that those before it do, so the widest one given stands. */
function ignore(mode: Whitespace, help: string, short?: string): Rule {
	const apply = (draft: Draft): void => {
		if (WHITESPACE_MODES.indexOf(mode) > WHITESPACE_MODES.indexOf(draft.whitespace)) draft.whitespace = mode;
	};
	return action(help, apply, short === undefined ? {} : { short });
}

function detect(renames: "renames" | "copies", short: string): Rule {
	const apply = (draft: Draft, value = ""): void => {
		draft.renameScore = parseScore(value) ?? refuse(`invalid argument to find-${renames}`);
		draft.copiesHarder ||= renames === "copies" && draft.renames === "copies";
		draft.renames = renames;
	};
	return optional("n", `find ${renames}, of files that are at least this alike`, apply, { short });
}

function pickaxe(option: "S" | "G" | "find-object", hint: string, help: string): Rule {
	return valued(hint, help, (draft, text) => {
		if (text === "") refuse(`-${option} requires a non-empty argument`);
		draft.pickaxes = [...(draft.pickaxes ?? []), { option, text }];
	});
}

export const diffOptions = {
	...outputOptions,
	"find-renames": detect("renames", "M"),
	"find-copies": detect("copies", "C"),
	"find-copies-harder": toggle("copiesHarder", "look for the sources of copies among unchanged files too"),
	"no-renames": action("do not look for renames", (draft) => (draft.renames = false)),
	"rename-empty": toggle("renameEmpty", "let empty files be renamed", { hidden: true }),
	l: valued("n", "the most files among which to look for renames", (draft, _, use) => {
		draft.renameLimit = numberOf(use);
	}),
	"break-rewrites": optional(
		"<n>[/<m>]",
		"treat a rewritten file as deleted and added",
		(draft, value = "") => {
			const [first = "", ...rest] = value.split("/");
			const [split, show] = [parseScore(first), parseScore(rest.join("/"), FULL_SCORE * 0.6)];
			draft.rewrites = split && show ? { split, show } : refuse("break-rewrites expects <n>/<m> form");
		},
		{ short: "B" },
	),
	minimal: action("find the smallest diff, however long it takes", (draft) => useAlgorithm(draft, "minimal")),
	patience: action("align on lines that occur once", (draft) => useAlgorithm(draft, "patience")),
	histogram: action("align on lines that occur rarely", (draft) => useAlgorithm(draft, "histogram")),
	anchored: valued("text", "keep lines that start with this in place", (draft, value) =>
		useAlgorithm(draft, "patience", [...draft.anchors, value]),
	),
	"diff-algorithm": valued("name", "myers, minimal, patience or histogram", (draft, value) =>
		useAlgorithm(
			draft,
			parseAlgorithm(value) ?? refuse('option diff-algorithm accepts "myers", "minimal", "patience" and "histogram"'),
		),
	),
	"indent-heuristic": toggle("indentHeuristic", "let indentation decide where a change starts"),
	"ignore-all-space": ignore("all-space", "ignore whitespace", "w"),
	"ignore-space-change": ignore("space-change", "ignore how much whitespace there is", "b"),
	"ignore-space-at-eol": ignore("space-at-eol", "ignore whitespace at the ends of lines"),
	"ignore-cr-at-eol": ignore("cr-at-eol", "treat CRLF as LF"),
	"ignore-blank-lines": toggle("ignoreBlankLines", "ignore changes of nothing but blank lines", { final: true }),
	"ignore-matching-lines": valued(
		"regex",
		"ignore changes in which every line matches",
		(draft, value) => {
			const pattern = compileLinePattern(value) ?? refuse(`invalid regex given to -I: '${value}'`);
			draft.ignoredLines = [...draft.ignoredLines, pattern];
		},
		{ short: "I" },
	),
	text: toggle("text", "treat binary files as text", { short: "a" }),
	textconv: toggle("textconv", "show files through their driver's textconv program"),
	"ext-diff": toggle("external", "let a configured program show the patch"),
	R: toggle("reverse", "swap the two sides"),
	relative: optional(
		"path",
		"show only this directory, or the current one, with paths from there",
		(draft, value, { negated }) => (draft.relativeTo = negated ? "" : (value ?? draft.prefix)),
		{ final: false },
	),
	"diff-filter": valued("letters", "show only these statuses, or in lower case all but these", (draft, value) => {
		const unknown = /[^ACDMRTUXB*]/i.exec(value);
		if (unknown) refuse(`unknown change class '${unknown[0]}' in --diff-filter=${value}`);
		draft.filter += value;
	}),
	S: pickaxe("S", "string", "show files in which the number of its occurrences changes"),
	G: pickaxe("G", "regex", "show files in which an added or deleted line matches"),
	"find-object": pickaxe("find-object", "object", "show files that were or became this object"),
	"pickaxe-all": toggle("pickaxeAll", "if -S or -G finds one file, show them all", { final: true }),
	"pickaxe-regex": toggle("pickaxeRegex", "take the string of -S as a regular expression", { final: true }),
	O: valued("file", "sort files by the patterns in this file", (draft, value) => {
		draft.orderFile = value.startsWith("/") ? value : draft.prefix + value;
	}),
	"skip-to": valued("path", "leave out the files before this one", (draft, path) => {
		draft.start = { path, rotates: false };
	}),
	"rotate-to": valued("path", "show the files before this one last", (draft, path) => {
		draft.start = { path, rotates: true };
	}),
	"ignore-submodules": optional(
		"when",
		"ignore none, untracked, dirty or all changes in submodules",
		(draft, value) => {
			draft.ignoreSubmodules = checkSubmoduleRule(value ?? "all");
		},
	),
	"ita-invisible-in-index": action("treat paths from add -N as unstaged", (draft) => (draft.hideIntentToAdd = true), {
		hidden: true,
	}),
	"ita-visible-in-index": action("treat paths from add -N as empty files", (draft) => (draft.hideIntentToAdd = false), {
		hidden: true,
	}),
};

type DiffCall = Pick<Call, "given" | "context" | "stdout" | "findRepo" | "divertOutput">;

/**
 * The config, then `defaults`, then the options of `diffOptions` that were given. Options are known by
 * their names, so a command may declare its own `color` or `abbrev`. `ignoreCase` is for `-S` and `-G`.
 */
export function diffSettings(
	call: DiffCall,
	kind: "plumbing" | "porcelain",
	defaults: Partial<DiffSettings> & { readonly ignoreCase?: boolean | undefined } = {},
): DiffSettings {
	const repo = call.findRepo();
	const config = repo?.config ?? loadConfig(call.context);
	const prefix = repo?.prefix ?? "";
	const draft: Draft = { ...configuredSettings(config, kind, prefix), ...defaults, prefix };
	const complaints = applyDirstatWords(draft, config.string("diff.dirstat") ?? "");
	if (complaints) call.context.notify(`warning: Found errors in 'diff.dirstat' config variable:\n${complaints}`);
	const rules: Readonly<Record<string, Rule>> = diffOptions;
	for (const use of call.given) if (use.kind === "option") rules[use.option.name]?.apply(draft, use);

	const [only, rival] = (["name-only", "name-status", "check", "none"] as const).filter((name) =>
		draft.formats.has(name),
	);
	if (rival) throw badInput("options '--name-only', '--name-status', '--check', and '-s' cannot be used together");
	if (only || draft.quiet) draft.formats = new Set([only && !draft.quiet ? only : "none"]);
	draft.exitCode ||= draft.quiet ?? false;
	if (draft.copiesHarder) draft.renames = "copies";
	draft.search = searchOf(draft, repo, defaults.ignoreCase ?? false);
	const { colorWhen, outputFile } = draft;
	if (outputFile !== undefined) call.divertOutput(outputFile);
	draft.color =
		outputFile === undefined
			? wantsColor(call, colorWhen ?? (kind === "porcelain" ? configuredColor(config) : "never"), config)
			: colorWhen === "always";
	const lines = /^(?:--unified=|-u)(\d+)/.exec(call.context.env.GIT_DIFF_OPTS ?? "")?.[1];
	if (lines !== undefined) draft.context = Number(lines);
	if (kind === "porcelain" && draft.stat.width === 0) draft.stat.width = -1;
	return draft;
}

function searchOf(draft: Draft, repo: Repository | undefined, ignoreCase: boolean): Search | undefined {
	const { pickaxes = [], pickaxeRegex, pickaxeAll } = draft;
	const last = pickaxes.at(-1);
	if (!last) return undefined;
	if (pickaxes.some(({ option }) => option !== last.option))
		throw badInput("options '-G', '-S', and '--find-object' cannot be used together");
	if (last.option === "G" && pickaxeRegex)
		throw badInput("options '-G' and '--pickaxe-regex' cannot be used together, use '--pickaxe-regex' with '-S'");
	if (last.option === "find-object") {
		if (pickaxeAll)
			throw badInput(
				"options '--pickaxe-all' and '--find-object' cannot be used together, use '--pickaxe-all' with '-G' and '-S'",
			);
		draft.recursive = draft.showTrees = true;
		const ids = pickaxes.map(
			({ text }) => (repo && findObject(repo, text)?.id) ?? refuse(`unable to resolve '${text}'`),
		);
		return { kind: "object", ids };
	}
	const isRegex = last.option === "G" || pickaxeRegex;
	const pattern = isRegex
		? compileLinePattern(last.text, ignoreCase)
		: new RegExp(escapeRegex(last.text), ignoreCase ? "giu" : "gu");
	if (!pattern) throw badInput(`invalid regex: ${last.text}`);
	return { kind: last.option === "G" ? "lines" : "count", pattern };
}

function configuredColor(config: Config): "always" | "never" | "auto" {
	const entry = config.entry("color.diff") ?? config.entry("diff.color") ?? config.entry("color.ui");
	return entry ? parseColorWhen(entry.value) : "auto";
}

function wantsColor(
	{ context: { env }, stdout }: DiffCall,
	when: "always" | "never" | "auto",
	config: Config,
): boolean {
	if (when !== "auto") return when === "always";
	const isSeen = environmentFlag(env, "GIT_PAGER_IN_USE") ? (config.boolean("color.pager") ?? true) : stdout.isTerminal;
	return isSeen && (env.TERM ?? "dumb") !== "dumb";
}

/** For a command that shows something unless it is told not to. */
export function withFormat(settings: DiffSettings, fallback: "raw" | "patch"): DiffSettings {
	if (settings.formats.size === 0) settings.formats.add(fallback);
	return settings;
}
