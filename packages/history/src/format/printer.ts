/** From the options and the config to a printer of commits. */

import { abbreviation, badOption, type Call, flag, type Output, optionalText, text } from "@gitplumb/cli";
import {
	badInput,
	type Commit,
	decodeCharset,
	encodeCharset,
	encodeText,
	formatHeaders,
	hasRawBytes,
	headerValue,
	isUtf8,
	PlumbError,
	parseColorWhen,
	parseCommit,
	parseDateStyle,
	type Repository,
} from "@gitplumb/core/internal";
import { Decorations } from "./decorations.js";
import { formatNamed, type Layout, NAMED_FORMATS, type NamedFormat } from "./named-formats.js";
import { type ShownCommit, Style } from "./style.js";
import { expandFormat } from "./user-format.js";

const final = { final: true };

export const formatOptions = {
	pretty: optionalText(
		"format",
		"medium",
		"oneline, short, medium, full, fuller, reference, raw, or text with placeholders",
		final,
	),
	format: text("format", "the same as --pretty", final),
	oneline: flag("a short id and one line", final),
	"abbrev-commit": flag("shorten the commit's own id"),
	abbrev: abbreviation("the least number of digits in a short id"),
	date: text("format", "relative, local, iso, iso-strict, rfc, short, raw, human, unix or format:<pattern>", final),
	"relative-date": flag("the same as --date=relative", final),
	decorate: optionalText("(short|full|auto|no)", "short", "name the refs that point at each commit"),
	color: optionalText("when", "always", "always, never or auto"),
	parents: flag("show the parents' ids too", final),
	notes: flag("show the commit's note"),
	mailmap: flag("show people under their proper names"),
	"use-mailmap": flag("the same as --mailmap", { hidden: true }),
	"expand-tabs": optionalText("n", "8", "turn a message's tabs into spaces"),
	encoding: text("encoding", "the encoding of the output", final),
	z: flag("end or separate commits with NUL"),
};

type FormatCall = Pick<Call<typeof formatOptions>, "repo" | "options" | "stdout"> & Pick<Call, "given">;

/** `terminated` puts a newline after each commit, and not just between two. */
type Format =
	{ readonly name: NamedFormat } | { readonly text: string; readonly terminated: boolean; readonly date?: string };

export class LogPrinter {
	private readonly repo: Repository;
	private readonly stdout: Output;
	private readonly render: (shown: ShownCommit) => string;
	private readonly terminator: string;
	private readonly isTerminated: boolean;
	private readonly encoding: string;
	private isFirst = true;

	constructor({ repo, options, given, stdout }: FormatCall, defaults: { format: string; abbreviates: boolean }) {
		const { config } = repo;
		const uses = given.filter((argument) => argument.kind === "option");
		const last = (...names: string[]): (typeof uses)[number] | undefined =>
			uses.findLast(({ option }) => names.includes(option.name));
		const isOff = (name: string): boolean => last(name)?.negated ?? false;
		const chosen = last("pretty", "format", "oneline");
		const format = parseFormat(
			repo,
			!chosen ? defaults.format : chosen.option.name === "oneline" ? "oneline" : (chosen.value ?? "medium"),
		);
		const date = last("date", "relative-date");
		const decorate = isOff("decorate")
			? "no"
			: decorationStyle(
					options.decorate ?? config.entry("log.decorate")?.value,
					options.decorate !== undefined,
					stdout,
				);
		const style = new Style(repo, {
			date: parseDateStyle(
				date ? (date.value ?? "relative") : ("date" in format && format.date) || config.string("log.date") || "default",
				stdout.isTerminal,
			),
			isDateExplicit: date !== undefined,
			digits: options.abbrev ?? "auto",
			isColored: !isOff("color") && usesColor(repo, options.color, stdout),
			fullRefNames: decorate === "full",
		});
		const decorations = new Decorations(style);
		if ("name" in format) {
			const layout: Layout = {
				name: format.name,
				abbreviates: !(last("abbrev-commit", "oneline")?.negated ?? !defaults.abbreviates),
				showsParents: options.parents ?? false,
				showsNotes: options.notes ?? !chosen,
				usesMailmap: !(last("mailmap", "use-mailmap")?.negated ?? config.boolean("log.mailmap") === false),
				tabSize: isOff("expand-tabs")
					? 0
					: Number(options["expand-tabs"] ?? (/^(medium|full)/.test(format.name) ? 8 : 0)),
				decorations: decorate === "no" ? undefined : decorations,
			};
			this.render = (shown) => formatNamed(layout, style, shown);
		} else this.render = (shown) => expandFormat(format.text, style, decorations, shown);
		this.repo = repo;
		this.stdout = stdout;
		this.isTerminated = "name" in format ? format.name === "oneline" : format.terminated;
		this.terminator = "text" in format && format.text === "" && format.terminated ? "" : options.z ? "\0" : "\n";
		this.encoding =
			options.encoding ?? config.string("i18n.logOutputEncoding") ?? config.string("i18n.commitEncoding") ?? "UTF-8";
	}

