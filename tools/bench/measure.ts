/** Timing and weighing whole processes. */

import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";

export interface Job {
	readonly command: readonly string[];
	readonly cwd: string;
	readonly env: NodeJS.ProcessEnv;
	/** Runs before each timed run. */
	readonly before?: () => void;
}

/** Returns its standard error. Its output is thrown away. */
export function run({ command: [program = "", ...args], cwd, env }: Job): string {
	const nowhere = openSync("/dev/null", "w");
	const { status, stderr, error } = spawnSync(program, args, {
		cwd,
		env,
		stdio: ["ignore", nowhere, "pipe"],
		encoding: "utf8",
	});
	closeSync(nowhere);
	if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
	return stderr;
}

/** The median milliseconds of each job. They take turns, so that a busy moment slows all of them alike. */
export function medians(jobs: readonly Job[], rounds: number): number[] {
	const times = jobs.map((): number[] => []);
	for (let round = rounds > 3 ? -2 : 0; round < rounds; round++) {
		for (const [i, job] of jobs.entries()) {
			job.before?.();
			const start = performance.now();
			run(job);
			if (round >= 0) times[i]?.push(performance.now() - start);
		}
	}
	return times.map((each) => each.sort((a, b) => a - b)[each.length >> 1] as number);
}

/** The peak resident size in megabytes, by GNU time. */
export function peakMemory(job: Job): number {
	return (
		(Number(
			run({ ...job, command: ["time", "-f", "%M", ...job.command] })
				.trim()
				.split("\n")
				.at(-1),
		) *
			1024) /
		1e6
	);
}
