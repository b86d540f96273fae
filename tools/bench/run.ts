/** `npm run bench -- [--large <repository>] [--only <pattern>]`: prints the table of docs/performance.md. */

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cac } from "cac";
import { DIST } from "../workspace.js";
import { type Job, medians, peakMemory, run } from "./measure.js";

const { options } = cac()
	.option("--large <repository>", "a packed clone of a large project, which is only read")
	.option("--git <program>", "the Git to compare with", { default: "git" })
	.option("--only <pattern>", "run only the rows that match", { default: "." })
	.help()
	.parse();
if (options.help) process.exit(0);

const home = mkdtempSync(join(tmpdir(), "plumb-bench-"));
// The environment is bare because NODE_EXTRA_CA_CERTS, for one, doubles Node's start-up.
const env = { PATH: `${join(DIST, "bin")}:${process.env.PATH}`, HOME: home, GIT_CONFIG_NOSYSTEM: "1" };
const git = String(options.git);
const small = join(home, "small");
const job = (cwd: string, ...command: string[]): Job => ({ command, cwd, env });
const output = (cwd: string, script: string): string =>
	spawnSync("sh", ["-ec", script, git], { cwd, env, encoding: "utf8" }).stdout.trim();
const emptyNode = job(home, "node", "empty.js");

function against(ours: Job, theirs: Job, name: string, rounds: number): string {
	const [mine = 0, other = 1] = medians([ours, theirs], rounds);
	return `${mine.toFixed(0)} ms, ${(mine / other).toFixed(2)} × ${name} (${other.toFixed(0)} ms)`;
}

const againstGit = (cwd: string, rounds: number, ...args: string[]): string =>
	against(job(cwd, "plumb", ...args), job(cwd, git, ...args), "Git", rounds);
const megabytes = (cwd: string, ...args: string[]): string => `${peakMemory(job(cwd, "plumb", ...args)).toFixed(0)} MB`;
const loop = (program: string): string =>
	`i=0; while test $i -lt 500; do x=$(${program} rev-parse HEAD) || exit; i=$((i + 1)); done`;

const rows: Record<string, () => string> = {
	"`rev-parse HEAD`": () => against(job(small, "plumb", "rev-parse", "HEAD"), emptyNode, "an empty Node script", 60),
	"`commit -a`, one changed file"() {
		const before = (): void => appendFileSync(join(small, "file"), "more\n");
		return against(
			{ ...job(small, "plumb", "commit", "-a", "-m", "more"), before },
			emptyNode,
			"an empty Node script",
			30,
		);
	},
	"500 × `x=$(plumb rev-parse HEAD)` under `plumb sh`": () =>
		against(job(small, "plumb", "sh", "-c", loop("plumb")), job(small, "sh", "-c", loop('"$0"'), git), "Git", 7),
	"Memory: a 1 GiB blob in through `hash-object -w`, and out through `cat-file`"() {
		output(small, "head -c 1073741824 /dev/urandom >../blob");
		return `${megabytes(small, "hash-object", "-w", "../blob")} in, ${megabytes(small, "cat-file", "blob", output(small, '"$0" hash-object ../blob'))} out`;
	},
};

if (options.large !== undefined) {
	const large = resolve(process.env.INIT_CWD ?? ".", String(options.large));
	const everything = ["cat-file", "--batch", "--batch-all-objects", "--unordered"];
	Object.assign(rows, {
		"Memory: `cat-file -p HEAD^{tree}` in the large repository": () =>
			megabytes(large, "cat-file", "-p", "HEAD^{tree}"),
		"`rev-list HEAD` there": () => againstGit(large, 3, "rev-list", "HEAD"),
		"`log -p -2000` there": () => againstGit(large, 3, "log", "-p", "-2000"),
		"`cat-file --batch --batch-all-objects --unordered` there": () => againstGit(large, 1, ...everything),
	});
}

try {
	writeFileSync(join(home, "empty.js"), "");
	writeFileSync(join(home, ".gitconfig"), "[user]\nname = Bench\nemail = bench@example.com\n[safe]\ndirectory = *\n");
	run(job(home, "sh", "-ec", '"$0" init -q small; cd small; echo one >file; "$0" add file; "$0" commit -qm one', git));
	console.log(
		`Node ${process.versions.node}, ${output(home, '"$0" --version')}, ${cpus().length} cores of ${cpus()[0]?.model}\n\n| Job | Result |\n| --- | --- |`,
	);
	for (const [name, measure] of Object.entries(rows))
		if (new RegExp(String(options.only)).test(name)) console.log(`| ${name} | ${measure()} |`);
} finally {
	rmSync(home, { recursive: true, force: true });
}