	print(shown: ShownCommit): void {
		const { stdout, encoding } = this;
		if (!this.isTerminated && !this.isFirst) stdout.write(this.terminator);
		this.isFirst = false;
		const output = this.render({
			...shown,
			commit: encoding === "none" ? shown.commit : inUnicode(this.repo, shown.commit),
		});
		stdout.write(
			(!isUtf8(encoding) && encoding !== "none" && !hasRawBytes(output) && encodeCharset(output, encoding)) || output,
		);
		if (this.isTerminated) stdout.write(this.terminator);
	}
}

/** A commit whose `encoding` header names another, as it would be in UTF-8. */
function inUnicode(repo: Repository, commit: Commit): Commit {
	const encoding = headerValue(commit, "encoding");
	const decoded =
		encoding === undefined || isUtf8(encoding) ? undefined : decodeCharset(formatHeaders(commit), encoding);
	return decoded === undefined ? commit : { ...parseCommit(encodeText(decoded), repo.format), parents: commit.parents };
}

/** A name may be cut short, and may be one that `pretty.<name>` defines in terms of another. */
function parseFormat({ config }: Repository, typed: string): Format {
	const aliases = config.entries.flatMap(({ key }) => /^pretty\.(.*)/s.exec(key)?.[1] ?? []);
	const seen = new Set<string>();
	for (let spec = typed; !seen.has(spec); ) {
		seen.add(spec);
		if (spec === "" || /^t?format:|%/.test(spec))
			return { text: spec.replace(/^t?format:/, ""), terminated: !spec.startsWith("format:") };
		const candidates = [...NAMED_FORMATS, "reference", "email", "mboxrd", ...aliases].filter((name) =>
			name.startsWith(spec.toLowerCase()),
		);
		const [name] = candidates.sort((a, b) => a.length - b.length);
		const builtIn = NAMED_FORMATS.find((known) => known === name);
		if (name === undefined) throw badInput(`invalid --pretty format: ${typed}`);
		if (builtIn) return { name: builtIn };
		if (name === "reference") return { text: "%C(auto)%h (%s, %ad)", terminated: true, date: "short" };
		if (name === "email" || name === "mboxrd")
			throw new PlumbError("UNSUPPORTED", `the format '${name}' is not supported by plumb`);
		spec = config.string(`pretty.${name}`) ?? "";
	}
	throw badInput(`invalid --pretty format: '${typed}' references an alias which points to itself`);
}

function decorationStyle(
	setting: string | null | undefined,
	isOption: boolean,
	stdout: Output,
): "short" | "full" | "no" {
	if (setting === "full") return "full";
	if (setting === undefined || setting === "auto") return stdout.isTerminal ? "short" : "no";
	if (/^(short|true|yes|on|1)$/i.test(setting ?? "true")) return "short";
	if (isOption && !/^(no|false|off|0)$/i.test(setting ?? "")) throw badInput(`invalid --decorate option: ${setting}`);
	return "no";
}

function usesColor({ config, context }: Repository, option: string | undefined, stdout: Output): boolean {
	if (option !== undefined && !/^(always|never|auto)$/i.test(option))
		throw badOption('option `color\' expects "always", "auto", or "never"');
	const when = parseColorWhen(option ?? (config.entry("color.diff") ?? config.entry("color.ui"))?.value ?? null);
	return when === "always" || (when === "auto" && stdout.isTerminal && (context.env.TERM ?? "dumb") !== "dumb");
}
