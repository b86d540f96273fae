/** fsck, prune, count-objects and pack-refs say and do what Git does. */

import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { GIT, repository } from "../support/sandbox.js";
import { HISTORY, ok } from "./support.js";

const sorted = (text) => text.split("\n").sort();

async function agrees(box, ...args) {
	const [ours, theirs] = [await call(box, args), box.run(GIT, args)];
	expect([args, ours.status, sorted(ours.stdout)]).toEqual([args, theirs.status, sorted(theirs.stdout)]);
	return ours;
}

const lose = (name) => `rm -f .git/objects/$(git rev-parse ${name} | sed 's|..|&/|')`;
const STRAYS = `${HISTORY}; save other 1; git reset -q --hard HEAD~; echo stray | git hash-object -w --stdin`;

test("fsck lists what nothing reaches", async () => {
	const box = repository(`${STRAYS}; git repack -dq`);
	for (const options of [
		"",
		"--no-reflogs",
		"--unreachable --no-reflogs",
		"--root --tags",
		"side",
		"--connectivity-only",
	])
		expect((await agrees(box, "fsck", ...options.split(" ").filter(Boolean))).stdout).not.toBe("");
	await ok(box, ["fsck", "--lost-found"]);
	const found = "cd .git; grep -r . lost-found | sort; rm -r lost-found";
	expect(box.sh(found)).toBe(box.sh(`git fsck --lost-found >/dev/null; ${found}`));
});

test.each([
	["a lost blob", lose("HEAD~:long"), /^$/],
	["a lost tree", lose("HEAD~2^{tree}"), /^$/],
	["a lost commit", lose("HEAD~2"), /invalid reflog entry/],
	["an empty file", `p=.git/objects/$(git rev-parse :file | sed 's|..|&/|'); rm -f $p; : >$p`, /corrupt or missing/],
	["a ref to nothing", "printf '%040d\\n' 1 >.git/refs/heads/bad", /refs\/heads\/bad: invalid sha1 pointer/],
	[
		"a malformed commit",
		"printf 'tree %s\\nauthor a\\ncommitter b\\n\\n' $(git write-tree) | git hash-object -w --literally -t commit --stdin",
		/missingEmail/,
	],
])("fsck finds %s", async (_, damage, complaint) => {
	const { status, stderr } = await agrees(repository(`${HISTORY}; ${damage}`), "fsck");
	expect([status > 0, stderr]).toEqual([true, expect.stringMatching(complaint)]);
});

test("prune spares what is recent with all behind it, and count-objects counts", async () => {
	const box = repository(`${STRAYS}; old=$(echo old | git hash-object -w --stdin); git reflog expire --expire=now --all
		touch .git/objects/pack/tmp_pack_x; find .git/objects -type f -exec touch -t 200101010000 {} +
		printf '100644 blob %s\\tx\\n' $old | git mktree; git repack -q`);
	await agrees(box, "prune", "-n");
	await agrees(box, "prune-packed", "-n");
	await agrees(box, "prune", "-n", "--expire=1.day.ago");
	await agrees(box, "count-objects", "-v");
	await agrees(box, "count-objects", "-H");
	box.sh("cp -pR . ../twin; git -C ../twin prune --expire=1.day.ago");
	await ok(box, ["prune", "--expire=1.day.ago"]);
	expect(box.sh("find .git/objects -type f | sort")).toBe(box.sh("cd ../twin; find .git/objects -type f | sort"));
});

test("prune spares what a hook pleads for", async () => {
	const box = repository(
		"git commit-tree -m stray $(git mktree </dev/null) >../pleaded; echo gone | git hash-object -w --stdin",
	);
	box.git("config", "gc.recentObjectsHook", "cat ../pleaded");
	expect(await ok(box, ["prune", "-v"])).toMatch(/^\w+ blob\n$/);
	box.git("config", "--add", "gc.recentObjectsHook", "false");
	expect((await call(box, ["prune"])).status).toBe(128);
});

test("nothing is pruned while a ref is broken or history has a gap", async () => {
	for (const damage of ["echo junk >.git/refs/heads/side", lose("HEAD~2")]) {
		const box = repository(`${STRAYS}; ${damage}`);
		const before = box.git("count-objects");
		expect((await call(box, ["prune"])).status).toBe(128);
		expect(box.git("count-objects")).toBe(before);
	}
});

test("pack-refs leaves the files that Git leaves", async () => {
	const box = repository(`${HISTORY}; git branch a/b/c; git tag -am outer v2 v1; git update-ref refs/bisect/x HEAD
		git symbolic-ref refs/heads/link refs/heads/main; cp -R . ../twin`);
	const files = "cat .git/packed-refs; find .git/refs | sort";
	for (const args of [[], ["--all", "--no-prune"], ["--all"]]) {
		await ok(box, ["pack-refs", ...args]);
		expect(box.sh(files)).toBe(box.sh(`cd ../twin; git pack-refs ${args.join(" ")}; ${files}`));
	}
	box.sh("save file two; touch .git/refs/heads/main.lock");
	await ok(box, ["pack-refs", "--all"]);
	expect(box.sh("cat .git/refs/heads/main")).toBe(box.git("rev-parse", "HEAD"));
});
