/** Fetches and pushes with refspecs chosen by chance, each made by Git in one copy and by plumb in another. */

import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository } from "../support/sandbox.js";

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 12);

const SCENE = `
	save file two; git tag -am note v1; git switch -qc side HEAD~; save side 1; git switch -q main
	git branch a main~; git branch b side; git branch dir/c main; git tag light side
	mkdir ../git; git clone -q --bare . ../git/hub.git; git clone -q --bare . ../git/here.git
	cd ../git/here.git; rm -r hooks ../hub.git/hooks
	git config remote.origin.url ../hub.git
	git config remote.origin.fetch '+refs/heads/*:refs/remotes/origin/*'
	git config remote.origin.followRemoteHEAD never`;

const BRANCHES = ["a", "b", "dir/c", "fresh"];
const NAMES = [...BRANCHES, "heads/a", "refs/heads/b", "v1", "light"];
const PATTERNS = ["refs/heads/*:refs/heads/*", "refs/heads/dir/*:refs/other/*", "refs/tags/*:refs/tags/*"];

function refspec(random, direction) {
	const plus = random.chance(0.3) ? "+" : "";
	const [source, destination] = [random.pick(NAMES), random.pick([...BRANCHES, "refs/tags/light", "refs/x/y"])];
	const forms = [source, `${source}:${destination}`, `${source}:${destination}`, random.pick(PATTERNS)];
	return plus + random.pick(direction === "push" ? [...forms, `:${random.pick(BRANCHES)}`] : forms);
}

const OPTIONS = {
	fetch: ["--force", "--prune", "--tags", "--dry-run"],
	push: ["--force", "--prune", "--atomic", "--force-with-lease", "--follow-tags", "--dry-run"],
};

test.each(["fetch", "push"])("%s moves the refs that Git moves", async (direction) => {
	const box = repository(SCENE);
	const commits = box.git("rev-list", "--all").split("\n");
	cpSync(`${box.home}/git`, `${box.home}/plumb`, { recursive: true });
	const random = new Random(7);
	const refs = (side) => ["here", "hub"].map((name) => box.git("-C", `../${side}/${name}.git`, "show-ref"));
	const statuses = new Set();
	for (let round = 0; round < ROUNDS; round++) {
		const [where, name] = [
			random.pick(["here", "hub"]),
			random.pick([...BRANCHES.map((b) => `heads/${b}`), "tags/light"]),
		];
		const change = random.chance(0.25) ? ["-d", `refs/${name}`] : [`refs/${name}`, random.pick(commits)];
		for (const side of ["git", "plumb"]) box.git("-C", `../${side}/${where}.git`, "update-ref", ...change);
		const refspecs = Array.from({ length: random.below(2) + (direction === "push" ? 1 : 0) }, () =>
			refspec(random, direction),
		);
		const options = [...random.some(OPTIONS[direction], 0.25), ...(direction === "push" ? ["--porcelain"] : [])];
		const args = [...options, "origin", ...refspecs];
		const theirs = box.run(GIT, [direction, ...args], { cwd: `${box.home}/git/here.git` });
		const ours = await call({ repo: `${box.home}/plumb/here.git`, env: box.env }, [`${direction}-refs`, ...args]);
		const outcome = ({ status, stdout }, side) => ({
			status,
			// Whether a push that fails says "Done" depends on Git's version.
			report: stdout.replace("Done\n", ""),
			refs: refs(side),
		});
		expect(outcome(ours, "plumb"), `${round}: ${args.join(" ")}\n${ours.stderr}\n${theirs.stderr}`).toEqual(
			outcome(theirs, "git"),
		);
		statuses.add(ours.status);
	}
	expect([...statuses]).toEqual(expect.arrayContaining([0, 1]));
});
