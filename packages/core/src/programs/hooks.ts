/** githooks(5): the commands that `hook.<name>.event` assigns to an event, then the file named after it. */

import { advise } from "../config/advice.js";
import { type Config, type ConfigScope, stringOf } from "../config/config.js";
import { splitKey } from "../config/key.js";
import type { Context } from "../context.js";
import { isFileError, PlumbError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import type { ProgramCall } from "../host/host.js";
import type { Repository } from "../repository/repository.js";
import { encodeText } from "../text/encoding.js";
import { programCall, shellCall } from "./call.js";

export const HOOK_EVENTS: readonly string[] = `
	applypatch-msg pre-applypatch post-applypatch pre-commit pre-merge-commit prepare-commit-msg commit-msg post-commit
	pre-rebase post-checkout post-merge pre-push pre-receive update proc-receive post-receive post-update
	reference-transaction push-to-checkout pre-auto-gc post-rewrite sendemail-validate fsmonitor-watchman
	p4-changelist p4-prepare-changelist p4-post-changelist p4-pre-submit post-index-change`
	.trim()
	.split(/\s+/);

export interface ConfiguredHook {
	readonly name: string;
	readonly scope: ConfigScope;
	/** A line of shell. Only a disabled hook may lack one. */
	readonly command: string | undefined;
	readonly state: "enabled" | "disabled" | "event-disabled";
}

export interface Hooks {
	readonly configured: readonly ConfiguredHook[];
	/** The executable file in the hooks directory. */
	readonly file: string | undefined;
}

export function findHooks(repo: Repository, event: string): Hooks {
	return { configured: configuredHooks(repo.context, repo.config, event), file: hookFile(repo, event) };
}

/** Runs an event's hooks. Returns whether all of them succeeded. */
export function runHook(repo: Repository, event: string, args: readonly string[], input?: () => string): boolean {
	return callHooks(repo.context, findHooks(repo, event), args, input && (() => encodeText(input()))) === 0;
}

/** How each of them is started, in their order. */
export function hookCalls(context: Context, { configured, file }: Hooks, args: readonly string[]): ProgramCall[] {
	const calls = configured.flatMap(({ command, state }) =>
		command !== undefined && state === "enabled" ? shellCall(context, command, args) : [],
	);
	return file === undefined ? calls : [...calls, programCall(context, file, args)];
}

/** Their output goes to standard error, unless `stdout` says otherwise. One failure does not stop the rest; the statuses are combined by bitwise or. */
export function callHooks(
	context: Context,
	hooks: Hooks,
	args: readonly string[],
	input?: () => Uint8Array,
	stdout: "stderr" | "inherit" = "stderr",
): number {
	let status = 0;
	for (const call of hookCalls(context, hooks, args)) {
		try {
			status |= context.host.programs.run(call, { input: input?.(), stdout }).status;
		} catch (error) {
			if (!isFileError(error)) throw error;
			context.notify(`error: cannot run ${call.program}: ${error.reason}`);
			status |= 1;
		}
	}
	return status;
}

/** A mistake in any hook's config is reported, whichever event it is for. */
export function configuredHooks({ notify }: Context, config: Config, event: string): ConfiguredHook[] {
	let assigned: { name: string; event: string; scope: ConfigScope }[] = [];
	for (const entry of config.entries) {
		if (!entry.key.startsWith("hook.")) continue;
		const { subsection: name, name: variable } = splitKey(entry.key);
		if (variable !== "event" || name === undefined) continue;
		const value = stringOf(entry);
		if (value !== "" && HOOK_EVENTS.includes(name)) {
			const problem = "collides with a known event name; please choose a different friendly-name";
			throw new PlumbError("BAD_CONFIG", `hook friendly-name '${name}' ${problem}`);
		}
		if (value === name) {
			const problem = `is the same as its event; this may cause ambiguity with hook.${name}.enabled`;
			notify(`warning: hook friendly-name '${name}' ${problem}`);
		}
		// An empty value clears a hook's events, and naming an event again moves the hook to the end.
		assigned = assigned.filter((other) => other.name !== name || (value !== "" && other.event !== value));
		if (value !== "") assigned.push({ name, event: value, scope: entry.scope });
	}
	const isOff = (name: string): boolean => config.boolean(`hook.${name}.enabled`) === false;
	const eventIsOff = isOff(event) && !assigned.some(({ name }) => name === event);
	return assigned.flatMap(({ name, event: own, scope }) => {
		const command = config.string(`hook.${name}.command`);
		if (command === undefined && isOff(name)) notify(`warning: disabled hook '${name}' has no command configured`);
		else if (command === undefined) {
			const problem = `'hook.${name}.command' must be configured or 'hook.${name}.event' must be removed; aborting.`;
			throw new PlumbError("BAD_CONFIG", problem);
		}
		const state = eventIsOff ? "event-disabled" : isOff(name) ? "disabled" : "enabled";
		return own === event ? { name, scope, command, state } : [];
	});
}

function hookFile(repo: Repository, event: string): string | undefined {
	const path = repo.gitPath(`hooks/${event}`);
	if (!unlessRefused(() => repo.files.stat(path))) return undefined;
	if (repo.files.isExecutable(path)) return path;
	if (!repo.ignoredHooks.has(path)) {
		advise(repo.context, repo.config, "ignoredHook", [
			`The '${repo.spellGitPath(`hooks/${event}`)}' hook was ignored because it's not set as executable.`,
		]);
	}
	repo.ignoredHooks.add(path);
	return undefined;
}
