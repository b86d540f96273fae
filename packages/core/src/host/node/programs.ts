import { NO_BYTES } from "../../bytes/bytes.js";
import { FileError } from "../../errors.js";
import type { ProgramCall, ProgramResult, ProgramStreams, Programs } from "../host.js";
import { errnoOf, systemCall } from "./builtins.js";
import { converse } from "./conversation.js";
import { plainBytes } from "./files.js";
import { survivingCall } from "./launch.js";

const STDERR_DESCRIPTOR = 2;

function run(call: ProgramCall, { input, stdout = "capture", stderr = "inherit" }: ProgramStreams): ProgramResult {
	const { program, args, cwd, env } = survivingCall(call);
	const outputs = { capture: "pipe", inherit: "inherit", stderr: STDERR_DESCRIPTOR } as const;
	const result = systemCall("run", call.program, () =>
		process.getBuiltinModule("node:child_process").spawnSync(program, args, {
			cwd,
			env,
			stdio: [input === "inherit" ? input : input ? "pipe" : "ignore", outputs[stdout], outputs[stderr]],
			maxBuffer: Number.POSITIVE_INFINITY,
			...(input instanceof Uint8Array && { input }),
		}),
	);
	// A program is free to end without reading its input, which shows here as an error beside a status.
	if (result.status === null && result.signal === null) {
		throw new FileError((result.error && errnoOf(result.error)) ?? "EIO", "run", call.program);
	}
	const signalNumber = result.signal ? process.getBuiltinModule("node:os").constants.signals[result.signal] : 0;
	return {
		status: result.status ?? 128 + signalNumber,
		stdout: result.stdout ? plainBytes(result.stdout) : NO_BYTES,
		stderr: result.stderr ? plainBytes(result.stderr) : NO_BYTES,
	};
}

export const nodePrograms: Programs = { run, converse: (call) => converse(survivingCall(call)) };
