import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { clockOf, formatDate } from "@gitplumb/core/internal";

export const command: Command = defineCommand({
	name: "format-date",
	summary: "Print the date of an identity as a log would show it",
	usage: ["'<seconds> <zone>'"],
	internal: true,
	standalone: true,
	options: {},
	run({ operands, context, stdout }) {
		const [, seconds, zone] = /^(\d+) ([+-]\d+)$/.exec(operands.join(" ")) ?? [];
		if (zone === undefined) throw badUsage();
		stdout.line(formatDate({ seconds: Number(seconds), zone }, { kind: "default" }, clockOf(context)));
	},
});
