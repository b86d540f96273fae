import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { importHistory, PATHS } from "../support/histories.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, Sandbox } from "../support/sandbox.js";
import { randomHistory } from "../support/texts.js";
import { compare, ROUNDS } from "./compare.js";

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
