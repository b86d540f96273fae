/** How the programs that a user configures are started: hooks, filters, editors and signers. */

import type { Context } from "../context.js";
import type { ProgramCall } from "../host/host.js";

export function programCall({ cwd, env }: Context, program: string, args: readonly string[]): ProgramCall {
	return { program, args, cwd, env };
}

/** `command` is a line of shell from the config. The arguments reach it as words, never as shell text. */
export function shellCall(context: Context, command: string, args: readonly string[] = []): ProgramCall {
	return programCall(context, "sh", ["-c", args.length > 0 ? `${command} "$@"` : command, command, ...args]);
}
