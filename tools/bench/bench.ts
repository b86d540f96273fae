/** What the rows of the benchmark share: a directory for their data, a bare environment, and ways to compare. */

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../workspace.js";
import { type Job, medians, type Outcome, observe } from "./measure.js";

export interface Settings {
	readonly home: string;
	readonly git: string;
	readonly seed: number;
	/** A repository to use in place of the generated history. It is only read. */
	readonly repository: string | undefined;
}

/** Each gives the cells that follow its name. */
export type Rows = Readonly<Record<string, (bench: Bench) => readonly string[] | Promise<readonly string[]>>>;

export interface Table {
	readonly head: readonly string[];
	readonly rows: Rows;
}

export type Result = Outcome & { readonly milliseconds: number };

export class Bench {
	readonly settings: Settings;
	readonly env: NodeJS.ProcessEnv;

	constructor(settings: Settings) {
		const { home } = settings;
		this.settings = settings;
		// The environment is bare because NODE_EXTRA_CA_CERTS, for one, doubles Node's start-up.
		this.env = { PATH: `${join(DIST, "bin")}:${process.env.PATH}`, HOME: home, GIT_CONFIG_NOSYSTEM: "1" };
		mkdirSync(home, { recursive: true });
		writeFileSync(join(home, "empty.js"), "");
		writeFileSync(join(home, ".gitconfig"), "[user]\nname = Bench\nemail = bench@example.com\n[safe]\ndirectory = *\n");
	}

	job(cwd: string, ...command: string[]): Job {
		return { command, cwd, env: this.env };
	}

	/** Runs a script in which `git` is the Git to compare with, and returns its output. */
	sh(cwd: string, script: string, ...args: string[]): string {
		const text = `git() { command "$0" -c maintenance.auto=false -c gc.auto=0 "$@"; }\n${script}`;
		const options = { cwd, env: this.env, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
		return execFileSync("sh", ["-ec", text, this.settings.git, ...args], options).trim();
	}

	/** The directory of that name, which `make` fills unless an earlier run has. */
	made(name: string, make: (directory: string) => void): string {
		const directory = join(this.settings.home, name);
		if (existsSync(`${directory}.made`)) return directory;
		rmSync(directory, { recursive: true, force: true });
		mkdirSync(directory);
		make(directory);
		writeFileSync(`${directory}.made`, "");
		return directory;
	}

	/** Jobs that have to give the same answer. */
	race(jobs: readonly Job[], rounds: number): Result[] {
		const outcomes = jobs.map(observe);
		const odd = outcomes.findIndex(({ answer }) => answer !== outcomes[0]?.answer);
		if (odd >= 0) throw new Error(`${jobs[odd]?.command.join(" ")} disagrees with ${jobs[0]?.command.join(" ")}`);
		return medians(jobs, rounds).map((milliseconds, i) => ({ ...(outcomes[i] as Outcome), milliseconds }));
	}

	/** The cells for plumb, for Git and for their ratio. */
	againstGit(jobOf: (program: string) => Job, rounds: number): string[] {
		const [ours, theirs] = this.race([jobOf("plumb"), jobOf(this.settings.git)], rounds) as [Result, Result];
		return [describe(ours), describe(theirs), ratio(ours.milliseconds, theirs.milliseconds)];
	}
}

export function duration(milliseconds: number): string {
	return milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;
}

export function describe({ milliseconds, megabytes }: Result): string {
	return `${duration(milliseconds)}, ${megabytes.toFixed(0)} MB`;
}

export function ratio(ours: number, theirs: number): string {
	return (ours / theirs).toFixed(2);
}
