/** A child process to talk to while it runs. */

import { FileError } from "../../../errors.js";
import type { ProgramCall } from "../../host.js";
import type { ErrorStream, RunningProgram } from "../../network.js";
import { errnoOf, systemCall } from "../builtins.js";
import { survivingCall } from "../launch.js";
import { receiverOf, sendTo } from "./streams.js";

export async function startProgram(call: ProgramCall, stderr: ErrorStream): Promise<RunningProgram> {
	// Only one pipe for both outputs keeps their order, and Node cannot set that up.
	const merging = { ...call, program: "sh", args: ["-c", 'exec "$@" 2>&1', "sh", call.program, ...call.args] };
	const { program, args, cwd, env } = survivingCall(stderr === "merged" ? merging : call);
	const { spawn } = process.getBuiltinModule("node:child_process");
	const child = systemCall("run", call.program, () =>
		typeof stderr === "string"
			? spawn(program, args, { cwd, env, stdio: ["pipe", "pipe", "inherit"] })
			: spawn(program, args, { cwd, env }),
	);
	if (typeof stderr !== "string") child.stderr?.on("data", stderr);
	const { signals } = process.getBuiltinModule("node:os").constants;
	const ended = new Promise<number>((resolve) =>
		child.on(typeof stderr === "string" ? "exit" : "close", (status: number | null, signal: NodeJS.Signals | null) =>
			resolve(status ?? 128 + (signal ? signals[signal] : 0)),
		),
	);
	await new Promise((resolve, reject) => {
		child.on("spawn", resolve);
		child.on("error", (error) => reject(new FileError(errnoOf(error) ?? "EIO", "run", call.program)));
	});
	// A program is free to end without reading its input.
	child.stdin.on("error", () => {});
	const read = receiverOf(child.stdout);
	return {
		// These pipes are sockets, which report a reset if the program leaves input unread.
		read: () => read().catch(() => undefined),
		write: (data) => sendTo(child.stdin, data),
		end: () => void child.stdin.end(),
		abort(): void {
			child.stdin.destroy();
			child.stdout.destroy();
			child.stderr?.destroy();
			child.kill();
			child.unref();
		},
		ended,
	};
}
