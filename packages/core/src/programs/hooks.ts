/** githooks(5): the commands that `hook.<name>.event` assigns to an event, then the file named after it. */

import { advise } from "../config/advice.js";
import { stringOf } from "../config/config.js";
import { splitKey } from "../config/key.js";
import { isFileError, PlumbError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import type { ProgramCall } from "../host/host.js";
import type { Repository } from "../repository/repository.js";
import { encodeText } from "../text/encoding.js";
import { programCall, shellCall } from "./call.js";

/** Runs an event's hooks with their output on standard error. Returns whether all of them succeeded. */
export function runHook(repo: Repository, event: string, args: readonly string[], input?: () => string): boolean {
	if (repo.config.boolean(`hook.${event}.enabled`) === false) return true;
	const { context } = repo;
	const calls = [
		...configuredCommands(repo, event).map((command) => shellCall(context, command, args)),
		...hookFile(repo, event, args),
	];
	const succeeds = (call: ProgramCall): boolean => {
		try {
			return context.host.programs.run(call, { input: input && encodeText(input()), stdout: "stderr" }).status === 0;
		} catch (error) {
			if (!isFileError(error)) throw error;
			context.notify(`error: cannot run ${call.program}: ${error.reason}`);
			return false;
		}
	};
	return !calls.map(succeeds).includes(false);
}

function configuredCommands({ config }: Repository, event: string): string[] {
	const names = new Set<string>();
	for (const entry of config.entries) {
		const { section, subsection, name } = splitKey(entry.key);
		if (section !== "hook" || name !== "event" || subsection === undefined) continue;
		// An empty value clears a hook's events, and naming an event again moves the hook to the end.
		if (stringOf(entry) === "" || entry.value === event) names.delete(subsection);
		if (entry.value === event) names.add(subsection);
	}
	return [...names]
		.filter((name) => config.boolean(`hook.${name}.enabled`) !== false)
		.map((name) => {
			const command = config.string(`hook.${name}.command`);
			if (command !== undefined) return command;
			throw new PlumbError(
				"BAD_CONFIG",
				`'hook.${name}.command' must be configured or 'hook.${name}.event' must be removed; aborting.`,
			);
		});
}

function hookFile(repo: Repository, event: string, args: readonly string[]): ProgramCall[] {
	const path = repo.gitPath(`hooks/${event}`);
	if (!unlessRefused(() => repo.files.stat(path))) return [];
	if (repo.files.isExecutable(path)) return [programCall(repo.context, path, args)];
	if (!repo.ignoredHooks.has(path)) {
		advise(repo.context, repo.config, "ignoredHook", [
			`The '${path}' hook was ignored because it's not set as executable.`,
		]);
	}
	repo.ignoredHooks.add(path);
	return [];
}
