import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BRANCHES, makeBranches, randomScene, setScene, snapshot, stagedWorkClashes } from "../support/dirty-trees.js";
import { Random } from "../support/random.js";
import { GIT, PLUMB, Sandbox } from "../support/sandbox.js";

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 8);

function randomCommand(random, target) {
	const paths = ["--", random.pick([".", ".", "a", "a/b", "e", "g", "i/", "*.log"]), ...random.some([":!a.x"], 0.1)];
	return random.pick([
		["switch", target],
		["checkout", target],
		["checkout", random.pick(["-f", "--no-overwrite-ignore", "--detach"]), target],
		["switch", ...random.pick([["--discard-changes"], ["-c", "new"], ["-C", "b0"]]), target],
		["reset", random.pick(["--merge", "--keep"]), target],
		["reset", random.pick(["--soft", "--mixed", "-N", "--hard"]), target],
		["reset", target, ...paths],
		["checkout", ...random.pick([[], ["-f"], ["--ours"], [target], [target], ["--no-overlay", target]]), ...paths],
		[
			"restore",
			...random.pick([[], ["-S"], ["-s", target], ["-SW", "-s", target], ["--overlay", "-s", target]]),
			...paths,
		],
	]);
}

function outcome(sandbox, scene, program, args) {
	for (const name of ["refs", "logs", "ORIG_HEAD"])
		rmSync(join(sandbox.repo, ".git", name), { recursive: true, force: true });
	cpSync(join(sandbox.home, "refs"), join(sandbox.repo, ".git/refs"), { recursive: true });
	setScene(sandbox, scene);
	const { status, stdout, stderr } = sandbox.run(program, args);
	const refs = sandbox.run("sh", ["-c", "cd .git; grep -r '' HEAD ORIG_HEAD refs logs | sort"]).stdout;
	return [{ status, stdout, refs, ...snapshot(sandbox) }, stderr];
}

test("switch, checkout, reset and restore over random local changes", () => {
	const [sandbox, random] = [new Sandbox(), new Random(1)];
	for (let round = 0; round < ROUNDS; round++) {
		if (round % 15 === 0) {
			sandbox.reset();
			makeBranches(sandbox, random);
			cpSync(join(sandbox.repo, ".git/refs"), join(sandbox.home, "refs"), { recursive: true });
		}
		const [scene, target] = [randomScene(random), random.pick(BRANCHES)];
		const args = randomCommand(random, target);
		const [expected, gitSaid] = outcome(sandbox, scene, GIT, args);
		const [actual, plumbSaid] = outcome(sandbox, scene, PLUMB, args);
		const story = `${args.join(" ")} after ${JSON.stringify(scene)}\n${gitSaid}\n${plumbSaid}`;
		if (expected.status === 0 && /would be overwritten/.test(plumbSaid)) {
			const [untouched] = outcome(sandbox, scene, "true", []);
			expect(stagedWorkClashes(sandbox, "HEAD", target), story).toBe(true);
			expect({ ...actual, status: 0 }, story).toEqual(untouched);
		} else expect.soft(actual, story).toEqual(expected);
	}
});
