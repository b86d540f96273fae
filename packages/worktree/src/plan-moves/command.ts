import { badUsage, type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { replaceFile, resolvePath, Storage } from "@gitplumb/core/internal";
import { formatMoves } from "../staging/moves.js";
import { Planner } from "./planner.js";

export const command: Command = defineCommand({
	name: "plan-moves",
	summary: "Check that files can be moved, and write down the moves for move-tracked",
	usage: ["--plan=<file> [<options>] [--] <source>... <destination>"],
	internal: true,
	options: {
		plan: text("file", "where to write the moves"),
		force: flag("allow a file to be overwritten"),
		k: flag("leave out the moves that cannot be made"),
		trace: flag("name each move as it is checked"),
	},
	run({ repo, options, operands, stdout, context }) {
		const destination = operands.at(-1);
		if (options.plan === undefined || destination === undefined || operands.length < 2) throw badUsage();
		const planner = new Planner(repo, {
			force: options.force,
			skipErrors: options.k,
			onCheck(move) {
				if (options.trace) stdout.line(`Checking rename of '${move.source}' to '${move.destination}'`);
			},
		});
		const moves = planner.plan(operands.slice(0, -1), destination);
		if (planner.scope.report() && !options.k) return 1;
		replaceFile(new Storage(context), resolvePath(context.cwd, options.plan), formatMoves(moves));
		return 0;
	},
});
