/** The options that say how changes are shown. */

import { badInput } from "@gitplumb/core/internal";
import { action, type Draft, format, numberOf, optional, type Rule, refuse, show, toggle, valued } from "./rule.js";
import {
	applyDirstatWords,
	type LineKind,
	MOVED_MODES_HINT,
	parseLineKinds,
	parseMovedMode,
	parseMovedWhitespace,
	parseSubmoduleFormat,
} from "./settings.js";

const hidden = { hidden: true };

function statLimit(key: "width" | "nameWidth" | "graphWidth" | "count", help: string): Rule {
	return valued("n", help, (draft, _, use) => {
		draft.stat[key] = numberOf(use);
		show(draft, "stat");
	});
}

function dirstat(draft: Draft, ...words: (string | undefined)[]): void {
	const complaints = words.map((text) => applyDirstatWords(draft, text ?? "")).join("");
	if (complaints) throw badInput(`Failed to parse --dirstat/-X option parameter:\n${complaints}`);
	show(draft, "dirstat");
}

function indicator(kind: LineKind): Rule {
	const apply = (draft: Draft, value: string): void => {
		if (value.length !== 1) refuse(`output-indicator-${kind} expects a character, got '${value}'`);
		draft.indicators[kind] = value;
	};
	return valued("char", `the character that marks ${kind} lines`, apply, hidden);
}

function prefixes(draft: Draft, oldPrefix: string, newPrefix: string): void {
	Object.assign(draft, { oldPrefix, newPrefix });
}

function wordDiff(draft: Draft, mode: string): void {
	if (mode !== "plain" && mode !== "color" && mode !== "porcelain" && mode !== "none")
		refuse(`bad --word-diff argument: ${mode}`);
	draft.wordDiff = mode === "none" ? undefined : mode;
	if (mode === "color") draft.colorWhen = "always";
}

