import { badUsage, type Call, type Command, defineCommand, fail, flag, integer, text, UsageError } from "@gitplumb/cli";
import {
	type Context,
	callHooks,
	configuredHooks,
	FileError,
	findHooks,
	HOOK_EVENTS,
	type Hooks,
	loadConfig,
	PlumbError,
	reasonOf,
	resolvePath,
	rewording,
} from "@gitplumb/core/internal";

const anyName = flag("accept an event that Git itself does not have");

function unknownEvent(context: Context, event: string): number {
	return fail(context, `unknown hook event '${event}';\nuse --allow-unknown-hook-name to allow non-native hook names`);
}

/** Outside a repository there are still the hooks of the user's config. */
function hooksOf({ findRepo, context }: Pick<Call, "findRepo" | "context">, event: string): Hooks | undefined {
	const repo = findRepo();
	const hooks = repo
		? findHooks(repo, event)
		: { configured: configuredHooks(context, loadConfig(context), event), file: undefined };
	return hooks.configured.length > 0 || hooks.file !== undefined ? hooks : undefined;
}

function readInput({ host, cwd }: Context, path: string): Uint8Array {
	const read = (): Uint8Array => {
		const input = host.files.read(resolvePath(cwd, path));
		if (!input) throw new FileError("ENOENT", "open", path);
		return input;
	};
	return rewording(read, (error) => new PlumbError("IO", `could not open '${path}' for reading: ${reasonOf(error)}`));
}

const run = defineCommand({
	name: "hook run",
	summary: "Run the hooks of an event, and exit as they do",
	usage: ["[--allow-unknown-hook-name] [--ignore-missing] [--to-stdin=<path>] <event> [-- <argument>...]"],
	standalone: true,
	deviations: ["Hooks run one after another, whatever --jobs and hook.jobs allow."],
	options: {
		"allow-unknown-hook-name": anyName,
		"ignore-missing": flag("succeed quietly if the event has no hook"),
		"to-stdin": text("path", "give each hook this file as its input"),
		jobs: integer("n", "run at most this many hooks at once", { short: "j" }),
	},
	run(call) {
		const { options, given, operands } = call;
		const [first, second] = given.filter(({ kind }) => kind !== "option");
		if (first?.kind !== "operand" || second?.kind === "operand") throw badUsage();
		const event = first.value;
		const context = call.findRepo()?.context ?? call.context;
		if (!options["allow-unknown-hook-name"] && !HOOK_EVENTS.includes(event)) return unknownEvent(context, event);
		if ((options.jobs ?? 0) < -1) throw new PlumbError("BAD_INPUT", `invalid value for -j: ${options.jobs}`);
		const hooks = hooksOf(call, event);
		if (!hooks) return options["ignore-missing"] ? 0 : fail(context, `cannot find a hook named ${event}`);
		const path = options["to-stdin"];
		return callHooks(context, hooks, operands.slice(1), path === undefined ? path : () => readInput(context, path));
	},
});

const list = defineCommand({
	name: "hook list",
	summary: "List the hooks of an event, in the order in which they run",
	usage: ["[--allow-unknown-hook-name] [-z] [--show-scope] <event>"],
	standalone: true,
	options: {
		z: flag("end lines with NUL"),
		"show-scope": flag("say which level of the config each comes from"),
		"allow-unknown-hook-name": anyName,
	},
	run(call) {
		const { options, operands, context, stdout } = call;
		const [event, extra] = operands;
		if (event === undefined || extra !== undefined) throw badUsage("you must specify a hook event name to list");
		if (!options["allow-unknown-hook-name"] && !HOOK_EVENTS.includes(event)) return unknownEvent(context, event);
		const hooks = hooksOf(call, event);
		if (!hooks) {
			context.notify(`warning: no hooks found for event '${event}'`);
			return 1;
		}
		const lines = hooks.configured.map(({ scope, state, name }) =>
			[options["show-scope"] ? scope : [], state === "enabled" ? [] : state, name].flat().join("\t"),
		);
		if (hooks.file !== undefined) lines.push("hook from hookdir");
		for (const line of lines) stdout.write(line + (options.z ? "\0" : "\n"));
		return 0;
	},
});

export const command: Command = defineCommand({
	name: "hook",
	summary: "Run or list the hooks of an event",
	usage: [],
	standalone: true,
	options: {},
	subcommands: [run, list],
	run({ operands: [word] }) {
		throw new UsageError(`error: ${word === undefined ? "need a subcommand" : `unknown subcommand: \`${word}'`}`, true);
	},
});
