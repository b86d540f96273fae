/** The options that decide which commits a listing shows. */

import { type Call, flag, integer, list, text } from "@gitplumb/cli";
import {
	approximateDate,
	badInput,
	clockOf,
	commitTime,
	compileRegex,
	escapeRegex,
	type Identity,
	type Mailmap,
	readMailmap,
} from "@gitplumb/core/internal";
import type { ShownCommit } from "./format/style.js";

const final = { final: true };

export const limitOptions = {
	"max-count": integer("n", "show no more than this many; also -<n>", { short: "n", numeric: true, final: true }),
	skip: integer("n", "leave out the first so many", final),
	since: text("date", "show only what is newer", final),
	after: text("date", "the same as --since", final),
	until: text("date", "show only what is older", final),
	before: text("date", "the same as --until", final),
	author: list("pattern", "show only commits by such an author", final),
	committer: list("pattern", "show only commits by such a committer", final),
	grep: list("pattern", "show only commits with such a line in their message", final),
	"grep-reflog": list("pattern", "show only reflog entries with such a message", final),
	"all-match": flag("every --grep has to match, not just one", final),
	"invert-grep": flag("no --grep may match", final),
	"regexp-ignore-case": flag("patterns ignore case", { short: "i", final: true }),
	"basic-regexp": flag("patterns are basic regular expressions", final),
	"extended-regexp": flag("patterns are extended regular expressions", { short: "E", final: true }),
	"perl-regexp": flag("patterns are JavaScript's regular expressions", { short: "P", final: true }),
	"fixed-strings": flag("patterns are plain text", { short: "F", final: true }),
	merges: flag("show only merges, or with --no- none"),
	"min-parents": integer("n", "show only commits with at least this many parents"),
	"max-parents": integer("n", "show only commits with at most this many parents"),
};

export interface Limits {
	readonly skip: number;
	/** Negative for no limit. */
	readonly count: number;
	admits(shown: ShownCommit): boolean;
}

type LimitCall = Pick<Call<typeof limitOptions>, "repo" | "options"> & Pick<Call, "given">;

export function limitsOf(call: LimitCall): Limits {
	const { repo, options } = call;
	const clock = clockOf(repo.context);
	const timeOf = (date: string | undefined): number | undefined =>
		date === undefined ? undefined : (approximateDate(date, clock) ?? clock.now);
	const earliest = timeOf(options.since ?? options.after) ?? Number.NEGATIVE_INFINITY;
	const latest = timeOf(options.until ?? options.before) ?? Number.POSITIVE_INFINITY;
	const fewest = options["min-parents"] ?? (options.merges ? 2 : 0);
	const most = options["max-parents"] ?? (options.merges === false ? 1 : -1);
	const matches = textTest(call);
	return {
		skip: options.skip ?? 0,
		count: options["max-count"] ?? -1,
		admits(shown): boolean {
			const time = shown.reflog?.entry.committer.seconds ?? commitTime(shown.commit);
			const { length } = shown.commit.parents;
			return time >= earliest && time <= latest && length >= fewest && (most < 0 || length <= most) && matches(shown);
		},
	};
}

function textTest(call: LimitCall): (shown: ShownCommit) => boolean {
	const { repo, options } = call;
	const [authors = [], committers = [], entries = [], messages = []] = (
		["author", "committer", "grep-reflog", "grep"] as const
	).map((name) => options[name]?.map((pattern) => compilePattern(call, pattern)));
	let mailmap: Mailmap | undefined;
	const spell = (who: Identity | undefined): string => {
		if (repo.config.boolean("log.mailmap") ?? true) mailmap ??= readMailmap(repo);
		const proper = who && (mailmap?.map(who) ?? who);
		return proper ? `${proper.name} <${proper.email}>` : "";
	};
	const anyMatches = (patterns: readonly RegExp[], subject: () => string): boolean =>
		patterns.length === 0 || patterns.some((pattern) => pattern.test(subject()));
	return ({ commit, reflog }) => {
		if (!anyMatches(authors, () => spell(commit.author)) || !anyMatches(committers, () => spell(commit.committer)))
			return false;
		if (!anyMatches(entries, () => reflog?.entry.message ?? "")) return false;
		if (messages.length === 0) return true;
		const lines = (commit.message ?? "").replace(/\n$/, "").split("\n");
		const isFound = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
		if (options["invert-grep"]) return !messages.some(isFound);
		return options["all-match"] ? messages.every(isFound) : messages.some(isFound);
	};
}

function compilePattern({ repo, options, given }: LimitCall, pattern: string): RegExp {
	const chosen = given
		.flatMap((use) => (use.kind === "option" && /^(basic|extended|perl|fixed)-/.exec(use.option.name)?.[1]) || [])
		.at(-1);
	const configured = repo.config.string("grep.patternType")?.replace("default", "");
	const syntax = chosen ?? (configured || (repo.config.boolean("grep.extendedRegexp") ? "extended" : "basic"));
	const ignoreCase = options["regexp-ignore-case"] ?? false;
	try {
		const isNative = syntax === "perl" || syntax === "fixed";
		const compiled = isNative
			? new RegExp(syntax === "fixed" ? escapeRegex(pattern) : pattern, ignoreCase ? "i" : "")
			: compileRegex(pattern, { basic: syntax === "basic", ignoreCase });
		if (compiled) return compiled;
	} catch (error) {
		if (!(error instanceof SyntaxError)) throw error;
	}
	throw badInput(`command line, '${pattern}': invalid regular expression`);
}