export const outputOptions = {
	patch: format(["patch"], "show a patch", { short: "p" }),
	u: format(["patch"], "the same as --patch", hidden),
	"no-patch": action("show nothing", (draft) => (draft.formats = new Set(["none"])), { short: "s" }),
	unified: optional(
		"n",
		"show a patch with this many lines of context",
		(draft, value, use) => {
			if (value !== undefined) draft.context = numberOf(use);
			show(draft, "patch");
		},
		{ short: "U" },
	),
	"inter-hunk-context": valued("n", "join hunks that are this close", (draft, _, use) => {
		draft.interHunkContext = numberOf(use);
	}),
	"function-context": toggle("functionContext", "show whole functions as context", { short: "W" }),
	raw: format(["raw"], "show modes, ids and a status letter"),
	"patch-with-raw": format(["patch", "raw"], "the same as -p --raw", hidden),
	"patch-with-stat": format(["patch", "stat"], "the same as -p --stat", hidden),
	"name-only": action("show only paths", (draft) => draft.formats.add("name-only")),
	"name-status": action("show paths with a status letter", (draft) => draft.formats.add("name-status")),
	check: action("report whitespace errors and conflict markers", (draft) => draft.formats.add("check")),
	stat: optional("<width>[,<name-width>[,<count>]]", "draw a bar for each file", (draft, value = "") => {
		const [, ...limits] = /^(\d*)(?:,(\d*)(?:,(\d*))?)?$/.exec(value) ?? refuse(`invalid --stat value: ${value}`);
		for (const [i, key] of (["width", "nameWidth", "count"] as const).entries())
			if (limits[i]) draft.stat[key] = Number(limits[i]);
		show(draft, "stat");
	}),
	"stat-width": statLimit("width", "the width of --stat"),
	"stat-name-width": statLimit("nameWidth", "the most room that --stat gives to names"),
	"stat-graph-width": statLimit("graphWidth", "the most room that --stat gives to bars"),
	"stat-count": statLimit("count", "the most files that --stat lists"),
	"compact-summary": action(
		"--stat, with new files, deletions and modes noted",
		(draft, on) => {
			draft.stat.compactSummary = on;
			if (on) show(draft, "stat");
		},
		{ final: false },
	),
	numstat: format(["numstat"], "count the added and deleted lines of each file"),
	shortstat: format(["shortstat"], "show only the last line of --stat"),
	summary: format(["summary"], "list creations, deletions, renames and mode changes"),
	dirstat: optional("<param>,...", "show each directory's share", (draft, value) => dirstat(draft, value), {
		short: "X",
	}),
	cumulative: action("the same as --dirstat=cumulative", (draft) => dirstat(draft, "cumulative"), hidden),
	"dirstat-by-file": optional(
		"<param>,...",
		"the same as --dirstat=files",
		(draft, value) => dirstat(draft, "files", value),
		hidden,
	),
	z: toggle("nulTerminated", "end fields with NUL, and quote nothing"),
	abbrev: optional(
		"n",
		"shorten ids",
		(draft, value, use) => (draft.abbrev = use.negated ? "full" : value === undefined ? "auto" : numberOf(use)),
		{ final: false },
	),
	"full-index": toggle("fullIndex", "show whole ids in a patch"),
	binary: action("show a patch that can recreate binary files", (draft) => {
		draft.binary = true;
		show(draft, "patch");
	}),
	"irreversible-delete": toggle("irreversibleDelete", "leave out what deleted files held", { short: "D", final: true }),
	"src-prefix": valued("prefix", "use this in place of a/", (draft, value) => (draft.oldPrefix = value)),
	"dst-prefix": valued("prefix", "use this in place of b/", (draft, value) => (draft.newPrefix = value)),
	"no-prefix": action("leave out a/ and b/", (draft) => prefixes(draft, "", "")),
	"default-prefix": action("use a/ and b/, whatever the config says", (draft) => prefixes(draft, "a/", "b/")),
	"line-prefix": valued("prefix", "start every line with this", (draft, value) => (draft.linePrefix = value)),
	"output-indicator-new": indicator("new"),
	"output-indicator-old": indicator("old"),
	"output-indicator-context": indicator("context"),
	output: valued("file", "write to this file, not to standard output", (draft, name) => (draft.outputFile = name)),
	color: optional(
		"when",
		"use colour: always, never or auto",
		(draft, value = "always", { negated }) => {
			const when = (["always", "never", "auto"] as const).find((word) => word === value.toLowerCase());
			draft.colorWhen = negated ? "never" : (when ?? refuse('option `color\' expects "always", "auto", or "never"'));
		},
		{ final: false },
	),
	"color-moved": optional(
		"mode",
		"colour moved lines differently: no, plain, blocks, zebra or dimmed-zebra",
		(draft, value, { negated }) => {
			const mode = negated ? undefined : parseMovedMode(value ?? draft.colorMoved ?? "zebra");
			draft.colorMoved =
				mode === null ? refuse(`${MOVED_MODES_HINT}\nerror: bad --color-moved argument: ${value}`) : mode;
		},
		{ final: false },
	),
	"color-moved-ws": valued(
		"<mode>,...",
		"the whitespace that may differ in moved lines",
		(draft, value) => {
			draft.colorMovedWhitespace =
				parseMovedWhitespace(value || "no") ?? refuse(`invalid mode '${value}' in --color-moved-ws`);
		},
		{ final: false },
	),
	"ws-error-highlight": valued("kinds", "mark whitespace errors in old, new or context lines", (draft, value) => {
		draft.highlightErrors = parseLineKinds(value) ?? refuse(`unknown value after ws-error-highlight=${value}`);
	}),
	"word-diff": optional("mode", "compare words: plain, color, porcelain or none", (draft, value) =>
		wordDiff(draft, value ?? draft.wordDiff ?? "plain"),
	),
	"word-diff-regex": valued("regex", "compare the words that this matches", (draft, value) => {
		draft.wordDiff ??= "plain";
		draft.wordRegex = value;
	}),
	"color-words": optional("regex", "the same as --word-diff=color", (draft, value) => {
		wordDiff(draft, "color");
		draft.wordRegex = value;
	}),
	submodule: optional(
		"format",
		"show a submodule's ids, log or changes: short, log or diff",
		(draft, value = "log") => {
			draft.submodules =
				parseSubmoduleFormat(value) ?? refuse(`failed to parse --submodule option parameter: '${value}'`);
		},
	),
	"combined-all-paths": toggle("combinedAllPaths", "in a combined diff, name the file in each parent", hidden),
	"exit-code": toggle("exitCode", "exit with 1 if there are differences"),
	quiet: toggle("quiet", "show nothing, and exit with 1 if there are differences"),
};
