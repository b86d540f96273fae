/** The same job at one size and at ten times that. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Bench, describe, type Result, ratio, type Table } from "../bench.js";
import { generated, pathOf, small, textFile, workTree } from "../data.js";
import type { Job } from "../measure.js";
import { inNewRepository } from "./bulk.js";

function growth(bench: Bench, size: number, jobOf: (size: number, program: string) => Job): string[] {
	const [lesser, greater] = [size, 10 * size].map(
		(each) => bench.race([jobOf(each, "plumb"), jobOf(each, bench.settings.git)], 1) as [Result, Result],
	) as [[Result, Result], [Result, Result]];
	const [ours, theirs] = greater;
	return [describe(lesser[0]), describe(ours), ratio(ours.milliseconds, lesser[0].milliseconds), describe(theirs)];
}

function listing(bench: Bench, name: string, count: number, lineOf: (i: number) => string): string {
	const make = (directory: string): void =>
		writeFileSync(join(directory, "lines"), Array.from({ length: count }, (_, i) => `${lineOf(i)}\n`).join(""));
	return join(bench.made(`${name}-${count}`, make), "lines");
}

const BLOB = "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391";
const entries = (bench: Bench, count: number): string =>
	listing(bench, "entries", count, (i) => `100644 ${BLOB}\t${pathOf(i)}`);

/** A repository of one commit, to which a script adds something `$1` times. */
function grown(bench: Bench, name: string, count: number, script: string, file = ""): string {
	return bench.made(`${name}-${count}`, (directory) =>
		bench.sh(directory, `git clone -q "$3" .; id=$(git rev-parse HEAD); ${script}`, `${count}`, file, small(bench)),
	);
}

const withIndex = (bench: Bench, count: number): string =>
	grown(bench, "index", count, 'git update-index --index-info <"$2"', entries(bench, count));
const withRefs = (bench: Bench, count: number): string =>
	grown(bench, "refs", count, 'seq -f "$id refs/tags/v%06.0f" "$1" >>.git/packed-refs; git pack-refs --all');
const withReflog = (bench: Bench, count: number): string =>
	grown(bench, "log", count, 'seq -f "$id $id A <a@example.com> 15%08.0f +0000	step" "$1" >>.git/logs/HEAD');

const row =
	(size: number, repositoryOf: (bench: Bench, size: number) => string, ...args: string[]) =>
	(bench: Bench): string[] =>
		growth(bench, size, (each, program) => bench.job(repositoryOf(bench, each), program, ...args));

export const tenfold: Table = {
	head: ["Job, and its larger size", "plumb, a tenth", "plumb", "Growth in time", "Git"],
	rows: {
		"`status`, 50,000 files": row(5000, workTree, "status", "--porcelain"),
		"`ls-files -s`, 500,000 index entries": row(50_000, withIndex, "ls-files", "-s"),
		"`update-index --index-info` and `write-tree`, 500,000 entries": (bench) =>
			growth(bench, 50_000, (count, program) => {
				const job = bench.job(
					small(bench),
					"sh",
					"-ec",
					'"$0" update-index --index-info; "$0" write-tree --missing-ok',
					program,
				);
				return inNewRepository(bench, { ...job, input: entries(bench, count) });
			}),
		"`rev-list HEAD`, 200,000 commits": row(
			20_000,
			(bench, commits) => generated(bench, { files: 20, commits, lines: 0.5 }),
			"rev-list",
			"HEAD",
		),
		"`for-each-ref`, 100,000 refs": row(10_000, withRefs, "for-each-ref"),
		"`rev-parse v005000`, 100,000 refs": row(10_000, withRefs, "rev-parse", "v005000"),
		"`reflog`, 100,000 entries": row(10_000, withReflog, "reflog"),
		"`hash-object -w`, then `cat-file`, a blob of 1 GiB": (bench) =>
			growth(bench, 2 ** 30 / 10, (bytes, program) => {
				const script = '"$0" -c core.compression=1 hash-object -w "$1" | "$0" cat-file --batch';
				return inNewRepository(
					bench,
					bench.job(small(bench), "sh", "-ec", script, program, textFile(bench, Math.round(bytes))),
				);
			}),
	},
};
