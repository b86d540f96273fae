import { type Command, defineCommand } from "@gitplumb/cli";
import { logDeclaration, runLog } from "../log/run.js";

export const command: Command = defineCommand({
	...logDeclaration,
	name: "show-log",
	summary: "Print commits with their messages and changes",
	usage: ["[<options>] [<revision>...] [[--] <path>...]"],
	internal: true,
	run: (call) => runLog(call, "log"),
});
