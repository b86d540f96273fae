import { type Command, defineCommand, flag } from "@gitplumb/cli";
import { diffWithoutIndex } from "../no-index.js";
import { DIFF_DEVIATIONS, diffOptions, LACKED_DIFF_OPTIONS } from "../options/options.js";

export const command: Command = defineCommand({
	name: "diff-no-index",
	summary: "Compare two files or directories on disk",
	usage: ["[<options>] [--no-index] [--] <path> <path>"],
	options: { "no-index": flag("compare the two paths, tracked or not", { final: true }), ...diffOptions },
	lacks: LACKED_DIFF_OPTIONS,
	deviations: [...DIFF_DEVIATIONS, "No pathspecs may follow the two paths."],
	internal: true,
	standalone: true,
	streams: true,
	paged: true,
	run: diffWithoutIndex,
});
