/** Handing the terminal to another program, and ending as it ends. */

import type { ChildProcess, StdioOptions } from "node:child_process";
import { type Environment, FileError, type ProgramCall } from "@gitplumb/core/internal";
import { errnoOf, SignalGuard, survivingCall } from "@gitplumb/core/internal/node";
import type { Layout } from "./layout.js";
import { signalTransfers } from "./transfers.js";

const PASSED_ON: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/** An exit status, or the signal that ended a program. */
export type Ending = number | NodeJS.Signals;

/** So that `xargs plumb`, hooks and aliases find this same plumb. */
export function withPlumbOnPath(env: Environment, { bin }: Layout): Environment {
	const separator = process.platform === "win32" ? ";" : ":";
	const path = env.PATH ?? "/usr/local/bin:/usr/bin:/bin";
	return path.startsWith(bin + separator) ? env : { ...env, PATH: bin + separator + path };
}

export function start(call: ProgramCall, stdio: StdioOptions = "inherit"): ChildProcess {
	const { program, args, cwd, env } = survivingCall(call);
	return process.getBuiltinModule("node:child_process").spawn(program, args, { cwd, env, stdio });
}

export function endingOf(child: ChildProcess): Promise<Ending> {
	return new Promise((resolve, reject) => {
		child.on("error", (error) => reject(new FileError(errnoOf(error) ?? "EIO", "run", child.spawnfile)));
		child.on("exit", (status, signal) => resolve(signal ?? status ?? 1));
	});
}

/** From now on this process outlives a signal, so that it can wait for the child to tidy up. */
export function passSignalsTo(child: ChildProcess, onSignal?: (signal: NodeJS.Signals) => void): void {
	for (const signal of PASSED_ON) {
		process.on(signal, () => {
			onSignal?.(signal);
			signalTransfers(child.pid, signal);
			child.kill(signal);
		});
	}
}

export function stopPassingSignals(): void {
	for (const signal of PASSED_ON) process.removeAllListeners(signal);
}

export function endAs(ending: Ending): never {
	return typeof ending === "number" ? process.exit(ending) : new SignalGuard().die(ending);
}

export async function become(call: ProgramCall): Promise<never> {
	const child = start(call);
	passSignalsTo(child);
	return endAs(await endingOf(child));
}
