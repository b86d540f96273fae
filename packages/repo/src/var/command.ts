import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { loadConfig } from "@gitplumb/core/internal";
import { VARIABLES } from "./variables.js";

export const command: Command = defineCommand({
	name: "var",
	summary: "Print the identity, editor, pager or config file that is in effect",
	usage: ["(-l | <variable>)"],
	standalone: true,
	options: { l: flag("list the config and every variable") },
	run({ options, operands, context, findRepo, stdout }) {
		if (operands.length !== (options.l ? 0 : 1)) throw badUsage();
		const settings = findRepo() ?? { context, config: loadConfig(context) };
		const variables = Object.entries(VARIABLES);
		if (options.l) {
			for (const { key, value } of settings.config.entries) stdout.line(value === null ? key : `${key}=${value}`);
			for (const [name, read] of variables) {
				const value = read(settings, "lenient");
				const values = value === undefined ? [] : name === "GIT_CONFIG_GLOBAL" ? value.split("\n") : [value];
				for (const each of values) stdout.line(`${name}=${each}`);
			}
			return 0;
		}
		const [, read] = variables.find(([name]) => name === operands[0]) ?? [];
		if (!read) throw badUsage();
		const value = read(settings, "strict");
		if (value === undefined) return 1;
		stdout.line(value);
		return 0;
	},
});
