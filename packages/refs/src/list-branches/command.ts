import { abbreviation, type Command, columnStyle, defineCommand, flag, type Option, usesColor } from "@gitplumb/cli";
import { badInput, type Repository } from "@gitplumb/core/internal";
import { detachedLabel } from "../branches/detached.js";
import { autoSetup } from "../branches/start-point.js";
import { Facts, type Row } from "../format/row.js";
import { queryOf, rendererOf } from "../listing/options.js";
import { runQuery } from "../listing/query.js";
import { matchingShortNames, printRows, shortListOptions } from "../listing/short-list.js";
import { branchLines } from "./layout.js";

const verbose: Option<number> = {
	help: "show each tip and how far it is from its upstream; twice, the upstream's name too",
	takes: "nothing",
	read: ({ negated }, earlier = 0) => (negated ? 0 : earlier + 1),
};

function detachedHead(repo: Repository): Row[] {
	const { id, isSymbolic } = repo.refs.resolve("HEAD");
	return id === undefined || isSymbolic ? [] : [{ name: "HEAD", id, label: detachedLabel(repo) }];
}

export const command: Command = defineCommand({
	name: "list-branches",
	summary: "List branches as `branch` shows them",
	usage: ["[<options>] [<pattern>...]"],
	internal: true,
	paged: true,
	options: {
		...shortListOptions,
		verbose,
		abbrev: abbreviation("how many digits of an id to show"),
		remotes: flag("list remote-tracking branches instead"),
		all: flag("list both kinds"),
	},
	run(call) {
		const { repo, options, operands, stdout } = call;
		const { verbose: verbosity = 0, format, remotes, all } = options;
		const columns = columnStyle(repo, stdout, options.column, "column.branch");
		if (verbosity > 0 && columns && options.column)
			throw badInput("options '--column' and '--verbose' cannot be used together");
		// As in Git, any use of `branch` reports a mistake in these settings.
		autoSetup(repo);
		const facts = new Facts(repo);
		const query = queryOf(call, "branch.sort");
		const branches = [
			...(all || !remotes ? [...detachedHead(repo), ...repo.refs.list("refs/heads/")] : []),
			...(all || remotes ? repo.refs.list("refs/remotes/") : []),
		];
		// A detached HEAD comes first, whatever the order.
		const rows = runQuery(facts, matchingShortNames(branches, operands, query.ignoreCase), query).toSorted(
			(a, b) => Number(b.name === "HEAD") - Number(a.name === "HEAD"),
		);
		const layout = {
			verbosity,
			digits: options.abbrev ?? "auto",
			isColored: usesColor(repo, stdout, options.color, "color.branch"),
			remotePrefix: all ? "remotes/" : "",
		} as const;
		const render =
			format === undefined ? branchLines(facts, rows, layout) : rendererOf(facts, format, { color: layout.isColored });
		printRows(stdout, rows, render, { columns: verbosity > 0 ? undefined : columns, omitEmpty: options["omit-empty"] });
	},
});
