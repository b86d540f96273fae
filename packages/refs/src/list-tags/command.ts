import { type Command, columnStyle, defineCommand, integer, usesColor } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { Facts } from "../format/row.js";
import { queryOf, rendererOf } from "../listing/options.js";
import { runQuery } from "../listing/query.js";
import { matchingShortNames, printRows, shortListOptions } from "../listing/short-list.js";

const NAME = "%(refname:lstrip=2)";

export const command: Command = defineCommand({
	name: "list-tags",
	summary: "List tags as `tag` shows them",
	usage: ["[<options>] [<pattern>...]"],
	internal: true,
	paged: true,
	options: { ...shortListOptions, lines: integer("n", "show this many lines of each message") },
	run(call) {
		const { repo, options, operands, stdout } = call;
		const { lines = 0 } = options;
		const columns = columnStyle(repo, stdout, options.column, "column.tag");
		if (lines > 0 && columns && options.column) throw badInput("options '--column' and '-n' cannot be used together");
		const facts = new Facts(repo);
		const query = queryOf(call, "tag.sort");
		const format = options.format ?? (lines > 0 ? `%(align:15)${NAME}%(end) %(contents:lines=${lines})` : NAME);
		const render = rendererOf(facts, format, { color: usesColor(repo, stdout, options.color) });
		const named = matchingShortNames(repo.refs.list("refs/tags/"), operands, query.ignoreCase);
		printRows(stdout, runQuery(facts, named, query), render, {
			columns: columns && lines <= 0 ? { ...columns, padding: 2 } : undefined,
			omitEmpty: options["omit-empty"],
		});
	},
});
