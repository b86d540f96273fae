import { badOption, type Call, type Command, defineCommand, flag, list, optionalText, UsageError } from "@gitplumb/cli";
import { badInput, Mailmap, parseIdentity, readMailmap, readText, resolvePath } from "@gitplumb/core/internal";
import { wrap } from "../format/columns.js";
import { commitFormatOf, formatOptions } from "../format/options.js";
import { trailerValues } from "../format/trailers.js";
import { Listing } from "../listing.js";
import { readSelection, type Selection } from "../walk/arguments.js";
import { WALK_LACKS, walkOptions, walkSettingsOf } from "../walk/options.js";
import { Search, searchOptions } from "../walk/search.js";
import { defaultTip } from "../walk/tips.js";
import { Summary } from "./summary.js";

const { committer: _, ...searchOptionsButCommitter } = searchOptions;

const options = {
	numbered: flag("put those with the most commits first", { short: "n" }),
	summary: flag("print only the counts", { short: "s" }),
	email: flag("show addresses too", { short: "e" }),
	committer: flag("the same as --group=committer", { short: "c" }),
	group: list("type", "gather by author, committer, trailer:<key> or format:<format>"),
	w: optionalText("<width>[,<indent>[,<indent>]]", "", "wrap the subjects"),
	...walkOptions,
	"max-count": { ...walkOptions["max-count"], short: "" },
	...searchOptionsButCommitter,
	...formatOptions,
};

type ShortlogCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "shortlog",
	summary: "Sum up commits by who wrote them",
	usage: ["[<options>] [<revision>...] [[--] <path>...]", "[<options>] < <output of log>"],
	options,
	lacks: [...WALK_LACKS, "--output"],
	standalone: true,
	paged: true,
	async run(call) {
		const { options, stdout, operands } = call;
		const groups = [...new Set([...(options.group ?? []), ...(options.committer ? ["committer"] : [])])];
		const unknown = groups.find((group) => !/^(author$|committer$|trailer:|format:)|%/i.test(group));
		if (unknown !== undefined) throw badOption(`unknown group type: ${unknown}`);
		if (groups.length === 0) groups.push("author");
		const indent = indenter(options.w);
		if (!call.findRepo() && operands.length > 0)
			throw new UsageError("error: too many arguments given outside repository", true);
		const selection = call.findRepo() && (await readSelection(call));
		const summary =
			selection && (selection.isChosen || call.stdin.isTerminal())
				? fromHistory(call, selection, groups)
				: await fromLog(call, groups);
		const sorted = summary.groups();
		if (options.numbered) sorted.sort((a, b) => b.subjects.length - a.subjects.length);
		for (const { name, subjects } of sorted) {
			if (options.summary) stdout.line(`${String(subjects.length).padStart(6)}\t${name}`);
			else stdout.line(`${name} (${subjects.length}):\n${subjects.map((subject) => `${indent(subject)}\n`).join("")}`);
		}
	},
});

function indenter(sizes: string | undefined): (subject: string) => string {
	if (sizes === undefined) return (subject) => `      ${subject}`;
	const [width = 0, first = 0, further = 0] = [76, 6, 9].map((usual, i) => Number(sizes.split(",")[i] || usual));
	if (!/^\d*(,\d*){0,2}$/.test(sizes) || (width > 0 && width <= Math.max(first, further)))
		throw badOption("-w[<width>[,<indent1>[,<indent2>]]]");
	return (subject) => wrap(subject, { width, firstIndent: first, indent: further });
}

/** Text that is no `name <address>` stays as it is. */
function personOf({ options }: ShortlogCall, mailmap: Mailmap, text: string): string {
	const recorded = parseIdentity(text);
	const who = recorded && mailmap.map(recorded);
	return !who ? text : options.email ? `${who.name} <${who.email}>` : who.name;
}

function fromHistory(call: ShortlogCall, selection: Selection, groups: readonly string[]): Summary {
	const { repo, options } = call;
	const tips = selection.isChosen ? selection.tips : [defaultTip(repo)];
	const format = commitFormatOf(call, { format: "%s", isPorcelain: false });
	const search = new Search({ ...call, options: { ...options, committer: undefined } });
	const listing = new Listing(call, walkSettingsOf(call, { ...selection, tips }), search, format, true);
	const mailmap = readMailmap(repo);
	const summary = new Summary();
	for (const visit of listing) {
		const shown = listing.describe(visit);
		const names = groups.flatMap((group) => {
			if (/^(author|committer)$/i.test(group))
				return format.expand(
					(options.email ? "%aN <%aE>" : "%aN").replaceAll("a", group.charAt(0).toLowerCase()),
					shown,
				);
			if (!group.startsWith("trailer:")) return format.expand(group.replace(/^format:/, ""), shown);
			const values = trailerValues(repo.config, shown.commit.message ?? "", group.slice("trailer:".length));
			return values.map((value) => personOf(call, mailmap, value));
		});
		const subject = options.summary ? "" : format.expand(format.settings.spec.text ?? "%s", shown) || "<none>";
		for (const name of new Set(names)) summary.add(name, subject);
	}
	return summary;
}

async function fromLog(call: ShortlogCall, [group = "", second]: readonly string[]): Promise<Summary> {
	const { context } = call;
	if (second !== undefined) throw badInput("using multiple --group options with stdin is not supported");
	if (!/^(author|committer)$/i.test(group))
		throw badInput(`using --group=${group.startsWith("trailer:") ? "trailer" : "format"} with stdin is not supported`);
	const header = /^a/i.test(group) ? /^(?:Author:|author) (.*<.*>)/s : /^(?:Commit:|committer) (.*<.*>)/s;
	const repo = call.findRepo();
	const mailmap = repo ? readMailmap(repo) : new Mailmap();
	if (!repo) mailmap.add(readText(context.host.files, resolvePath(context.cwd, ".mailmap")) ?? "");
	const summary = new Summary();
	let entry: { person: string; isPastHeaders: boolean } | undefined;
	for await (const line of call.stdin.records("\n")) {
		if (!entry) {
			const person = header.exec(line)?.[1];
			if (person !== undefined) entry = { person: personOf(call, mailmap, person), isPastHeaders: false };
		} else if (line === "") entry.isPastHeaders = true;
		else if (entry.isPastHeaders) {
			summary.add(entry.person, line);
			entry = undefined;
		}
	}
	return summary;
}
