import { type Command, defineCommand } from "@gitplumb/cli";
import { badInput, peelTo, requireObject, resolvePath, Storage, writeUserFile } from "@gitplumb/core/internal";
import { LACKED_DIFF_OPTIONS } from "@gitplumb/diff/internal";
import type { CommitFormat } from "../format/commit-format.js";
import { fileNameOf } from "../format/facts.js";
import { commitFormatOf } from "../format/options.js";
import { WALK_LACKS } from "../walk/options.js";
import { Composer, type Envelope } from "./composer.js";
import { commitList, coverMessage, wantsCover } from "./cover.js";
import { type MailCall, mailOptions } from "./options.js";
import { baseLines, chooseSeries, type Series } from "./series.js";
import { mailDiffSettings, mailingSettings } from "./settings.js";

const declaration = {
	summary: "Write commits as mails",
	usage: ["[<options>] (<since> | <range>) [[--] <path>...]"],
	options: mailOptions,
	lacks: [...WALK_LACKS, ...LACKED_DIFF_OPTIONS, "--range-diff", "--creation-factor", "--progress"],
	deviations: ["The signature, and the boundary of an attachment, are `plumb` where Git gives its version."],
	internal: true,
};

const asTyped = defineCommand({ ...declaration, name: "format-patch", parsing: "whole names", run });

export const command: Command = defineCommand({
	...declaration,
	name: "write-mails",
	streams: (args) => args.includes("--stdout"),
	// So that a mistake is answered with the usage of the command that the user typed.
	parsing: "own",
	run: (call) => call.delegate(asTyped),
});

interface Mail {
	readonly fileName: string;
	readonly isCover: boolean;
	readonly text: Uint8Array;
}

async function run(call: MailCall): Promise<void> {
	const { repo, context, options, stdout } = call;
	const [chosen, second] = options["output-directory"] ?? [];
	if (second !== undefined) throw badInput("two output directories?");
	const [place, rival] = (["stdout", "output", "output-directory"] as const).filter((name) => options[name]);
	if (rival) throw badInput(`options '--${place}' and '--${rival}' cannot be used together`);
	const directory = (chosen ?? repo.config.string("format.outputDirectory") ?? "").replace(/[^/]$/, "$&/");
	const format = commitFormatOf(
		{ ...call, options: { encoding: options.encoding } },
		{ format: "email", isPorcelain: false },
	);
	let gap = "";
	for (const { fileName, isCover, text } of compose(call, format, await chooseSeries(call, format))) {
		if (options.stdout || options.output) {
			stdout.write(gap);
			stdout.write(text);
			gap = isCover ? "" : "\n";
			continue;
		}
		new Storage(context).makeDirectories(resolvePath(context.cwd, directory || "."));
		writeUserFile(context, directory + fileName, text);
		if (!options.quiet) stdout.line(directory + fileName);
	}
}

function* compose(call: MailCall, format: CommitFormat, series: Series): Iterable<Mail> {
	const { repo, options } = call;
	const settings = mailingSettings(call);
	const composer = new Composer(settings, format, mailDiffSettings(call), inReplyTo(call));
	const { commits } = series;
	const tip = commits.at(-1);
	if (!tip) return;
	const hasCover = wantsCover(call, series);
	const first = options["start-number"] ?? 1;
	const last = `${first + commits.length - 1}`;
	const isNumbered = settings.isNumbered === "auto" ? hasCover || commits.length > 1 : settings.isNumbered;
	let postscript = interdiff(call, composer, series, hasCover) + baseLines(call, series);
	const envelope = (id: string, number: number, title: string): Envelope => {
		const words = [settings.prefix, isNumbered && `${`${number}`.padStart(last.length, "0")}/${last}`].filter(Boolean);
		const tag = settings.prefix === undefined ? undefined : words.length > 0 ? `[${words.join(" ")}] ` : "";
		return {
			id: options["zero-commit"] ? repo.format.zero : id,
			tag,
			fileName: nameOf(call, number, title),
			postscript,
		};
	};
	if (hasCover) {
		const cover = envelope(tip.id, 0, "cover-letter");
		const text = composer.cover(cover, coverMessage(call, series), commitList(call, series, format), series);
		yield { fileName: cover.fileName, isCover: true, text };
	}
	for (const [i, shown] of commits.entries()) {
		if (hasCover || i > 0) postscript = "";
		const each = envelope(shown.id, first + i, fileNameOf(shown.commit.message ?? ""));
		yield { fileName: each.fileName, isCover: false, text: composer.patch(each, shown, series) };
	}
}

function nameOf({ repo: { config }, options }: MailCall, number: number, title: string): string {
	if (options["numbered-files"]) return `${number}`;
	const suffix = options.suffix ?? config.string("format.suffix") ?? ".patch";
	const longest = options["filename-max-length"] ?? config.integer("format.filenameMaxLength") ?? 64;
	const version = options["reroll-count"] === undefined ? "" : `${fileNameOf(`v${options["reroll-count"]}`)}-`;
	const stem = `${version}${`${number}`.padStart(4, "0")}-${title}`;
	return stem.slice(0, Math.max(longest - suffix.length, "0000-".length) - 1) + suffix;
}

function inReplyTo({ options }: MailCall): string | undefined {
	const typed = options["in-reply-to"];
	const id = typed?.replace(/^[\s<]+|[\s>]+$/g, "");
	if (id === "") throw badInput(`insane in-reply-to: ${typed}`);
	return id;
}

function interdiff({ repo, options }: MailCall, composer: Composer, { commits }: Series, hasCover: boolean): string {
	const { interdiff: name, "reroll-count": version } = options;
	if (name === undefined) return "";
	if (!hasCover && commits.length > 1) throw badInput("--interdiff requires --cover-letter or single patch");
	const before = peelTo(repo, requireObject(repo, name, `malformed object name '${name}'`).id, "tree");
	if (!before) throw badInput(`malformed object name '${name}'`);
	const patch = composer.patchBetween(before, commits.at(-1)?.commit.tree as string);
	const title = /^[1-9]\d*$/.test(version ?? "") ? `Interdiff against v${Number(version) - 1}:\n` : "Interdiff:\n";
	// Indented, so that it is not applied along with the patch.
	return hasCover ? title + patch : `\n${title}${patch.replace(/[^\n]*\n/g, "  $&")}`;
}
