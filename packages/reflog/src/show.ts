/** `reflog show`: `log`, with a reflog's entries in place of a commit's ancestors. */

import { type Command, defineCommand } from "@gitplumb/cli";
import { logDeclaration, runLog } from "@gitplumb/history/internal";

export const show: Command = defineCommand({
	...logDeclaration,
	name: "reflog show",
	summary: "List where a ref has been, newest first",
	usage: ["[<options>] [<ref>...] [[--] <path>...]"],
	run: (call) => runLog(call, "reflog"),
});
