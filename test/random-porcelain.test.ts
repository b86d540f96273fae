/** Everyday commands, called at random, keep a repository and its files the same as Git's twin of it. */

import { expect, test } from "vitest";
import { Random } from "./support/random.js";
import { GIT, PLUMB, repository } from "./support/sandbox.js";

const PATHS = ["file", "a", "a/b", "d/x", "d/y", "sp ace", "x.log"];
const BRANCHES = ["main", "one", "two"];
const STATE = `git ls-files -s -v; git for-each-ref; git rev-parse --symbolic-full-name HEAD; git log -g --all --format='%H %gD %gs'
	find . -name .git -prune -o -type f -exec cksum {} + | sort; find .git -name '*.lock'`;

function nextEdit(random) {
	const path = random.pick(PATHS);
	const room = `{ test -d "$(dirname '${path}')" || rm -f "$(dirname '${path}')"; }; rm -rf '${path}'`;
	return random.pick([
		":",
		room,
		`${room}; write '${path}' ${"v".repeat(1 + random.below(30))}`,
		`${room}; write '${path}' ${random.below(3)}`,
	]);
}

function nextCall(random) {
	const [path, branch] = [() => random.pick(PATHS), () => random.pick(BRANCHES)];
	const revision = () => random.pick([...BRANCHES, "HEAD", "HEAD~"]);
	return random.pick([
		() => ["add", random.pick(["-A", "-u", "."])],
		() => ["add", ...random.some(["-f", "-N"], 0.2), path()],
		() => ["commit", ...random.some(["-a"]), ...random.some(["--amend"], 0.2), "-m", `m${random.below(99)}`],
		() => ["commit", "-am", "all"],
		() => ["commit", "-m", "only", "--", path()],
		() => ["rm", ...random.some(["-r", "--cached", "-f"], 0.4), path()],
		() => ["mv", path(), path()],
		() => ["clean", "-f", ...random.some(["-d", "-x"])],
		() => ["reset", random.pick(["--soft", "--mixed", "--hard", "--keep", "--merge"]), revision()],
		() => ["reset", revision(), "--", path()],
		() => ["restore", ...random.some(["--staged", "--worktree", `--source=${revision()}`]), path()],
		() => ["switch", ...random.some(["-c"], 0.3), branch()],
		() => ["checkout", revision(), ...(random.chance(0.3) ? ["--", path()] : [])],
		() => ["branch", random.pick(["-f", "-d", "-D"]), branch()],
		() => ["tag", ...random.some(["-f", "-mnote"]), `v${random.below(2)}`],
	])();
}

test.each([1, 2])("seed %i", (seed) => {
	const random = new Random(seed);
	const [theirs, ours] = [0, 1].map(() => repository("save .gitignore '*.log'; save d/x 1; git branch one HEAD~"));
	const history = [];
	for (let step = 0; step < Number(process.env.PLUMB_STEPS ?? 40); step++) {
		const [edit, args] = [nextEdit(random), nextCall(random)];
		history.push(`${edit}; git ${args.join(" ")}`);
		for (const box of [theirs, ours]) box.sh(edit);
		const [expected, actual] = [theirs.run(GIT, args), ours.run(PLUMB, args)];
		const note = `${history.slice(-4).join("\n")}\n${expected.stderr}\n${actual.stderr}`;
		expect(actual.status === 0, note).toBe(expected.status === 0);
		expect(ours.sh(STATE), note).toBe(theirs.sh(STATE));
	}
	ours.git("fsck", "--strict");
});
