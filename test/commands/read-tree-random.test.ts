import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BRANCHES, makeBranches, randomScene, setScene, snapshot, stagedWorkClashes } from "../support/dirty-trees.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, Sandbox } from "../support/sandbox.js";

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 20);

const FORMS = {
	"one tree": (random) => [
		...random.pick([["-m", "-u"], ["--reset", "-u"], ["--reset"], ["-m"], []]),
		random.pick(BRANCHES),
	],
	"two trees": (random) => [
		...random.pick([["-m", "-u"], ["-m", "-u"], ["-m", "-u"], ["-m"], ["-m", "-i"]]),
		"HEAD",
		random.pick(BRANCHES),
	],
	"three or four trees": (random) => [
		"-m",
		...random.some(["-u", "--aggressive"], 0.6),
		...random.some(["--trivial"], 0.1),
		...random.some([random.pick(BRANCHES)], 0.2),
		random.pick([...BRANCHES, "HEAD"]),
		"HEAD",
		random.pick(BRANCHES),
	],
};

async function compare(sandbox, scene, args) {
	const story = `read-tree ${args.join(" ")} after ${JSON.stringify(scene)}`;
	setScene(sandbox, scene);
	const { status } = sandbox.run(GIT, ["read-tree", ...args]);
	const expected = { status, ...snapshot(sandbox) };
	setScene(sandbox, scene);
	const result = await call(sandbox, ["read-tree", ...args]);
	const actual = { status: result.status, ...snapshot(sandbox) };
	if (result.status !== 0 && status === 0) {
		setScene(sandbox, scene);
		if (stagedWorkClashes(sandbox, "HEAD", args.at(-1)))
			return expect(actual, story).toEqual({ status: 128, ...snapshot(sandbox) });
	}
	expect(actual, `${story}\n${result.stderr}`).toEqual(expected);
}

test.each(Object.keys(FORMS))("read-tree of %s over random local changes", async (form) => {
	const [sandbox, random] = [new Sandbox(), new Random(form.length)];
	for (let round = 0; round < ROUNDS; round++) {
		if (round % 15 === 0) {
			sandbox.reset();
			makeBranches(sandbox, random);
		}
		await compare(sandbox, randomScene(random), FORMS[form](random));
	}
});

test("read-tree in random sparse checkouts", async () => {
	const [sandbox, random] = [new Sandbox(), new Random(4)];
	makeBranches(sandbox, random);
	sandbox.git("config", "core.sparseCheckout", "true");
	for (let round = 0; round < ROUNDS / 2; round++) {
		const [before, after] = [0, 1].map(() => random.some(["/*", "!/*/*", "a", "!b", "i/", "!*.log", "/g"]).join("\n"));
		const scene = { ...randomScene(random), staged: [], conflicts: [], unstaged: [] };
		const tracked = sandbox.git("ls-tree", "--name-only", scene.branch, "g", "a.x").split("\n");
		scene.unstaged = random.some(tracked.filter(Boolean)).map((path) => [path, "work"]);
		const args = [
			...random.pick([
				["-m", "-u", "HEAD"],
				["--reset", "-u"],
			]),
			random.pick(BRANCHES),
		];
		const outcomes = [];
		for (const run of [(words) => sandbox.run(GIT, words), (words) => call(sandbox, words)]) {
			writeFileSync(join(sandbox.repo, ".git/info/sparse-checkout"), before);
			setScene(sandbox, scene);
			writeFileSync(join(sandbox.repo, ".git/info/sparse-checkout"), after);
			outcomes.push({ status: (await run(["read-tree", ...args])).status, ...snapshot(sandbox) });
		}
		expect(outcomes[1], JSON.stringify({ before, after, scene, args })).toEqual(outcomes[0]);
	}
});
