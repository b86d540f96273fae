/**
 * Node mangles bytes that are not UTF-8 in a process's arguments, environment and directory, both its own
 * and a child's. This module recovers its own from Linux's `/proc`, and passes a child's through `sh`.
 */

import { attempt } from "../../errors.js";
import { bytewise, hasRawBytes } from "../../text/encoding.js";
import { readText } from "../files.js";
import type { Environment, ProgramCall } from "../host.js";
import { systemCall } from "./builtins.js";
import { nodeFiles, withForwardSlashes } from "./files.js";

function isMangled(text: string | undefined): boolean {
	return text?.includes("\ufffd") ?? false;
}

function procList(name: string): string[] | undefined {
	let text: string | undefined;
	attempt(() => {
		text = readText(nodeFiles, `/proc/self/${name}`);
	});
	return text?.split("\0").slice(0, -1);
}

/** The arguments after the script's name. */
export function processArguments(): string[] {
	const args = process.argv.slice(2);
	return (args.some(isMangled) && procList("cmdline")?.slice(-args.length)) || args;
}

export function processEnvironment(): Environment {
	const env = { ...process.env };
	if (!Object.values(env).some(isMangled)) return env;
	for (const pair of procList("environ") ?? []) {
		const name = pair.slice(0, pair.indexOf("="));
		if (isMangled(env[name])) env[name] = pair.slice(name.length + 1);
	}
	return env;
}

export function processDirectory(): string {
	const directory = systemCall("read the current directory", ".", () => withForwardSlashes(process.cwd()));
	return (isMangled(directory) && nodeFiles.realPath(".")) || directory;
}

/** The same call, in a form that survives Node: if need be, a script of ASCII escapes that `sh` decodes. */
export function survivingCall(call: ProgramCall): ProgramCall {
	const rawVariables = Object.entries(call.env).filter(
		([name, value]) => /^\w+$/.test(name) && value !== undefined && hasRawBytes(value),
	);
	const words = [call.cwd, call.program, ...call.args];
	if (rawVariables.length === 0 && !words.some(hasRawBytes)) return call;
	// `$( )` drops final newlines, so each word gains an x that is then taken off.
	const append = (word: string): string => {
		const escaped = bytewise(word).replace(/\W/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
		return `plumb_word=$(printf '${escaped}x'); set -- "$@" "\${plumb_word%x}"`;
	};
	const script = [
		...rawVariables.map(([name, value]) => `${append(`${name}=${value}`)}; export "$1"; shift`),
		...words.map(append),
		'cd "$1" && shift && exec "$@"',
	];
	return { program: "sh", args: ["-c", script.join("\n")], cwd: "/", env: call.env };
}
