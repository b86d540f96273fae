/** The nine, called at random, keep a repository the same as Git's twin of it after every step. */

import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, Sandbox } from "../support/sandbox.js";

const PATHS = ["a", "a/b", "a/b/c", "a.b", "a0", "é", "with space", "d/x"];
const REFS = ["HEAD", "refs/heads/main", "refs/heads/x", "refs/heads/x/y", "refs/heads/side", "refs/notes/n"];
const NAMES = ["HEAD", "HEAD~1", "x", "side", "main@{1}", "x/y"];
const STATE = `git ls-files -s -v; git for-each-ref; git rev-parse --symbolic-full-name HEAD; git log -g --all --format='%H %gD %gs'`;

function changeFile(random, boxes) {
	const [path, kind, text] = [random.pick(PATHS), random.below(6), `${"x".repeat(random.below(40))}\n`];
	for (const { repo } of boxes) {
		try {
			if (kind === 5) rmSync(join(repo, path.split("/")[0]), { recursive: true, force: true });
			mkdirSync(dirname(join(repo, path)), { recursive: true });
			rmSync(join(repo, path), { recursive: true, force: true });
		} catch {
			// A file stands where the path needs a directory, so it stays as it is.
			continue;
		}
		if (kind === 1) symlinkSync("nowhere", join(repo, path));
		else if (kind > 1) writeFileSync(join(repo, path), text);
		if (kind === 2) chmodSync(join(repo, path), 0o755);
	}
}

function nextCall(random, made) {
	const path = () => random.pick(PATHS);
	const name = () => random.pick([...NAMES, ...made.commits.slice(-3)]);
	return random.pick([
		() => ["update-index", ...random.some(["--add", "--remove", "--replace"], 0.85), path(), path()],
		() => ["update-index", "--add", "--replace", "--remove", path()],
		() => ["update-index", random.pick(["--chmod=+x", "--force-remove", "--no-assume-unchanged"]), path()],
		() => ["update-index", "--refresh"],
		() => ["hash-object", "-w", path()],
		() => ["write-tree"],
		() => ["commit-tree", "-m", `m${random.below(99)}`, "-p", name(), made.trees.at(-1)],
		() => ["update-ref", "-m", "moved", random.pick(REFS), name(), ...random.some([name()], 0.3)],
		() => ["update-ref", "-d", random.pick(REFS.slice(2))],
		() => ["rev-parse", "--verify", "-q", name() + random.pick(["", "^", "^{tree}", ":a"])],
		() => ["cat-file", random.pick(["-p", "-s", "-t"]), `${name()}${random.pick(["", ":"])}`],
		() => ["check-ref-format", Array.from({ length: 5 }, () => random.pick([..."ab/.@{*", ".lock"])).join("")],
		() => ["reflog", "delete", "--rewrite", `${random.pick(["HEAD", "side"])}@{${random.below(3)}}`],
		() => ["reflog"],
	])();
}

const SETUPS = ["", "--object-format=sha256", ...(ORACLE_IS_CURRENT ? ["--ref-format=reftable"] : [])];

test.each(SETUPS.map((options) => [options, 1]))("init %s, seed %i", async (options, seed) => {
	const random = new Random(seed + options.length * 10);
	const [theirs, ours] = [new Sandbox(), new Sandbox()];
	for (const box of [theirs, ours]) box.sh(`start ${options}; save d/x 1; git branch side`);
	const made = { trees: ["HEAD^{tree}"], commits: [] };
	for (let step = 0; step < 90; step++) {
		changeFile(random, [theirs, ours]);
		if (step % 30 === 29) for (const box of [theirs, ours]) box.sh("git pack-refs --all; git repack -dq");
		const args = nextCall(random, made);
		const expected = theirs.run(GIT, args);
		const { status, stdout } = await call(ours, args);
		expect({ args, status, stdout }).toEqual({ args, status: expected.status, stdout: expected.stdout });
		expect(ours.sh(STATE), args.join(" ")).toBe(theirs.sh(STATE));
		if (status === 0) ({ "write-tree": made.trees, "commit-tree": made.commits })[args[0]]?.push(stdout.trim());
	}
	ours.git("fsck", "--strict");
});
