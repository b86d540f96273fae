/** A server that is reached by running a program: ssh, a proxy command, or the server itself. */

import { type Context, type ProgramCall, REPOSITORY_VARIABLES } from "@gitplumb/core/internal";
import { type Link, type LinkPlan, linkOver, versionRequest } from "./link.js";
import { networkOf } from "./network.js";
import { Watchdog } from "./watchdog.js";

export const UNREACHABLE =
	"Could not read from remote repository.\n\nPlease make sure you have the correct access rights\nand the repository exists.";

/** Nothing that describes the client's repository reaches the server, not even `-c`. */
export function serverContext({ caller: { context }, version }: LinkPlan): Context {
	const isKept = ([name]: [string, unknown]): boolean =>
		!REPOSITORY_VARIABLES.includes(name) && !/^GIT_(REFERENCE_BACKEND|QUARANTINE_PATH)$/.test(name);
	const env = Object.fromEntries(Object.entries(context.env).filter(isKept));
	return { ...context, env: { ...env, GIT_PROTOCOL: versionRequest(version) } };
}

export async function linkToProgram({ host, env }: Context, call: ProgramCall): Promise<Link> {
	const watchdog = Watchdog.usual(env);
	const child = await (await networkOf(host)).start(call, "inherit");
	return linkOver(child, watchdog, child.ended);
}
