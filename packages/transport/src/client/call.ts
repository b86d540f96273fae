import type { Call } from "@gitplumb/cli";
import { loadConfig, type Repository } from "@gitplumb/core/internal";
import type { Caller } from "./caller.js";

/** A command as the caller of another repository. */
export function callerOf(
	call: Omit<Call, "options" | "given">,
	repo: Repository | undefined = call.findRepo(),
): Caller {
	const { context, config } = repo ?? { context: call.context, config: loadConfig(call.context) };
	return { context, config, perform: (steps) => call.perform(steps), stderr: call.stderr };
}
