/** `--grep`, `--author` and their kin: choosing commits by what they say. */

import { type Call, flag, list } from "@gitplumb/cli";
import { badInput, compileRegex, escapeRegex, type Identity } from "@gitplumb/core/internal";

const final = { final: true };

export const searchOptions = {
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
};

export type SearchField = "author" | "committer" | "grep" | "grep-reflog";

export interface Searched {
	readonly author: Identity | undefined;
	readonly committer: Identity | undefined;
	readonly message: string;
	readonly reflogMessage: string | undefined;
}

type SearchCall = Pick<Call<typeof searchOptions>, "repo" | "options"> & Pick<Call, "given">;

export class Search {
	readonly patterns: Readonly<Record<SearchField, readonly RegExp[]>>;
	private readonly options: SearchCall["options"];

	constructor(call: SearchCall) {
		const compile = (field: SearchField): RegExp[] =>
			(call.options[field] ?? [])
				.flatMap((lines) => lines.split("\n"))
				.map((line) => compilePattern(call, line, field));
		this.options = call.options;
		this.patterns = {
			author: compile("author"),
			committer: compile("committer"),
			grep: compile("grep"),
			"grep-reflog": compile("grep-reflog"),
		};
	}

	get isEmpty(): boolean {
		return Object.values(this.patterns).every(({ length }) => length === 0);
	}

	matches({ author, committer, message, reflogMessage = "" }: Searched): boolean {
		const { patterns, options } = this;
		const fits = (field: SearchField, subject: string): boolean =>
			patterns[field].length === 0 || patterns[field].some((pattern) => pattern.test(subject));
		const spell = (who: Identity | undefined): string => (who ? `${who.name} <${who.email}>` : "");
		if (!fits("author", spell(author)) || !fits("committer", spell(committer)) || !fits("grep-reflog", reflogMessage))
			return false;
		if (patterns.grep.length === 0) return true;
		const lines = message === "" ? [] : message.replace(/\n$/, "").split("\n");
		const isFound = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
		if (options["invert-grep"]) return !patterns.grep.some(isFound);
		return options["all-match"] ? patterns.grep.every(isFound) : patterns.grep.some(isFound);
	}
}

function compilePattern({ repo, options, given }: SearchCall, pattern: string, field: SearchField): RegExp {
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
	throw badInput(`${field === "grep" ? "command line" : "header"}, '${pattern}': invalid regular expression`);
}
