import type { Command } from "@gitplumb/cli";
import { defineLogCommand, runLog } from "../log/run.js";

export const command: Command = defineLogCommand("log", {
	name: "show-log",
	summary: "Print commits with their messages and changes",
	usage: ["[<options>] [<revision>...] [[--] <path>...]"],
	internal: true,
	run: (call) => runLog(call, "log"),
});
