/** Timing and weighing whole processes. */

import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";

export interface Job {
	readonly command: readonly string[];
	readonly cwd: string;
	readonly env: NodeJS.ProcessEnv;
	/** The file that it reads as its standard input. */
	readonly input?: string | undefined;
	/** Runs before each run, and is not timed. */
	readonly before?: (() => void) | undefined;
}

/** Returns its standard error. Its output is thrown away. */
export function run({ command: [program = "", ...args], cwd, env, input }: Job): string {
	const streams = [openSync(input ?? "/dev/null", "r"), openSync("/dev/null", "w")];
	const { status, stderr, error } = spawnSync(program, args, {
		cwd,
		env,
		stdio: [...streams, "pipe"],
		encoding: "utf8",
	});
	for (const descriptor of streams) closeSync(descriptor);
	if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
	return stderr;
}

/** The median milliseconds of each job. They take turns, so that a busy moment slows all of them alike. */
export function medians(jobs: readonly Job[], rounds: number): number[] {
	const times = jobs.map((): number[] => []);
	for (let round = 0; round < rounds; round++) {
		for (const [i, job] of jobs.entries()) {
			job.before?.();
			const start = performance.now();
			run(job);
			times[i]?.push(performance.now() - start);
		}
	}
	return times.map((each) => each.sort((a, b) => a - b)[each.length >> 1] as number);
}

export interface Outcome {
	/** A checksum of its output. */
	readonly answer: string;
	/** The peak resident size of its largest process, by GNU time. */
	readonly megabytes: number;
}

/** One run that is not timed, which also warms the file cache. */
export function observe(job: Job): Outcome {
	job.before?.();
	const script = 'command time -f "%x %M" "$@" | cksum >&2';
	const lines = run({ ...job, command: ["sh", "-c", script, "sh", ...job.command] }).split("\n");
	const [status, kibibytes] = lines.at(-3)?.split(" ") ?? [];
	if (status !== "0" || lines.some((line) => line.startsWith("Command terminated")))
		throw new Error(`${job.command.join(" ")} failed: ${lines.join("\n")}`);
	return { answer: lines.at(-2) ?? "", megabytes: (Number(kibibytes) * 1024) / 1e6 };
}
