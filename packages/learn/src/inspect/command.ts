import {
	badOption,
	badUsage,
	type Command,
	colorOption,
	defineCommand,
	fail,
	flag,
	integer,
	text,
	usesColor,
} from "@gitplumb/cli";
import { attempt, isObjectFormat, loadConfig } from "@gitplumb/core/internal";
import { readArguments } from "../arguments.js";
import { painter } from "../paint.js";
import { printable } from "../printable.js";
import { DEFAULT_LIMIT, inspect } from "./inspection.js";
import type { Row } from "./rows.js";
import { rowAsLines } from "./text.js";

const table = {
	limit: integer("n", `show so many entries or lines of each list: ${DEFAULT_LIMIT}`, { short: "n" }),
	all: flag("show every entry and every byte", { short: "a" }),
	"object-format": text("hash", "sha1 or sha256, for a file outside its repository"),
	color: colorOption,
};

export const command: Command = defineCommand({
	name: "inspect",
	summary: "Show the bytes of an object or of a file in .git, beside their meaning",
	usage: ["[<options>] (<file> | <object>)..."],
	parsing: "own",
	standalone: true,
	paged: true,
	options: table,
	run(call) {
		const { context, stdout } = call;
		const { options, operands } = readArguments(call.operands, table);
		const { all = false, "object-format": objectFormat } = options;
		if (operands.length === 0) throw badUsage("name a file or an object, such as .git/index or HEAD");
		if (objectFormat !== undefined && !isObjectFormat(objectFormat))
			throw badOption(`unknown hash '${printable(objectFormat)}'`);
		if ((options.limit ?? 0) < 0) throw badOption("a limit cannot be negative");
		let isColored = options.color === "always";
		// The config may be one of the files that are damaged.
		attempt(() => {
			isColored = usesColor(call.findRepo() ?? { context, config: loadConfig(context) }, stdout, options.color);
		});
		const settings = {
			paint: painter(isColored),
			width: Number(context.env.COLUMNS) || 80,
			showsEveryByte: all,
			extent: 0,
		};
		const problems: string[] = [];
		for (const [i, target] of operands.entries()) {
			let damage: Row | undefined;
			if (i > 0) stdout.line("");
			inspect(context, target, { limit: all ? Number.POSITIVE_INFINITY : options.limit, objectFormat }, (row) => {
				if (row.kind === "title") settings.extent = row.length;
				if (row.kind === "damage") damage ??= row;
				for (const line of rowAsLines(row, settings)) stdout.line(line);
			});
			if (damage) {
				const place = `offset ${damage.offset}${damage.depth > 0 ? " of its inflated data" : ""}`;
				problems.push(`'${printable(target)}' is damaged at ${place}: ${damage.text}`);
			}
		}
		stdout.flush();
		for (const problem of problems) fail(context, problem);
		return problems.length > 0 ? 1 : 0;
	},
});
