/** From the options and the config to a format for commits. */

import {
	abbreviation,
	type Call,
	colorOption,
	flag,
	list,
	type OptionUse,
	optionalText,
	text,
	usesColor,
} from "@gitplumb/cli";
import { badInput, parseDateStyle, type Repository, SHORTEST_ID } from "@gitplumb/core/internal";
import { CommitFormat, parseFormat } from "./commit-format.js";
import { type DecorationFilter, Decorations, usualDecorations } from "./decorations.js";
import type { Highlights } from "./named-formats.js";
import { defaultNotesRefs, Notes, notesRefOf } from "./notes.js";
import { Style } from "./style.js";

const final = { final: true };

export const formatOptions = {
	pretty: optionalText(
		"format",
		"medium",
		"oneline, short, medium, full, fuller, reference, email, raw, or text with placeholders",
		final,
	),
	format: text("format", "the same as --pretty", final),
	oneline: flag("a short id and one line", final),
	"abbrev-commit": flag("shorten the commit's own id"),
	abbrev: abbreviation("the least number of digits in a short id"),
	date: text("format", "relative, local, iso, iso-strict, rfc, short, raw, human, unix or format:<pattern>", final),
	"relative-date": flag("the same as --date=relative", final),
	color: colorOption,
	"expand-tabs": optionalText("n", "8", "turn a message's tabs into spaces"),
	encoding: text("encoding", "the encoding of the output", final),
};

/** What `log` and `show` have on top. */
export const logFormatOptions = {
	...formatOptions,
	decorate: optionalText("(short|full|auto|no)", "short", "name the refs that point at each commit"),
	"decorate-refs": list("pattern", "name only these refs", final),
	"decorate-refs-exclude": list("pattern", "do not name these refs", final),
	"clear-decorations": flag("name refs of every kind", final),
	notes: optionalText("ref", "", "show the commit's notes"),
	"show-notes": optionalText("ref", "", "the same as --notes, with the usual notes too", { final: true, hidden: true }),
	"show-notes-by-default": flag("show the usual notes unless others are asked for", { final: true, hidden: true }),
	mailmap: flag("show people under their proper names"),
	"use-mailmap": flag("the same as --mailmap", { hidden: true }),
};

export interface FormatDefaults {
	readonly format: string;
	readonly abbreviates?: boolean | undefined;
	/** Porcelain heeds the `log.*` variables, and shows notes. */
	readonly isPorcelain: boolean;
	/** Whether plumbing shows notes where `--notes` or `%N` asks for them. */
	readonly hasNotes?: boolean | undefined;
	/** How long a short id is without `--abbrev`. */
	readonly digits?: "auto" | "full" | undefined;
	readonly isColored?: boolean | undefined;
	readonly highlights?: Highlights | undefined;
}

/** A command need not have all of the options. */
type FormatCall = Pick<Call, "repo" | "given" | "stdout"> & { options: Partial<Call<typeof formatOptions>["options"]> };

type Use = OptionUse & { readonly option: { readonly name: string } };

