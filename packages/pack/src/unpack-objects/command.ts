import { badUsage, type Command, defineCommand, flag, integer, optionalText } from "@gitplumb/cli";
import { progressOn } from "@gitplumb/core/internal";
import { Severities } from "../check/severity.js";
import { pullFrom } from "../read/call.js";
import { receivePack } from "../read/receive.js";

export const command: Command = defineCommand({
	name: "unpack-objects",
	summary: "Store the objects of the pack on standard input as loose ones",
	usage: ["[-n] [-q] [-r] [--strict] < <pack>"],
	streams: true,
	options: {
		n: flag("only check the pack"),
		q: flag("show no progress"),
		r: flag("of a damaged pack, store what lies before the damage"),
		strict: optionalText("id=severity,...", "", "refuse malformed objects and broken links"),
		"max-input-size": integer("size", "refuse a larger pack"),
	},
	lacks: ["--pack_header"],
	deviations: ["Without -r, a damaged pack leaves no objects behind. With it, those after the damage are lost."],
	async run(call) {
		const { repo, options, operands, stdout, stderr, perform } = call;
		if (operands.length > 0) throw badUsage();
		const { rest } = await receivePack(repo, pullFrom(call), {
			unpackLimit: Number.POSITIVE_INFINITY,
			fixThin: true,
			dryRun: options.n,
			salvage: options.r && options.strict === undefined,
			strict: options.strict !== undefined,
			severities: options.strict === undefined ? undefined : new Severities(true).parse(options.strict),
			maxSize: options["max-input-size"],
			progress: progressOn(stderr, options.q ? false : undefined),
			perform,
		});
		stdout.write(rest);
	},
});
