/** Large jobs, against Git. */

import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bench, Table } from "../bench.js";
import { history, historyWithCommitGraph, small, textFile, workTree } from "../data.js";
import type { Job } from "../measure.js";
import { rebaseJob } from "../rebase.js";

function same(bench: Bench, cwd: string, rounds: number, ...args: string[]): string[] {
	return bench.againstGit((program) => bench.job(cwd, program, ...args), rounds);
}

/** A job whose objects and index go to a repository that is new each time. */
export function inNewRepository(bench: Bench, job: Job): Job {
	const gitDir = join(bench.settings.home, "new.git");
	const before = (): void => {
		rmSync(gitDir, { recursive: true, force: true });
		bench.sh(bench.settings.home, 'git init -q --bare "$1"; sync', gitDir);
	};
	return { ...job, env: { ...job.env, GIT_DIR: gitDir, GIT_WORK_TREE: job.cwd }, before };
}

const loop = (program: string): string =>
	`i=0; while test $i -lt 500; do x=$(${program} rev-parse HEAD) || exit; i=$((i + 1)); done; echo "$x"`;

export const bulk: Table = {
	head: ["Job", "plumb", "Git", "Ratio"],
	rows: {
		"500 calls of `x=$(plumb rev-parse HEAD)` under `plumb sh`": (bench) =>
			bench.againstGit(
				(program) =>
					program === "plumb"
						? bench.job(small(bench), "plumb", "sh", "-c", loop("plumb"))
						: bench.job(small(bench), "sh", "-c", loop('"$0"'), program),
				15,
			),
		"`hash-object` of 200 MB": (bench) => same(bench, small(bench), 5, "hash-object", textFile(bench, 2e8)),
		"`hash-object -w` of 200 MB": (bench) =>
			bench.againstGit(
				(program) =>
					inNewRepository(bench, bench.job(small(bench), program, "hash-object", "-w", textFile(bench, 2e8))),
				3,
			),
		"`update-index --add --stdin` of 5,000 new files, then `write-tree`"(bench) {
			const [cwd, input] = [workTree(bench, 5000), join(bench.settings.home, "paths")];
			writeFileSync(input, `${bench.sh(cwd, "git ls-files")}\n`);
			const script = '"$0" update-index --add --stdin; "$0" write-tree';
			return bench.againstGit(
				(program) => inNewRepository(bench, { ...bench.job(cwd, "sh", "-ec", script, program), input }),
				7,
			);
		},
		"`status` of 50,000 files": (bench) => same(bench, workTree(bench, 50_000), 9, "status", "--porcelain"),
		"`rebase` of 100 small commits in 5,000 files": (bench) =>
			bench.againstGit((program) => rebaseJob(bench, program), 5),
	},
};

export const onHistory: Table = {
	head: ["On the history", "plumb", "Git", "Ratio"],
	rows: {
		"`cat-file -p HEAD`": (bench) => same(bench, history(bench), 9, "cat-file", "-p", "HEAD"),
		"`cat-file --batch --batch-all-objects --unordered`": (bench) =>
			same(bench, history(bench), 3, "cat-file", "--batch", "--batch-all-objects", "--unordered"),
		"`rev-list HEAD`": (bench) => same(bench, history(bench), 7, "rev-list", "HEAD"),
		"`rev-list HEAD` with a commit-graph": (bench) => same(bench, historyWithCommitGraph(bench), 9, "rev-list", "HEAD"),
		"`log -p -2000`": (bench) => same(bench, history(bench), 5, "log", "-p", "-2000"),
	},
};
