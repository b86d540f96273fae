import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { importHistory, PATHS } from "../support/histories.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, Sandbox } from "../support/sandbox.js";
import { edited, randomHistory, randomLines } from "../support/texts.js";
import { compare, ROUNDS, removeFiles } from "./compare.js";

test("rev-list halves random histories where Git does, and cherry finds the same copies", async () => {
	for (let round = 0; round < ROUNDS; round++) {
		const random = new Random(round * 13 + 1);
		const sandbox = new Sandbox();
		const ids = importHistory(sandbox, random, 60);
		for (let i = 0; i < 12; i++) {
			const [tip, other] = [random.pick(ids.slice(20)), random.pick(ids)];
			const mode = random.pick(["--bisect", "--bisect-vars", "--bisect-all"]);
			const ends = random.some(ids.slice(0, 30), 0.04).map((id) => `^${id}`);
			await compare(sandbox, [
				"rev-list",
				mode,
				...random.some(["--first-parent"], 0.2),
				tip,
				...ends,
				"--",
				...random.some(PATHS, 0.1),
			]);
			await compare(sandbox, ["cherry", ...random.some(["-v"]), other, tip, ...random.some([random.pick(ids)], 0.3)]);
		}
	}
});

test("the mails of random histories are written, identified and read as Git does it", async () => {
	for (let round = 0; round < ROUNDS; round++) {
		const random = new Random(round * 29 + 2);
		const sandbox = new Sandbox();
		sandbox.git("init", "-q");
		sandbox.run(GIT, ["fast-import", "--quiet"], { input: randomHistory(random, { commits: 8, size: 30, edits: 2 }) });
		for (let i = 0; i < 3; i++) {
			const choices = [
				"-s",
				"--cover-letter",
				"-v2",
				"--attach=x",
				"--from=Zoë <z@example.com>",
				"-U1",
				"--to=a@b",
				"-p",
				"-C",
			];
			const options = ["--stdout", "--signature=end", "--no-binary", ...random.some(choices, 0.2)];
			// With --from, Git dates the cover letter to 1970.
			if (options.includes("--cover-letter")) options.push("--no-from");
			const mbox = await compare(sandbox, ["format-patch", ...options, "-4", "main^"], {
				ours: ["write-mails", ...options, "-4", "main^"],
			});
			await compare(sandbox, ["patch-id", random.pick(["--stable", "--unstable"])], { input: mbox });
			await compare(sandbox, ["mailsplit", "-o."], { input: mbox });
			const mail = readFileSync(join(sandbox.repo, "0002"));
			await compare(sandbox, ["mailinfo", "msg", "patch"], { input: mail });
		}
		const log = Buffer.from(sandbox.run(GIT, ["log", "-p", "-M", "--binary", "main"]).stdout, "latin1");
		for (const mode of ["--stable", "--unstable", ...(ORACLE_IS_CURRENT ? ["--verbatim"] : [])])
			await compare(sandbox, ["patch-id", mode], { input: log });
	}
});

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
