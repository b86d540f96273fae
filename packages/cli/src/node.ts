/** A command as a process: the one place that connects it to descriptors, signals and an exit status. */

import { attempt, type Environment, encodeText, FileError, PlumbError } from "@gitplumb/core/internal";
import {
	createNodeHost,
	errnoOf,
	fs,
	processArguments,
	processDirectory,
	processEnvironment,
	SignalGuard,
	sleep,
} from "@gitplumb/core/internal/node";
import type { Command } from "./command.js";
import type { Source } from "./input.js";
import type { Sink } from "./output.js";
import { FATAL_STATUS, runCommand } from "./run.js";

/** What the dispatcher's own options can change for the command that it starts. */
export interface Launch {
	readonly args: readonly string[];
	readonly cwd: string;
	readonly env: Environment;
}

const MAX_TRANSFER = 2 ** 30;
const LINUX_NULL_DEVICE = 0x103;

/** A descriptor that a parent left non-blocking says EAGAIN, and Node offers no way to wait for it. */
function backOff(tries: number): number {
	return Math.min(0.05 * 2 ** tries, 20);
}

function asFileError(error: unknown, action: string, stream: string): unknown {
	const errno = errnoOf(error);
	return errno === undefined ? error : new FileError(errno, action, stream);
}

/** `node:tty` is slow to load, and only a character device can be a terminal. */
export function isTerminal(descriptor: number): boolean {
	const stat = fs.fstatSync(descriptor);
	const isNull = process.platform === "linux" && stat.rdev === LINUX_NULL_DEVICE;
	return stat.isCharacterDevice() && !isNull && process.getBuiltinModule("node:tty").isatty(descriptor);
}

function sinkOf(descriptor: number, name: string, guard: SignalGuard): Sink {
	return {
		write(bytes): void {
			for (let done = 0, tries = 0; done < bytes.length; ) {
				try {
					done += fs.writeSync(descriptor, bytes, done, Math.min(bytes.length - done, MAX_TRANSFER));
					tries = 0;
				} catch (error) {
					// A reader that has seen enough is no failure: end as quietly as a C program would.
					if (errnoOf(error) === "EPIPE") guard.die("SIGPIPE");
					if (errnoOf(error) !== "EAGAIN") throw asFileError(error, "write to", name);
					sleep(backOff(tries++));
				}
			}
		},
		isTerminal: () => isTerminal(descriptor),
	};
}

/** Reads block, which is quickest, unless a lock is held: then a signal has to be able to get through. */
function standardInput(guard: SignalGuard): Source {
	const readLater = (into: Uint8Array): Promise<number> =>
		new Promise((resolve, reject) =>
			fs.read(0, into, 0, into.length, null, (error, count) => (error ? reject(error) : resolve(count))),
		);
	return async (into) => {
		for (let tries = 0; ; tries++) {
			await guard.deliver();
			try {
				return guard.listening ? await readLater(into) : fs.readSync(0, into);
			} catch (error) {
				if (errnoOf(error) === "EOF") return 0;
				if (errnoOf(error) !== "EAGAIN" && errnoOf(error) !== "EINTR")
					throw asFileError(error, "read", "standard input");
				sleep(backOff(tries));
			}
		}
	};
}

export function thisLaunch(): Launch {
	return { args: processArguments(), cwd: processDirectory(), env: processEnvironment() };
}

/** Ends the process over a failure that came before any command could run. */
export function exitWith(error: unknown): never {
	if (!(error instanceof PlumbError)) throw error;
	return exitSaying([...error.details, `fatal: ${error.message}\n`].join("\n"), FATAL_STATUS);
}

export function exitSaying(message: string, status: number): never {
	attempt(() => sinkOf(2, "standard error", new SignalGuard()).write(encodeText(message)));
	return process.exit(status);
}

export async function runBinary(command: Command, launch?: Launch, run = runCommand): Promise<never> {
	const guard = new SignalGuard();
	try {
		const { args, cwd, env } = launch ?? thisLaunch();
		const status = await run(command, args, {
			host: createNodeHost(guard),
			cwd,
			env: command.paged && isTerminal(1) ? { COLUMNS: `${process.stdout.columns || 80}`, ...env } : env,
			stdin: standardInput(guard),
			stdinIsTerminal: () => isTerminal(0),
			stdout: sinkOf(1, "standard output", guard),
			stderr: sinkOf(2, "standard error", guard),
			pause: () => guard.deliver(),
		});
		await guard.deliver();
		return process.exit(status);
	} catch (error) {
		return exitWith(error);
	}
}
