import { type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import { badInput, compareText, type ListedRef, type Repository } from "@gitplumb/core/internal";
import { compileSort, Facts, versionOrder } from "@gitplumb/refs/internal";
import { displayUrl } from "../address/url.js";
import { callerOf } from "../client/call.js";
import type { Caller } from "../client/caller.js";
import { defaultRemote, readRemote } from "../remotes/remote.js";
import { listRefs, tailTest } from "./list.js";

/** The last key counts most. Outside a repository there are only names and ids to go by. */
function sorted(
	caller: Caller,
	repo: Repository | undefined,
	rows: ListedRef[],
	keys: readonly string[],
): readonly ListedRef[] {
	rows.sort((a, b) => compareText(a.name, b.name));
	if (repo) return compileSort(new Facts(repo), keys, false)(rows);
	for (const key of keys) {
		const [, minus, version, atom] = /^(-?)(version:|v:)?(.*)$/s.exec(key) ?? [];
		if (atom !== "refname" && atom !== "objectname")
			throw badInput(`not a git repository, but the field '${atom}' requires access to object data`);
		const [field, compare] = [
			atom === "refname" ? "name" : "id",
			version ? versionOrder(caller) : compareText,
		] as const;
		rows.sort((a, b) => (minus ? -1 : 1) * compare(a[field], b[field]));
	}
	return rows;
}

export const command: Command = defineCommand({
	name: "ls-remote",
	summary: "List the refs of another repository",
	usage: [
		"[--branches] [--tags] [--refs] [--symref] [--sort=<key>] [--exit-code] [--get-url] [<repository> [<pattern>...]]",
	],
	standalone: true,
	streams: true,
	parsing: "stop at operand",
	options: {
		branches: flag("show branches, and no other refs but tags", { short: "b" }),
		heads: flag("the old spelling of --branches", { short: "h", hidden: true }),
		tags: flag("show tags, and no other refs but branches", { short: "t" }),
		refs: flag("leave out HEAD, and what tags lead to"),
		symref: flag("show what each symbolic ref leads to"),
		sort: list("key", "sort by this field of for-each-ref"),
		"exit-code": flag("exit with 2 if no ref matches"),
		"get-url": flag("print the URL after url.<base>.insteadOf, without connecting"),
		quiet: flag("do not say which URL is asked", { short: "q" }),
		"upload-pack": text("program", "what to run on the other side"),
		exec: text("program", "the same as --upload-pack", { hidden: true }),
		"server-option": list("text", "pass this to the server", { short: "o" }),
	},
	async run(call) {
		const { options, operands, stdout, context } = call;
		const repo = call.findRepo();
		const caller = callerOf(call, repo);
		const [name = defaultRemote(caller.config, repo?.refs.currentBranch(), "fetch"), ...patterns] = operands;
		if (name === undefined) throw badInput("No remote configured to list refs from.");
		const remote = readRemote(caller.config, name);
		if (options["get-url"]) return stdout.line(remote.urls[0]);
		const kinds = { tags: options.tags, branches: options.branches ?? options.heads };
		const choices = { program: options["upload-pack"] ?? options.exec, serverOptions: options["server-option"] };
		const refs = await listRefs(caller, remote, kinds, choices);
		if (operands.length === 0 && !options.quiet) context.notify(`From ${displayUrl(remote.urls[0])}`);
		const matches = tailTest(patterns);
		const rows = refs
			.flatMap(({ name, id, peeled, target }): ListedRef[] => [
				{ name, id, ...(target !== undefined && { target }) },
				...(peeled && !options.refs ? [{ name: `${name}^{}`, id: peeled }] : []),
			])
			.filter(({ name }) => matches(name) && !(options.refs && name === "HEAD"));
		for (const { name, id, target } of options.sort?.length ? sorted(caller, repo, rows, options.sort) : rows) {
			if (options.symref && target !== undefined) stdout.line(`ref: ${target}\t${name}`);
			stdout.line(`${id}\t${name}`);
		}
		return options["exit-code"] && rows.length === 0 ? 2 : 0;
	},
});
