/** Commands run from their sources in the test's own process, which is quick enough for thousands of calls. */

import { runCommand } from "@gitplumb/cli";
import { nodeHost } from "@gitplumb/core/node";
import { commands } from "../../tools/workspace.js";

const sources = new Map(commands().map(({ name, file }) => [name, file]));

/** `place` has the directory and environment: a sandbox will do. Output has one character for each byte. */
export async function call(place, [name, ...args], { input = "", host = nodeHost(), env = {}, run = runCommand } = {}) {
	const { command } = await import(sources.get(name));
	const output = { stdout: "", stderr: "" };
	const sink = (stream) => ({
		write(bytes) {
			output[stream] += Buffer.from(bytes).toString("latin1");
		},
		isTerminal: () => false,
	});
	let unread = Buffer.from(input);
	const stdin = async (into) => {
		const count = unread.copy(into);
		unread = unread.subarray(count);
		return count;
	};
	const surroundings = { host, cwd: place.repo, env: { ...place.env, ...env }, stdin, pause: async () => {} };
	const status = await run(command, args, { ...surroundings, stdout: sink("stdout"), stderr: sink("stderr") });
	return { status, ...output };
}
