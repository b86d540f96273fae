import { badOption, type Command, colorOption, defineCommand, flag, integer, text, usesColor } from "@gitplumb/cli";
import { readArguments } from "../arguments.js";
import { painter } from "../paint.js";
import { printable } from "../printable.js";
import { graphAsDot, graphAsMermaid } from "./languages.js";
import { buildGraph } from "./model.js";
import type { Graph } from "./nodes.js";
import { graphAsSvg } from "./svg.js";
import { graphAsText } from "./text.js";

const table = {
	format: text("format", "text, as is the default, svg, dot or mermaid"),
	all: flag("follow every ref, even if there are many"),
	index: flag("draw the index too"),
	unreachable: flag("also draw the objects that nothing leads to"),
	trees: flag("draw each commit's tree and blobs, as is the default"),
	"max-commits": integer("n", "draw so many commits: 6, or 20 without trees", { short: "n" }),
	"max-entries": integer("n", "draw so many entries of trees in all: 40"),
	color: colorOption,
};

export const command: Command = defineCommand({
	name: "graph",
	summary: "Draw refs, commits, trees and blobs, and what they share",
	usage: ["[<options>] [<revision>...]"],
	parsing: "own",
	paged: true,
	options: table,
	run(call) {
		const { options, operands } = readArguments(call.operands, table);
		const { repo, stdout } = call;
		const { format = "text", "max-commits": maxCommits, "max-entries": maxEntries } = options;
		const draw = new Map<string, (graph: Graph) => string>([
			["text", (graph) => graphAsText(graph, painter(usesColor(repo, stdout, options.color)))],
			["svg", graphAsSvg],
			["dot", graphAsDot],
			["mermaid", graphAsMermaid],
		]).get(format);
		if (!draw) throw badOption(`unknown format '${printable(format)}': choose text, svg, dot or mermaid`);
		if ((maxCommits ?? 0) < 0 || (maxEntries ?? 0) < 0) throw badOption("a limit cannot be negative");
		stdout.write(draw(buildGraph(repo, { ...options, revisions: operands, maxCommits, maxEntries })));
	},
});
