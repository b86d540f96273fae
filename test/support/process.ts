/** A program that runs beside the test. */

import { spawn } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";

/** It leads its own process group, so that a signal can reach all of it as Ctrl-C would. */
export function background(box, program, args, env = {}) {
	const child = spawn(program, args, { cwd: box.repo, env: { ...box.env, ...env }, detached: true });
	const run = { child, stdout: "", stderr: "", ended: undefined };
	for (const stream of ["stdout", "stderr"]) {
		child[stream].on("data", (data) => {
			run[stream] += data.toString("latin1");
		});
	}
	child.stdin.on("error", () => {});
	run.ended = new Promise((resolve) => child.on("close", (status, signal) => resolve(signal ?? status)));
	onTestFinished(() => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, "SIGKILL"));
	return run;
}

/** The test's own time limit ends a wait that would never end. */
export async function until(condition) {
	for (let tries = 0; !condition(); tries++) {
		if (tries > 12_000) throw new Error(`waited in vain for ${condition}`);
		await setTimeout(5);
	}
}
