import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, Sandbox } from "../support/sandbox.js";
import { growWorkTree, randomPath, randomPathspecs } from "../support/work-trees.js";

function randomQuestion(random) {
	const ignored = random.pick(["--ignored", "--ignored=matching"]);
	const question = random.pick([
		["status", random.pick(["-s", "--porcelain=v2"]), ...random.some(["-uall", ignored])],
		[
			"ls-files",
			"-o",
			"--exclude-standard",
			...random.some(["--directory", random.pick(["-i", "--no-empty-directory"])]),
		],
		["check-ignore", ...random.some(["-v", "--no-index"]), randomPath(random), randomPath(random)],
	]);
	// Beside an exclusion, Git lists ignored directories that no pathspec asks for.
	const takesPathspecs = !question.some((word) => /^(check-ignore|-i|--ignored.*)$/.test(word));
	return takesPathspecs ? [...question, "--", ...randomPathspecs(random)] : question;
}

test.each([1, 2])("random ignore rules and work trees look as they do to Git (seed %i)", async (seed) => {
	const random = new Random(seed * 1009);
	const sandbox = new Sandbox();
	for (let round = 0; round < 6; round++) {
		sandbox.reset();
		growWorkTree(random, sandbox);
		for (let i = 0; i < 20; i++) {
			const args = randomQuestion(random);
			const { status, stdout } = sandbox.run(GIT, args);
			expect(await call(sandbox, args), `round ${round}: ${args.join(" ")}`).toMatchObject({ status, stdout });
		}
	}
});
