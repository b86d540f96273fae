import { badUsage, type Command, defineCommand, fail } from "@gitplumb/cli";
import { badInput, isValidRefName } from "@gitplumb/core/internal";
import { listReflogs } from "./index.js";
import { show } from "./show.js";
import { deleteEntries, drop, expire, write } from "./upkeep.js";

const list = defineCommand({
	name: "reflog list",
	summary: "List the refs that have a reflog",
	usage: [""],
	options: {},
	run({ repo, operands, stdout, context }) {
		if (operands.length > 0) return fail(context, `list does not accept arguments: '${operands[0]}'`, 255);
		for (const name of listReflogs(repo)) stdout.line(name);
		return 0;
	},
});

const exists = defineCommand({
	name: "reflog exists",
	summary: "Say by the exit status whether a ref has a reflog",
	usage: ["<ref>"],
	options: {},
	run({ repo, operands: [ref] }) {
		if (ref === undefined) throw badUsage();
		if (!isValidRefName(ref)) throw badInput(`invalid ref format: ${ref}`);
		return repo.refs.hasLog(ref) ? 0 : 1;
	},
});

export const command: Command = defineCommand({
	name: "reflog",
	summary: "Show and maintain the logs of where refs have been",
	usage: ["[<options of show>] [<ref>...]"],
	options: {},
	paged: true,
	subcommands: [show, list, exists, write, deleteEntries, drop, expire],
	// Without a subcommand, the arguments are those of `show`.
	parsing: "own",
	run: (call) => call.delegate(show),
});
