/** The command line of `log`, which `show` and `reflog show` share. */

import { type Call, flag, list, optionalText, text } from "@gitplumb/cli";
import { diffOptions, LACKED_DIFF_OPTIONS } from "@gitplumb/diff/internal";
import { logFormatOptions } from "../format/options.js";
import { WALK_LACKS, walkOptions } from "../walk/options.js";
import { searchOptions } from "../walk/search.js";

const final = { final: true };
const rare = { final: true, hidden: true };

const ownOptions = {
	...walkOptions,
	...searchOptions,
	...logFormatOptions,
	source: flag("show by which name each commit was reached"),
	"show-signature": flag("check each commit's signature"),
	"log-size": flag("say how many bytes each message has", rare),
	"show-linear-break": optionalText("text", `${" ".repeat(20)}..........`, "mark where a line of history ends", final),
	follow: flag("go on under a file's earlier name"),
	L: list("<range>:<file>", "follow these lines, given as <start>,<end> or as :<function>"),
	"full-diff": flag("let the paths choose commits, and show all that those change", final),
	root: flag("show a first commit as adding its files", rare),
	"diff-merges": text("format", "how to show a merge: off, on, first-parent, separate, combined or dense-combined"),
	m: flag("where changes are shown, compare a merge with each parent"),
	c: flag("show a merge as one patch against all parents"),
	cc: flag("the same, without the places where one parent simply won", final),
	dd: flag("show a merge as a patch against its first parent", final),
	r: flag("go into subtrees, as is always done", rare),
	t: flag("list the subtrees that change, too", rare),
};

export const logOptions = {
	...ownOptions,
	...diffOptions,
	...logFormatOptions,
	quiet: flag("show no changes", { short: "q" }),
};

export type LogCall = Call<typeof logOptions>;

export const LOG_LACKS: readonly string[] = [...WALK_LACKS, ...LACKED_DIFF_OPTIONS, "--remerge-diff"];

export const LOG_DEVIATIONS: readonly string[] = [
	"With --graph, the `mode` line of a combined diff has the graph beside it, as every other line does.",
	"With -L on several files that were renamed, their patches may come in another order, and two may be traced to one source.",
	"In `show`, -L gives what the commit changed, where Git gives the lines as if it had added them all.",
	"In `show`, --output takes blobs too, which Git prints all the same.",
	"-P takes JavaScript's regular expressions, which are close to Perl's.",
];
