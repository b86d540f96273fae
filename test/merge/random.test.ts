/** Seeded texts and branches, merged by Git and by plumb. PLUMB_ROUNDS multiplies their number. */

import { lstatSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { randomBranches } from "../support/branches.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, repository } from "../support/sandbox.js";
import { edited, randomLines } from "../support/texts.js";

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 1);

/** Git says this of some files that one side has deleted, although it then moves nothing. */
const IDLE_REMARK = /2\0[^\0]*\0[^\0]*\0CONFLICT \(file\/directory\)\0[^\0]*\0|^CONFLICT \(file\/directory\).*\n/gm;

function branches(seed, pairs, features) {
	const box = repository();
	const input = randomBranches(new Random(seed), pairs, features);
	expect(box.run(GIT, ["fast-import", "--quiet"], { input }).status).toBe(0);
	return box;
}

test("merge-file gives Git's text and count", async () => {
	const [box, random] = [repository(), new Random(61)];
	for (let round = 0; round < 50 * ROUNDS; round++) {
		const variety = random.pick([4, 30, 5000]);
		const base = randomLines(random, random.below(40), variety);
		const shared = edited(random, base, random.below(2), variety);
		const end = random.pick(["\n", "\n", "\r\n"]);
		const sides = ["ours", "theirs"].map((name) => [name, edited(random, shared, random.below(4), variety)]);
		for (const [name, lines] of [["base", base], ...sides])
			writeFileSync(join(box.repo, name), lines.join(end) + (random.chance(0.8) ? end : ""));
		const options = [
			...random.pick([[], [], ["--diff3"], ["--zdiff3"]]),
			...random.pick([[], [], [], ["--ours"], ["--theirs"], ["--union"], ["--marker-size=3", "-L", "mine"]]),
		];
		const args = ["merge-file", "-p", ...options, "ours", "base", "theirs"];
		const { status, stdout } = box.run(GIT, args);
		expect(await call(box, args), `round ${round}`).toMatchObject({ status, stdout });
	}
});

test.each([
	["merge", "conflict"],
	["zdiff3", "true"],
])("merge-tree gives Git's trees, stages and messages, in the style %s", async (style, directoryRenames) => {
	const pairs = 60 * ROUNDS;
	const box = branches(style.length, pairs, { movesDirectories: true });
	box.sh(`git config merge.conflictStyle ${style}; git config merge.directoryRenames ${directoryRenames}`);
	const input = Array.from({ length: pairs }, (_, n) => `ours${n} theirs${n}\n`).join("");
	const results = ({ stdout }) => stdout.replace(IDLE_REMARK, "").split(/(?<=\0\0)(?=[01]\0[\da-f]{40}\0)/);
	const actual = results(await call(box, ["merge-tree", "--stdin"], { input }));
	expect(actual).toHaveLength(pairs);
	const expected = results(box.run(GIT, ["merge-tree", "--stdin"], { input }));
	// Git 2.39 lets a directory's rename put a file where the same side has deleted one.
	for (const [n, result] of actual.entries())
		if (ORACLE_IS_CURRENT || !result.includes("file in way of directory rename"))
			expect(result, `pair ${n}`).toBe(expected[n]);
});

function filesIn(box) {
	const paths = readdirSync(box.repo, { recursive: true }).filter((path) => !path.startsWith(".git"));
	return paths.sort().map((path) => {
		const [full, stat] = [join(box.repo, path), lstatSync(join(box.repo, path))];
		return [
			path,
			stat.mode,
			stat.isFile() ? readFileSync(full, "latin1") : stat.isSymbolicLink() && readlinkSync(full),
		];
	});
}

test("a merge leaves Git's index and files, and can be taken back", async () => {
	const pairs = 10 * ROUNDS;
	const box = branches(7, pairs, { movesDirectories: true });
	const state = () => ({ index: box.git("ls-files", "--stage"), files: filesIn(box) });
	for (let n = 0; n < pairs; n++) {
		box.sh(`git checkout -qf ours${n}; git clean -qfd; write untracked mine`);
		const before = state();
		const merged = await call(box, ["merge-commits", "--strategy=ort", "HEAD", `theirs${n}`]);
		const actual = { status: merged.status, stdout: merged.stdout.replace(IDLE_REMARK, ""), ...state() };
		expect(await call(box, ["merge-state", "undo"])).toMatchObject({ status: 0, stderr: "" });
		expect(state(), `pair ${n}`).toEqual(before);

		const { status, stdout } = box.run(GIT, ["merge", "--no-commit", `theirs${n}`]);
		const messages = stdout.replace(IDLE_REMARK, "").replace(/^Automatic merge failed.*\n/m, "");
		expect(actual, `pair ${n}`).toEqual({ status, stdout: messages, ...state() });
	}
});
