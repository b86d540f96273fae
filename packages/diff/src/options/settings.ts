/** All that options and config can say about a diff. */

import { badInput, type ObjectId } from "@gitplumb/core/internal";
import type { RewriteScores } from "../changes/rewrites.js";
import { FULL_SCORE } from "../changes/similarity.js";
import type { Algorithm } from "../lines/diff.js";
import type { Whitespace } from "../lines/lines.js";

/** `none` is `-s`: a choice of no output, which a command's default format must not override. */
export type DiffFormat =
	| "raw"
	| "patch"
	| "stat"
	| "numstat"
	| "shortstat"
	| "dirstat"
	| "summary"
	| "name-only"
	| "name-status"
	| "check"
	| "none";

export type Search =
	| { readonly kind: "count" | "lines"; readonly pattern: RegExp }
	| { readonly kind: "object"; readonly ids: readonly ObjectId[] };

export type LineKind = "old" | "new" | "context";
export type MovedMode = "plain" | "blocks" | "zebra" | "dimmed-zebra";

export interface DiffSettings {
	// Which changes there are.
	recursive: boolean;
	showTrees: boolean;
	reverse: boolean;
	/** Only paths that start with this count, and they are shown without it. */
	relativeTo: string;
	renames: false | "renames" | "copies";
	copiesHarder: boolean;
	/** Out of 60000: see `parseScore`. */
	renameScore: number;
	renameLimit: number;
	renameEmpty: boolean;
	rewrites: RewriteScores | undefined;
	/** `-S`, `-G` or `--find-object`. */
	search: Search | undefined;
	pickaxeAll: boolean;
	/** The letters of `--diff-filter`. */
	filter: string;
	orderFile: string | undefined;
	start: { readonly path: string; readonly rotates: boolean } | undefined;
	startMustExist: boolean;
	/** Read a file that looks changed, and drop it if it is not. */
	skipTouched: boolean;
	hideIntentToAdd: boolean;
	/** `none`, `untracked`, `dirty` or `all`. It overrides each submodule's own setting, as the next does not. */
	ignoreSubmodules: string | undefined;
	ignoreSubmodulesByDefault: string;

	// How lines are compared.
	algorithm: Algorithm;
	/** Whether an option named the algorithm, so that a driver's does not count. */
	algorithmIsChosen: boolean;
	anchors: readonly string[];
	indentHeuristic: boolean;
	whitespace: Whitespace;
	ignoreBlankLines: boolean;
	ignoredLines: readonly RegExp[];
	text: boolean;
	textconv: boolean;
	external: boolean;

	// How changes are shown.
	formats: Set<DiffFormat>;
	nulTerminated: boolean;
	/** The length of ids in raw output. Patches shorten `"full"` too, unless `fullIndex` is set. */
	abbrev: number | "auto" | "full";
	fullIndex: boolean;
	binary: boolean;
	context: number;
	interHunkContext: number;
	functionContext: boolean;
	irreversibleDelete: boolean;
	/** Unset, they are `a/` and `b/`. */
	oldPrefix: string | undefined;
	newPrefix: string | undefined;
	linePrefix: string;
	indicators: Record<LineKind, string>;
	color: boolean;
	colorMoved: MovedMode | undefined;
	colorMovedWhitespace: Whitespace | "indentation";
	highlightErrors: readonly LineKind[];
	wordDiff: "plain" | "color" | "porcelain" | undefined;
	wordRegex: string | undefined;
	stat: { width: number; nameWidth: number; graphWidth: number; count: number; compactSummary: boolean };
	dirstat: { by: "changes" | "lines" | "files"; cumulative: boolean; permille: number };
	submodules: "short" | "log" | "diff";
	combinedAllPaths: boolean;
	exitCode: boolean;
}

/** What plumbing does with no option and no config, except that it goes into subtrees. */
export function defaultSettings(): DiffSettings {
	return {
		recursive: true,
		showTrees: false,
		reverse: false,
		relativeTo: "",
		renames: false,
		copiesHarder: false,
		renameScore: FULL_SCORE / 2,
		renameLimit: 1000,
		renameEmpty: true,
		rewrites: undefined,
		search: undefined,
		pickaxeAll: false,
		filter: "",
		orderFile: undefined,
		start: undefined,
		startMustExist: false,
		skipTouched: false,
		hideIntentToAdd: true,
		ignoreSubmodules: undefined,
		ignoreSubmodulesByDefault: "untracked",
		algorithm: "myers",
		algorithmIsChosen: false,
		anchors: [],
		indentHeuristic: true,
		whitespace: "exact",
		ignoreBlankLines: false,
		ignoredLines: [],
		text: false,
		textconv: false,
		external: false,
		formats: new Set(),
		nulTerminated: false,
		abbrev: "full",
		fullIndex: false,
		binary: false,
		context: 3,
		interHunkContext: 0,
		functionContext: false,
		irreversibleDelete: false,
		oldPrefix: undefined,
		newPrefix: undefined,
		linePrefix: "",
		indicators: { old: "-", new: "+", context: " " },
		color: false,
		colorMoved: undefined,
		colorMovedWhitespace: "exact",
		highlightErrors: ["new"],
		wordDiff: undefined,
		wordRegex: undefined,
		stat: { width: 0, nameWidth: 0, graphWidth: 0, count: 0, compactSummary: false },
		dirstat: { by: "changes", cumulative: false, permille: 30 },
		submodules: "short",
		combinedAllPaths: false,
		exitCode: false,
	};
}

