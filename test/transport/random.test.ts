/** Random fetches from random histories, with plumb at both ends and with Git at both. PLUMB_ROUNDS plays more. */

import { join } from "node:path";
import { expect, test } from "vitest";
import { importHistory } from "../support/histories.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, Sandbox } from "../support/sandbox.js";

const seeds = Array.from({ length: Number(process.env.PLUMB_ROUNDS ?? 1) }, (_, seed) => seed);

test.each(seeds)("history is cut where Git cuts it, seed %i", async (seed) => {
	const random = new Random(seed);
	const box = new Sandbox();
	const ids = importHistory(box, random, 40);
	box.sh(`for side in ours theirs; do git init -q --bare ../$side; done`);
	const [ours, theirs] = ["ours", "theirs"].map((name) => ({ ...box, repo: join(box.home, name) }));
	const held = ({ repo }) =>
		box.sh("cat shallow 2>/dev/null || :; git rev-list --objects --all | cut -c1-40 | sort", { cwd: repo });
	const played = [];
	for (let step = 0; step < 6; step++) {
		box.sh(
			`git update-ref refs/heads/moving ${random.pick(ids)}; git config --global protocol.version ${step % 2 ? 0 : 2}`,
		);
		const limit = random.pick([[], [], [`--depth=${1 + random.below(5)}`], ["--depth=2"], ["--depth=2147483647"]]);
		const args = ["--no-tags", ...limit, `file://${box.repo}`, `+moving:refs/heads/got${random.below(3)}`];
		played.push(args.join(" "));
		const { status, stderr } = await call(ours, ["fetch-refs", ...args]);
		expect([status, held(ours)], `${played.join("\n")}\n${stderr}`).toEqual([
			box.run(GIT, ["fetch", ...args], { cwd: theirs.repo }).status,
			held(theirs),
		]);
	}
});
