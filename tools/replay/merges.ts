/** Does a repository's merges over again with Git and with plumb, and compares the results. It never writes to that repository. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cac } from "cac";

const PLUMB = join(import.meta.dirname, "../../packages/plumb/dist/bin/plumb");
const LEAST_SHARE = 0.99;

interface Result {
	readonly isClean: boolean;
	readonly tree: string;
	/** The versions in conflict, and the messages. */
	readonly details: string;
}

interface Options {
	readonly count: number;
	readonly git: string;
	readonly plumb: string;
}

function output(program: string, args: readonly string[], cwd: string, input = ""): string {
	const env = { ...process.env, GIT_CONFIG_NOSYSTEM: "1", GIT_CONFIG_GLOBAL: "/dev/null" };
	return execFileSync(program, args, { cwd, env, input, encoding: "latin1", maxBuffer: 2 ** 30 });
}

/** The output of `merge-tree --stdin`. An empty field ends the versions, and another ends the messages. */
function parseResults(text: string): Result[] {
	return [...text.matchAll(/([01])\0([0-9a-f]+)\0(\0|.*?\n\0\0)/gs)].map(([, status, tree = "", details = ""]) => ({
		isClean: status === "1",
		tree,
		details,
	}));
}

/** Each program gets a clone of its own that borrows the objects, so that neither finds the other's results stored. */
function replay(program: string, source: string, clone: string, git: string, parents: readonly string[]): Result[] {
	output(git, ["clone", "--quiet", "--bare", "--shared", source, clone], source);
	const started = performance.now();
	const input = parents.map((line) => `${line}\n`).join("");
	const results = parseResults(output(program, ["merge-tree", "--stdin", "--allow-unrelated-histories"], clone, input));
	if (results.length !== parents.length)
		throw new Error(`${program} gave ${results.length} of ${parents.length} results`);
	console.log(`${output(program, ["version"], clone).trim()}: ${((performance.now() - started) / 1000).toFixed(1)} s`);
	return results;
}

function compare(source: string, revision: string, { count, git, plumb }: Options, scratch: string): boolean {
	const listing = [
		"rev-list",
		"--parents",
		"--min-parents=2",
		"--max-parents=2",
		`--max-count=${count}`,
		revision,
		"--",
	];
	const merges = output(git, listing, source).split("\n").filter(Boolean);
	if (merges.length === 0) throw new Error(`${revision} has no merges to replay`);
	const parents = merges.map((line) => line.slice(line.indexOf(" ") + 1));
	const expected = replay(git, source, join(scratch, "git"), git, parents);
	const actual = replay(plumb, source, join(scratch, "plumb"), git, parents);

	const faults = { "another tree": 0, "clean where Git has a conflict": 0, "other stages or messages": 0 };
	for (const [i, wanted] of expected.entries()) {
		const got = actual[i] as Result;
		const note = (fault: keyof typeof faults): void => {
			faults[fault]++;
			console.log(`${merges[i]?.split(" ")[0]}: ${fault}`);
		};
		if (got.tree !== wanted.tree) note("another tree");
		if (got.isClean && !wanted.isClean) note("clean where Git has a conflict");
		if (got.details !== wanted.details) note("other stages or messages");
	}
	const same = merges.length - faults["another tree"];
	console.log(`${merges.length} merges, ${expected.filter(({ isClean }) => !isClean).length} of them with conflicts`);
	console.log(`Git's tree: ${same} (${((100 * same) / merges.length).toFixed(1)}%)`);
	for (const [fault, times] of Object.entries(faults)) console.log(`${fault}: ${times}`);
	return same >= LEAST_SHARE * merges.length && faults["clean where Git has a conflict"] === 0;
}

const cli = cac("tsx tools/replay/merges.ts");
cli
	.command("<repository> [revision]", "Replay the last two-parent merges that lead to a revision, by default HEAD")
	.option("--count <n>", "How many", { default: 1000 })
	.option("--git <program>", "The Git to compare with", { default: process.env.PLUMB_ORACLE ?? "git" })
	.option("--plumb <program>", "The plumb to try", { default: PLUMB })
	.action((repository: string, revision: string | undefined, options: Options) => {
		const scratch = mkdtempSync(join(tmpdir(), "plumb-replay-"));
		try {
			process.exitCode = compare(resolve(repository), revision ?? "HEAD", options, scratch) ? 0 : 1;
		} finally {
			rmSync(scratch, { recursive: true, force: true });
		}
	});
cli.help();
cli.parse();
