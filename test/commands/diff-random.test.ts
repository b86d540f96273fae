/** Seeded histories, diffed and blamed by Git and by plumb. */

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, ROOT, Sandbox } from "../support/sandbox.js";
import { randomHistory } from "../support/texts.js";

const SMALL = { commits: 25, size: 90, edits: 5 };
/** Far enough apart for Myers' search to give up on the best path. */
const LARGE = { commits: 2, size: 9000, edits: 700 };

function imported(seed, shape) {
	const sandbox = new Sandbox();
	sandbox.git("init", "-q");
	expect(sandbox.run(GIT, ["fast-import", "--quiet"], { input: randomHistory(new Random(seed), shape) }).status).toBe(
		0,
	);
	return { sandbox, input: `${sandbox.git("rev-list", "main")}\n` };
}

async function expectSame({ sandbox, input }, line) {
	const args = line.split(" ");
	const { status, stdout } = sandbox.run(GIT, args, { input });
	expect(stdout, line).not.toBe("");
	const actual = await call(sandbox, args, { input });
	expect(actual.stdout, line).toBe(stdout);
	expect(actual.status, line).toBe(status);
}

test.each([1, 2])("diff-tree: every format on random history %i", async (seed) => {
	const history = imported(seed, SMALL);
	for (const options of [
		"-p -m",
		"-p --no-indent-heuristic",
		"-p --patience",
		"-p --anchored=int",
		"-U0 -w",
		"-p -b --ignore-blank-lines",
		"-p --ignore-space-at-eol",
		"-p --ignore-cr-at-eol",
		"-p -W",
		"-U1 -Ia, --inter-hunk-context=2",
		"-t -z",
		"--numstat --shortstat --summary --dirstat=lines,0",
		"-R -p -Sw1",
		"-r --name-status -Gw[12].*=",
		"--cc",
		"--cc -w -U1",
		"-c -p -U1 --color",
		"-p --word-diff=porcelain",
		"-p --color-words=[a-z]+",
		"-p --color --color-moved=dimmed-zebra --ws-error-highlight=all",
		"--check --color",
	])
		await expectSame(history, `diff-tree --stdin --root ${options}`);
});

test("diff-tree: large files that differ a lot", async () => {
	const history = imported(7, LARGE);
	for (const options of ["-p", "-U0", "-p --patience"]) await expectSame(history, `diff-tree --stdin ${options}`);
});

test.each([3, 4])("blame: random history %i", async (seed) => {
	const history = imported(seed, SMALL);
	for (const options of [
		"-n main",
		"--porcelain -w main",
		"--incremental main",
		"--first-parent -e main~6..main",
		"-M -f main",
		"-C -C -C10 --line-porcelain main",
		"-n --ignore-rev main~1 --ignore-rev main~2 --ignore-rev main~4 main",
	])
		await expectSame(history, `blame ${options} -- kept`);
});

/** Git has changed these since 2.39, so an older oracle gives way to the checksums of what 2.55 printed. */
test("diff-tree: histogram, minimal, renames and rewrites on random histories", async () => {
	const cases = [
		[
			5,
			SMALL,
			[
				"-p --histogram",
				"-p --minimal",
				"-M --stat=60 --summary",
				"-r -C -C -B",
				"-B -M -p",
				"-r -b",
				"--dirstat=0",
				"-M --cc --stat",
			],
		],
		[9, LARGE, ["-p --histogram", "-p --minimal"]],
	];
	const checksums = [];
	for (const [seed, shape, optionSets] of cases) {
		const history = imported(seed, shape);
		for (const line of optionSets.map((options) => `diff-tree --stdin ${options}`)) {
			if (ORACLE_IS_CURRENT) await expectSame(history, line);
			const { stdout } = await call(history.sandbox, line.split(" "), { input: history.input });
			checksums.push(`${createHash("sha1").update(stdout, "latin1").digest("hex")} ${seed} ${line}\n`);
		}
	}
	const file = join(ROOT, "test/recorded/diff-random-checksums.txt");
	if (process.env.PLUMB_RECORD && ORACLE_IS_CURRENT) writeFileSync(file, checksums.join(""));
	if (!process.env.PLUMB_SEED) expect(checksums.join("")).toBe(readFileSync(file, "utf8"));
});
