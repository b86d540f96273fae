/** The host as a served call sees it. */

import type { Sink } from "@gitplumb/cli";
import type { Host, Programs } from "@gitplumb/core/internal";
import type { Request } from "./request.js";

/** Ends a served call that has done nothing yet that shows, so that the caller can make it another way. */
export class Detour extends Error {
	readonly way: "as a process" | "with its input";

	constructor(way: Detour["way"]) {
		super(`make the call again ${way}`);
		this.way = way;
	}
}

const TRIAL_MILLISECONDS = 100;

function needsProcess(): never {
	throw new Detour("as a process");
}

/**
 * Most calls of a command that could go on without end are over at once. So it gets a short trial in which it
 * can only read, and becomes a process if it wants more.
 */
export function trialHost(host: Host): Host {
	const deadline = Date.now() + TRIAL_MILLISECONDS;
	const timed =
		<Args extends unknown[], Result>(call: (...args: Args) => Result) =>
		(...args: Args): Result =>
			Date.now() > deadline ? needsProcess() : call(...args);
	const { files, zlib } = host;
	const changes = [
		"create",
		"append",
		"rename",
		"remove",
		"makeDirectory",
		"removeDirectory",
		"makeLink",
		"makeHardLink",
		"setPermissions",
		"truncate",
	];
	return {
		...host,
		files: {
			...files,
			...Object.fromEntries(changes.map((name) => [name, needsProcess])),
			open: timed(files.open),
			read: timed(files.read),
			lstat: timed(files.lstat),
		},
		zlib: { ...zlib, inflater: timed(zlib.inflater), inflateAtOnce: timed(zlib.inflateAtOnce) },
		programs: { run: needsProcess, converse: needsProcess },
		permitNetwork: needsProcess,
	};
}

/** What hooks and filters print belongs on the caller's streams, which need not be the server's. */
export function withCallersStreams(host: Host, request: Request, stdout: Sink, stderr: Sink): Host {
	const run: Programs["run"] = (call, streams) => {
		if (streams.input === "inherit") return host.programs.run(call, streams);
		const toStderr = streams.stdout === "stderr";
		if (request.sharesStderr && streams.stdout !== "inherit") return host.programs.run(call, streams);
		const merged = toStderr
			? { ...call, program: "sh", args: ["-c", 'exec "$@" >&2', "sh", call.program, ...call.args] }
			: call;
		const result = host.programs.run(merged, { ...streams, stdout: "capture", stderr: "capture" });
		if (streams.stdout === "inherit") stdout.write(result.stdout);
		if (streams.stderr !== "capture") stderr.write(result.stderr);
		return result;
	};
	return { ...host, programs: { ...host.programs, run } };
}