export function commitFormatOf(call: FormatCall, defaults: FormatDefaults): CommitFormat {
	const { repo, options, given, stdout } = call;
	const { config } = repo;
	const logConfig = defaults.isPorcelain ? config : undefined;
	const uses = given.filter((argument) => argument.kind === "option");
	const last = (...names: string[]): Use | undefined => uses.findLast(({ option }) => names.includes(option.name));
	const chosen = last("pretty", "format", "oneline");
	const spec = parseFormat(
		repo,
		!chosen ? defaults.format : chosen.option.name === "oneline" ? "oneline" : (chosen.value ?? "medium"),
	);
	const date = last("date", "relative-date");
	const decorate = decorationStyle(call, last("decorate"), spec.name === "raw" || !logConfig);
	const showsNotes =
		spec.text === undefined
			? (defaults.isPorcelain && !chosen) || Boolean(last("show-notes-by-default"))
			: /%[-+ ]?N/.test(spec.text);
	const style = new Style(repo, {
		date: parseDateStyle(
			date ? (date.value ?? "relative") : (spec.date ?? logConfig?.string("log.date") ?? "default"),
			stdout.isTerminal,
		),
		isDateExplicit: date !== undefined,
		digits: last("abbrev")?.value === "0" ? SHORTEST_ID : (options.abbrev ?? defaults.digits ?? "auto"),
		isColored: defaults.isColored ?? usesColor(repo, stdout, options.color),
		fullRefNames: decorate === "full",
		notes: logConfig || defaults.hasNotes ? notesOf(repo, uses, showsNotes) : undefined,
	});
	const abbreviates = defaults.abbreviates ?? (spec.name !== "raw" && logConfig?.boolean("log.abbrevCommit"));
	const tabs = last("expand-tabs")?.negated
		? "0"
		: (options["expand-tabs"] ?? (/^(medium|full)/.test(spec.name) ? "8" : "0"));
	if (!/^\d+$/.test(tabs)) throw badInput(`'${tabs}': not a non-negative integer`);
	const settings = {
		spec,
		abbreviates: !(last("abbrev-commit", "oneline")?.negated ?? !abbreviates),
		decorates: decorate !== "no",
		usesMailmap: !(
			last("mailmap", "use-mailmap")?.negated ??
			(!logConfig || logConfig.boolean("log.mailmap") === false)
		),
		tagsSubjects: defaults.isPorcelain,
		tabSize: Number(tabs),
		highlights: defaults.highlights,
		encoding:
			options.encoding ?? config.string("i18n.logOutputEncoding") ?? config.string("i18n.commitEncoding") ?? "UTF-8",
	};
	const everything = { include: [], exclude: [], excludeByDefault: [] };
	return new CommitFormat(
		settings,
		style,
		new Decorations(style, logConfig ? decorationFilter(repo, uses) : everything),
	);
}

function notesOf(repo: Repository, uses: readonly Use[], showsUsual: boolean): Notes | undefined {
	const relevant = uses.filter(({ option }) => option.name === "notes" || option.name === "show-notes");
	const standing = relevant.slice(relevant.findLastIndex(({ negated }) => negated) + 1);
	if (standing.length === 0 && (relevant.length > 0 || !showsUsual)) return undefined;
	const wantsUsual =
		standing.length === 0 || standing.some(({ value, option }) => !value || option.name === "show-notes");
	const named = standing.flatMap(({ value }) => (value ? notesRefOf(value) : []));
	return new Notes(repo, [...(wantsUsual ? defaultNotesRefs(repo) : []), ...named]);
}

function decorationFilter(repo: Repository, uses: readonly Use[]): DecorationFilter {
	const { config } = repo;
	const cleared = uses.findLastIndex(({ option }) => option.name === "clear-decorations");
	const valuesOf = (name: string): string[] =>
		uses.slice(cleared + 1).flatMap(({ option, value }) => (option.name === name && value) || []);
	const [include, exclude] = [valuesOf("decorate-refs"), valuesOf("decorate-refs-exclude")];
	const excludeByDefault = config.strings("log.excludeDecoration");
	const isOpen =
		cleared >= 0 ||
		config.string("log.initialDecorationSet") === "all" ||
		include.length + exclude.length + excludeByDefault.length > 0;
	return { include: isOpen ? include : usualDecorations(repo), exclude, excludeByDefault };
}

function decorationStyle(
	{ repo, stdout }: FormatCall,
	use: Use | undefined,
	isOffByDefault: boolean,
): "short" | "full" | "no" {
	if (use ? use.negated : isOffByDefault) return "no";
	const setting = use ? (use.value ?? "short") : repo.config.entry("log.decorate")?.value;
	if (setting === "full") return "full";
	if (setting === undefined || setting === "auto") return stdout.isTerminal ? "short" : "no";
	if (/^(short|true|yes|on|1)$/i.test(setting ?? "true")) return "short";
	if (use && !/^(no|false|off|0)$/i.test(setting ?? "")) throw badInput(`invalid --decorate option: ${setting}`);
	return "no";
}
