/** The work tree against the index, with a choice of how conflicts are shown. */

import { flag, type OptionValues } from "@gitplumb/cli";
import type { Index, Pathspec } from "@gitplumb/core/internal";
import type { Differ } from "./differ.js";
import type { DiffPrinter } from "./print/printer.js";

const final = { final: true };

export const conflictOptions = {
	"0": flag("only name the paths that have conflicts"),
	base: flag("compare a conflict's file with the common ancestor", { ...final, short: "1" }),
	ours: flag("compare a conflict's file with our side", { ...final, short: "2" }),
	theirs: flag("compare a conflict's file with their side", { ...final, short: "3" }),
	c: flag("compare it with both sides at once"),
	cc: flag("the same, without hunks that only pick one side", final),
	q: flag("accepted for old scripts, and without effect as in Git", { hidden: true }),
};

export function chosenStage(options: OptionValues<typeof conflictOptions>): number | undefined {
	const stage = [options[0], options.base, options.ours, options.theirs].lastIndexOf(true);
	return stage < 0 ? undefined : stage;
}

export function printUnstaged(
	differ: Differ,
	printer: DiffPrinter,
	index: Index,
	pathspec: Pathspec | undefined,
	options: OptionValues<typeof conflictOptions>,
): void {
	const stage = chosenStage(options);
	const combines = options.c || options.cc || (stage === undefined && differ.settings.formats.has("patch"));
	printer.print(
		differ.indexToWorkTree(index, pathspec, {
			stage: stage ?? 2,
			onConflict: combines ? (conflict): void => printer.printConflict(conflict, options.cc ?? !options.c) : undefined,
		}),
	);
}