/** The number of `-M50%`, `-M5` or `-M0.5` as a score. Nothing if it is malformed, and `fallback` if it is 0 or absent. */
export function parseScore(text: string, fallback: number = FULL_SCORE / 2): number | undefined {
	const match = /^(\d*)(?:\.(\d*))?(%?)$/.exec(text);
	if (!match) return undefined;
	const [, whole = "", fraction, percent] = match;
	const digits = Number(whole + (fraction ?? ""));
	const scale = percent ? 100 * 10 ** (fraction?.length ?? 0) : 10 ** (fraction ?? whole).length;
	return Math.min(Math.floor((FULL_SCORE * digits) / scale), FULL_SCORE) || fallback;
}

export function parseAlgorithm(name: string): Algorithm | undefined {
	const word = name.toLowerCase().replace(/^default$/, "myers");
	return (["myers", "minimal", "patience", "histogram"] as const).find((algorithm) => algorithm === word);
}

export function parseLineKinds(text: string): LineKind[] | undefined {
	const sets: Readonly<Record<string, LineKind[]>> = { none: [], default: ["new"], all: ["old", "new", "context"] };
	let kinds: LineKind[] = [];
	for (const word of text.split(",")) {
		if (word === "old" || word === "new" || word === "context") kinds = [...kinds, word];
		else if (Object.hasOwn(sets, word)) kinds = sets[word] as LineKind[];
		else if (word !== "") return undefined;
	}
	return kinds;
}

/** Returns a complaint for each word that it does not know. */
export function applyDirstatWords({ dirstat }: DiffSettings, text: string): string {
	let complaints = "";
	for (const word of text === "" ? [] : text.split(",")) {
		const percent = /^(\d+)(?:\.(\d)\d*)?$/.exec(word);
		if (word === "changes" || word === "lines" || word === "files") dirstat.by = word;
		else if (word === "cumulative" || word === "noncumulative") dirstat.cumulative = word === "cumulative";
		else if (percent) dirstat.permille = Number(percent[1]) * 10 + Number(percent[2] ?? 0);
		else if (/^\d/.test(word)) complaints += `  Failed to parse dirstat cut-off percentage '${word}'\n`;
		else complaints += `  Unknown dirstat parameter '${word}'\n`;
	}
	return complaints;
}

export function checkSubmoduleRule(word: string): string {
	if (!/^(none|untracked|dirty|all)$/.test(word)) throw badInput(`bad --ignore-submodules argument: ${word}`);
	return word;
}

export function parseSubmoduleFormat(word: string | undefined): DiffSettings["submodules"] | undefined {
	return (["short", "log", "diff"] as const).find((format) => format === word);
}

export const MOVED_MODES_HINT =
	"color moved setting must be one of 'no', 'default', 'blocks', 'zebra', 'dimmed-zebra', 'plain'";

/** `null` stands for a word that is not a mode. */
export function parseMovedMode(word: string): MovedMode | undefined | null {
	if (/^(no|false|off|0)$/i.test(word)) return undefined;
	if (/^(default|true|yes|on|1)$/i.test(word)) return "zebra";
	const modes = ["plain", "blocks", "zebra", "dimmed-zebra"] as const;
	return modes.find((mode) => mode === word.replace("_", "-")) ?? null;
}

export function parseMovedWhitespace(text: string): DiffSettings["colorMovedWhitespace"] | undefined {
	const all = text.split(",").map((word) => word.trim());
	const words = new Set(all.slice(all.lastIndexOf("no") + 1));
	if (words.delete("allow-indentation-change")) return words.size === 0 ? "indentation" : undefined;
	const found = (["all-space", "space-change", "space-at-eol"] as const).filter((mode) =>
		words.delete(`ignore-${mode}`),
	);
	return words.size === 0 ? (found[0] ?? "exact") : undefined;
}
