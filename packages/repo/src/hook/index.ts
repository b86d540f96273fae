import type { Repository } from "@gitplumb/core";
import { callHooks, findHooks, toBytes } from "@gitplumb/core/internal";

export interface RunHookOptions {
	readonly args?: readonly string[] | undefined;
	/** What each hook reads on its standard input. */
	readonly input?: string | Uint8Array | undefined;
}

/**
 * Runs the hooks of an event such as `pre-commit`, with their output on standard error.
 * Returns 0 if all succeed, another exit status if any fails, and nothing if the event has no hook.
 */
export function runHook(repo: Repository, event: string, options: RunHookOptions = {}): number | undefined {
	const { args = [], input } = options;
	const hooks = findHooks(repo, event);
	if (hooks.configured.length === 0 && hooks.file === undefined) return undefined;
	return callHooks(repo.context, hooks, args, input === undefined ? undefined : () => toBytes(input));
}
