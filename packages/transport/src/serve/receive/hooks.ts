/** The hooks of a push. What they print goes to the client as it comes, since one may take minutes to deploy a site. */

import {
	type Environment,
	encodeText,
	findHooks,
	hookCalls,
	isFileError,
	type ProgramCall,
} from "@gitplumb/core/internal";
import { networkOf } from "../../links/network.js";
import { formatCommand } from "../../protocol/report.js";
import type { Push, Update } from "./push.js";

export function callsOf(
	{ repo, hookEnv }: Push,
	event: string,
	args: readonly string[] = [],
	env: Environment = {},
): ProgramCall[] {
	const context = { ...repo.context, env: { ...repo.context.env, ...hookEnv, ...env } };
	return hookCalls(context, findHooks(repo, event), args);
}

/** Returns whether it succeeded. */
export async function relay(push: Push, call: ProgramCall, input = ""): Promise<boolean> {
	const { repo, peer } = push;
	try {
		const child = await (await networkOf(repo.context.host)).start(call, "merged");
		// A hook may print much before it reads, or never read at all.
		void child.write(encodeText(input)).then(() => child.end());
		for (let data = await peer.waitingFor(child.read()); data; data = await peer.waitingFor(child.read()))
			await peer.say(data);
		return (await peer.waitingFor(child.ended)) === 0;
	} catch (error) {
		if (!isFileError(error)) throw error;
		push.tell("error", error.message);
		return false;
	}
}

/** One failure does not stop the rest. Returns whether all succeeded. */
export async function relayAll(push: Push, calls: readonly ProgramCall[], input?: string): Promise<boolean> {
	let succeeded = true;
	for (const call of calls) if (!(await relay(push, call, input))) succeeded = false;
	return succeeded;
}

/** `pre-receive` and `post-receive` read the updates, and find the push's options in their environment. */
export function runListHook(
	push: Push,
	event: string,
	updates: readonly Update[],
	env: Environment = {},
): Promise<boolean> {
	const { options = [] } = push;
	const variables = Object.fromEntries([
		["GIT_PUSH_OPTION_COUNT", `${options.length}`],
		...options.map((option, i) => [`GIT_PUSH_OPTION_${i}`, option]),
	]);
	const lines = updates.flatMap((update) =>
		(update.rewrites.length > 0 ? update.rewrites : [{}]).map(
			(rewrite) => `${formatCommand({ ...update, ...rewrite })}\n`,
		),
	);
	return relayAll(push, lines.length > 0 ? callsOf(push, event, [], { ...variables, ...env }) : [], lines.join(""));
}
