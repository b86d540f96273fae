/** The options of `blame`, and the parts of its config that take some reading. */

import { abbreviation, flag, list, type OptionValues, optionalText, text } from "@gitplumb/cli";
import {
	approximateDate,
	badInput,
	clockOf,
	findObject,
	type ObjectId,
	parseColor,
	parseId,
	peelTo,
	type Repository,
	readText,
	resolvePath,
	tryExpandPath,
	unlessRefused,
} from "@gitplumb/core/internal";

export const options = {
	L: list("range", "only these lines: <start>,<end>, /<regex>/,+<count> or :<function>"),
	w: flag("ignore whitespace when comparing versions"),
	"diff-algorithm": text("name", "myers, minimal, patience or histogram", { final: true }),
	minimal: flag("the same as --diff-algorithm=minimal", { hidden: true }),
	"indent-heuristic": flag("let indentation decide where a change starts", { hidden: true }),
	M: optionalText("n", "", "find lines that moved within the file, in blocks of at least this many letters"),
	C: optionalText("n", "", "also in other changed files; twice, in any file when this one was made; thrice, always"),
	"first-parent": flag("follow only the first parent of a merge", { final: true }),
	since: text("date", "stop at commits older than this", { final: true }),
	"ignore-rev": list("rev", "put this commit's changes down to the lines that they replaced"),
	"ignore-revs-file": list("file", "do so for each commit that this file lists"),
	contents: text("file", "blame this file, or - for standard input, as if it were the path"),
	textconv: flag("read files through their driver's textconv program"),
	root: flag("do not mark root commits as boundaries"),
	b: flag("show no id for boundary commits"),
	l: flag("show whole ids"),
	abbrev: abbreviation("show this many digits of ids, and one more"),
	"show-name": flag("show the path in the commit that is to blame", { short: "f" }),
	"show-number": flag("show the line's number in that commit", { short: "n" }),
	"show-email": flag("show the author's address in place of the name", { short: "e" }),
	s: flag("show no author or date"),
	t: flag("show dates as seconds and zone"),
	date: text("style", "how to show dates", { final: true }),
	c: flag("separate the columns with tabs"),
	"color-lines": flag("colour lines that have the same commit as the one above"),
	"color-by-age": flag("colour lines by their age"),
	encoding: text("name", "the encoding of names and summaries, or none", { final: true }),
	porcelain: flag("a format for programs, which describes each commit once", { short: "p" }),
	"line-porcelain": flag("the same, with the commit described for each line"),
	incremental: flag("a format for programs, in the order in which lines are settled"),
	"no-progress": flag("report no progress, which plumb never does", { hidden: true, final: true }),
};

export type BlameValues = OptionValues<typeof options>;

export function ignoredCommits(repo: Repository, values: BlameValues): Set<ObjectId> {
	const { context, config } = repo;
	const ids = new Set<ObjectId>();
	const add = (id: ObjectId | undefined): boolean => {
		const commit = id && peelTo(repo, id, "commit");
		return commit !== undefined && ids.add(commit).has(commit);
	};
	// An empty list is what `--no-ignore-revs-file` leaves.
	const configured = values["ignore-revs-file"]?.length === 0 ? [] : config.strings("blame.ignoreRevsFile");
	const files = [...configured, ...(values["ignore-revs-file"] ?? [])];
	for (const file of files.slice(files.lastIndexOf("") + 1)) {
		const name = file.replace(/^:\(optional\)/, "");
		const listing = unlessRefused(() =>
			readText(repo.files, resolvePath(context.cwd, tryExpandPath(context, name) ?? name)),
		);
		if (listing === undefined && name === file) throw badInput(`could not open object name list: ${file}`);
		for (const line of (listing ?? "").split("\n").map((whole) => whole.replace(/#.*/s, "").trim())) {
			const id = parseId(line, repo.format);
			if (line !== "" && !id) throw badInput(`invalid object name: ${line}`);
			add(id);
		}
	}
	for (const name of values["ignore-rev"] ?? [])
		if (!add(findObject(repo, name, { prefer: "committish" })?.id))
			throw badInput(`cannot find revision ${name} to ignore`);
	return ids;
}

export function lineColors(repo: Repository, values: BlameValues): (seconds: number, isRepeat: boolean) => string {
	const { config } = repo;
	const scheme = values["color-lines"] || values["color-by-age"] ? undefined : config.string("blame.coloring");
	const marksRepeats = !values.c && (values["color-lines"] ?? scheme === "repeatedLines");
	const repeated = marksRepeats ? parseColor(config.string("color.blame.repeatedLines") ?? "cyan") : "";
	if (values.c || !(values["color-by-age"] ?? scheme === "highlightRecent"))
		return (_, isRepeat) => (isRepeat ? repeated : "");
	// Colours, with the dates at which one gives way to the next between them.
	const words = (config.string("color.blame.highlightRecent") ?? "blue,12 month ago,white,1 month ago,red").split(",");
	if (words.length % 2 === 0) throw badInput("must end with a color");
	const clock = clockOf(repo.context);
	const ages = words.flatMap((word, i) => {
		const until = words[i + 1];
		return i % 2
			? []
			: { color: parseColor(word), until: until === undefined ? undefined : approximateDate(until, clock) };
	});
	return (seconds, isRepeat) =>
		marksRepeats ? (isRepeat ? repeated : "") : (ages.find(({ until = seconds }) => seconds <= until)?.color ?? "");
}
