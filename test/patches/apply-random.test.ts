import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, Sandbox } from "../support/sandbox.js";
import { edited, randomHistory, randomLines } from "../support/texts.js";
import { compare, ROUNDS, removeFiles } from "./compare.js";

const words = (text) => text.split(" ").filter((word) => word !== "");

test("apply does with the commits of random histories what Git does", async () => {
	for (let round = 0; round < ROUNDS; round++) {
		const random = new Random(round * 31 + 5);
		const sandbox = new Sandbox();
		sandbox.git("init", "-q");
		sandbox.run(GIT, ["fast-import", "--quiet"], { input: randomHistory(random, { commits: 9, size: 40, edits: 2 }) });
		const commits = sandbox.git("rev-list", "main^").split("\n");
		for (let i = 0; i < 8; i++) {
			const at = random.below(commits.length - 1);
			const [after, before] = commits.slice(at);
			const isReversed = random.chance(0.2);
			const detection = random.pick(isReversed ? ["-M", "--no-renames"] : ["-M", "-C", "--no-renames", "-M -B"]);
			const input = Buffer.from(sandbox.run(GIT, ["diff", ...words(detection), before, after]).stdout, "latin1");
			const base = random.chance(0.6) ? (isReversed ? after : before) : random.pick(commits);
			// Git 2.39 dies on a three-way merge with a patch that deletes a missing file.
			const merging = ORACLE_IS_CURRENT ? ["--3way", "-3 --cached"] : [];
			const mode = random.pick(["", "--index", "--cached", "--check", "--stat --numstat --summary", ...merging]);
			const args = ["apply", ...words(mode), ...(isReversed ? ["-R"] : []), ...random.some(["-v", "-C1"], 0.2)];
			const prepare = () => {
				removeFiles(sandbox);
				sandbox.git("read-tree", "--reset", "-u", base);
			};
			await compare(sandbox, args, { input, prepare, streams: ORACLE_IS_CURRENT ? ["stdout", "stderr"] : ["stdout"] });
		}
	}
});

test("apply finds hunks in a file that has drifted, and mends white space, as Git does", async () => {
	const sandbox = new Sandbox();
	sandbox.git("init", "-q");
	const file = join(sandbox.repo, "f");
	for (let round = 0; round < ROUNDS * 15; round++) {
		const random = new Random(round * 17 + 3);
		const variety = random.pick([4, 500]);
		const old = randomLines(random, random.below(40), variety).map((line) => line.replace("\r", ""));
		const text = (lines) => lines.map((line) => `${line.replace("\r", "")}\n`).join("");
		writeFileSync(file, text(old));
		sandbox.git("add", "f");
		writeFileSync(file, text(edited(random, old, 1 + random.below(3), variety)));
		const context = random.pick([0, 1, 3, 3]);
		const input = Buffer.from(sandbox.run(GIT, ["diff", `-U${context}`]).stdout, "latin1");
		const drifted = text(edited(random, old, random.below(3), variety));
		const args = [
			"apply",
			...(context === 0 ? ["--unidiff-zero"] : []),
			...words(random.pick(["", "", "--whitespace=fix", "--whitespace=error", "--ignore-whitespace"])),
			...random.some(["--reject", "-C1", "-v", "--recount"], 0.3),
		];
		const prepare = () => {
			rmSync(`${file}.rej`, { force: true });
			writeFileSync(file, drifted);
		};
		await compare(sandbox, args, { input, prepare, streams: ["stderr"] });
	}
});
