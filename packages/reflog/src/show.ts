/** `reflog show`: `log`, with a reflog's entries in place of a commit's ancestors. */

import type { Command } from "@gitplumb/cli";
import { defineLogCommand, runLog } from "@gitplumb/history/internal";

export const show: Command = defineLogCommand("reflog show", {
	name: "reflog show",
	summary: "List where a ref has been, newest first",
	usage: ["[<options>] [<ref>...] [[--] <path>...]"],
	run: (call) => runLog(call, "reflog"),
});
