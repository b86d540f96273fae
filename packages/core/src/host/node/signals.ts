/**
 * Removes locks when a signal ends the process.
 *
 * Node runs a handler only between turns of the event loop, and having one makes blocking code deaf to
 * Ctrl-C. So handlers exist only while there is something to remove, and whoever holds a lock for long
 * has to let the loop turn.
 */

import { attempt } from "../../errors.js";
import { nodeFiles } from "./files.js";

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

export class SignalGuard {
	private readonly paths = new Set<string>();
	private readonly handler = (signal: NodeJS.Signals): void => this.die(signal);
	/** Whether handlers are installed, so that a signal waits for the event loop. */
	listening = false;

	add(path: string): void {
		this.paths.add(path);
		if (this.listening) return;
		this.listening = true;
		for (const signal of SIGNALS) process.on(signal, this.handler);
	}

	delete(path: string): void {
		this.paths.delete(path);
	}

	/** Lets a waiting signal through. Only then can idle handlers go, or that signal would be lost. */
	async deliver(): Promise<void> {
		if (!this.listening) return;
		// Signals are polled once a turn, and the first wait may end within the turn that is under way.
		for (let turn = 0; turn < 2; turn++) await new Promise((resume) => setImmediate(resume));
		if (this.paths.size > 0) return;
		this.listening = false;
		for (const signal of SIGNALS) process.off(signal, this.handler);
	}

	/** Cleans up, then ends the process by that signal, so that its parent sees the real cause. */
	die(signal: NodeJS.Signals): never {
		for (const path of this.paths) attempt(() => nodeFiles.remove(path));
		// Removing the last listener restores the system's default, even for SIGPIPE, which Node ignores.
		process.on(signal, this.handler).removeAllListeners(signal);
		if (process.platform !== "win32") process.kill(process.pid, signal);
		return process.exit(128 + (process.getBuiltinModule("node:os").constants.signals[signal] ?? 13));
	}
}
