/** A temporary home directory in which Git and plumb run as real processes, cut off from the user's settings. */

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
export const BIN = process.env.PLUMB_BIN ?? join(ROOT, "packages/plumb/dist/bin");
export const PLUMB = join(BIN, "plumb");

/** The Git to compare with. A missing one fails the run here. */
export const GIT =
	process.env.PLUMB_ORACLE ?? execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();

const [major, minor] = execFileSync(GIT, ["--version"], { encoding: "utf8" }).match(/\d+/g).map(Number);
export const ORACLE_IS_CURRENT = major > 2 || minor >= 55;

const DATE = "1700000000 +0100";

export class Sandbox {
	readonly home = realpathSync(mkdtempSync(join(tmpdir(), "plumb-test-")));
	readonly repo = join(this.home, "repo");
	readonly env: Record<string, string>;

	constructor(env = {}) {
		this.env = {
			PATH: `${BIN}:${process.env.PATH}`,
			HOME: this.home,
			TZ: "UTC",
			LC_ALL: "C",
			GIT_CONFIG_NOSYSTEM: "1",
			GIT_ATTR_NOSYSTEM: "1",
			GIT_CEILING_DIRECTORIES: dirname(this.home),
			GIT_EDITOR: ":",
			GIT_AUTHOR_DATE: DATE,
			GIT_COMMITTER_DATE: DATE,
			GIT_TEST_DATE_NOW: "1700100000",
			ORACLE: GIT,
			// The scripts' tests run again under each shell, and without the command server.
			PLUMB_SHELL: process.env.PLUMB_SHELL ?? "sh",
			PLUMB_SERVER: process.env.PLUMB_SERVER ?? "1",
			...env,
		};
		this.reset();
		onTestFinished(() => rmSync(this.home, { recursive: true, force: true }));
	}

	/** Leaves only a user's config and an empty directory for the repository. */
	reset() {
		rmSync(this.home, { recursive: true, force: true });
		mkdirSync(this.repo, { recursive: true });
		const config =
			"[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n[maintenance]\nauto = false\n[gc]\nauto = 0\n";
		writeFileSync(join(this.home, ".gitconfig"), config);
	}

	/** Output comes back with one character for each byte. */
	run(program, args, { input = "", cwd = this.repo, env = {} } = {}) {
		const options = { cwd, input, env: { ...this.env, ...env }, maxBuffer: 2 ** 30, timeout: 170_000 };
		const { status, signal, stdout, stderr, error } = spawnSync(program, args, options);
		if (error && error.code !== "EPIPE") throw error;
		return { status, signal, stdout: stdout.toString("latin1"), stderr: stderr.toString("latin1") };
	}

	plumb(...args) {
		return this.run(PLUMB, args);
	}

	/** Git's output without the last newline. It must succeed. */
	git(...args) {
		return succeeded(this.run(GIT, args), `git ${args.join(" ")}`);
	}

	/** Runs a script with the functions of `prelude.sh`, and returns its output. Every command must succeed. */
	sh(script, options = {}) {
		return succeeded(this.run("sh", ["-ec", `. '${PRELUDE}'\n${script}`], options), script);
	}
}

export const PRELUDE = join(import.meta.dirname, "prelude.sh");

function succeeded({ status, stdout, stderr }, what) {
	if (status !== 0) throw new Error(`${what}\nexited with ${status}:\n${stderr}`);
	return stdout.replace(/\n$/, "");
}

/** A sandbox whose repository has one commit, of the file `file`, on `main`. */
export function repository(script = "", env = {}) {
	const sandbox = new Sandbox(env);
	sandbox.sh(`start\n${script}`);
	return sandbox;
}
