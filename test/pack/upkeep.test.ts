/** gc, repack and maintenance keep what Git keeps. No test reaches a real scheduler: each has a stand-in. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { repository } from "../support/sandbox.js";
import { allObjects, HISTORY, ok, packFiles } from "./support.js";

const HELPERS = `unset GIT_TEST_DATE_NOW; git config gc.reflogExpire never; git config gc.reflogExpireUnreachable never
	stray() { echo "$1" | git hash-object -w --stdin; }
	age() { find .git/objects -type f -exec touch -t 200101010000 {} +; }
	objects() { git cat-file --batch-all-objects --batch-check; git count-objects -v | grep -v size; }`;

sameAsGit(
	"gc keeps what reflogs, indexes, worktrees and .keep packs hold",
	`${HELPERS}; ${HISTORY}; save other 1; git reset -q --hard HEAD~; write staged 1; git add staged; stray gone
	git worktree add -q --detach ../linked; (cd ../linked; save own 1; write theirs 2; git add theirs)
	kept=$(stray kept | git pack-objects -q .git/objects/pack/pack); touch ".git/objects/pack/pack-$kept.keep"
	: >.git/objects/pack/lone.idx
	t gc -q --prune=now; look objects; look cat .git/packed-refs .git/info/refs; look git -C ../linked status -s`,
);

sameAsGit(
	"gc keeps recent strays with all behind them, in a cruft pack or loose",
	`${HELPERS}; ${HISTORY}; stray expired; old=$(stray old); age; printf '100644 blob %s\\tx\\n' "$old" | git mktree
	t gc -q --cruft; look objects; t gc -q --no-cruft; look objects; age; t gc -q --cruft; look objects`,
);

sameAsGit(
	"repack joins packs, and keeps or drops strays",
	`${HELPERS}; for n in 1 2 3; do save "f$n" $n; git repack -dq; done; git multi-pack-index write; stray one
	t repack -dq --geometric=2; look objects; t repack; stray two; t repack -adkq; look objects; t repack -adq; look objects`,
);

sameAsGit(
	"gc in a partial and in a shallow clone fetches nothing and loses nothing",
	`${HELPERS}; ${HISTORY}; git config uploadpack.allowFilter true
	git clone -q --filter=blob:none "file://$PWD" ../partial; git clone -q --depth=1 "file://$PWD" ../shallow
	for clone in partial shallow; do cd ../$clone; save own 1; t gc -q --prune=now; look objects; t fsck; done`,
);

sameAsGit255(
	"maintenance chooses its tasks and runs after a commit",
	`${HELPERS}; t maintenance is-needed --auto; te maintenance run --task=nothing; t maintenance run; look objects
	for n in $(seq 700); do echo $n >"f$n"; done; git add .; t maintenance is-needed --auto
	t -c maintenance.auto=true -c maintenance.autoDetach=false commit -qm many; look git count-objects
	save file two; t maintenance run --task=loose-objects --task=commit-graph; look sh -c 'ls .git/objects/pack | cut -c1-4 | grep -v mult'`,
);

test("a pack stays if it has been used or marked since the survey, or if its replacement is not there", async () => {
	const box = repository("for n in 1 2 3; do save f $n; git repack -dq; done");
	const stamps = /^stamps='(.*?)'/ms.exec(await ok(box, ["upkeep", "survey", "--all"]))[1];
	const [used, marked, idle] = packFiles(box).filter((name) => name.endsWith(".pack"));
	expect((await call(box, ["upkeep", "retire", "pack-absent.pack"], { input: stamps })).status).toBe(128);
	expect(packFiles(box)).toContain(idle);
	const name = (await ok(box, ["pack-objects", "--all", ".git/objects/pack/pack"])).trim();
	box.sh(`cd .git/objects/pack; touch -t 203001010000 ${used}; touch ${marked.replace(/pack$/, "keep")}`);
	await ok(box, ["upkeep", "retire", `pack-${name}.pack`], { input: stamps });
	expect(packFiles(box).filter((file) => file.endsWith(".pack"))).toEqual([used, marked, `pack-${name}.pack`].sort());
});

test("gc removes nothing when it cannot write, when a ref is broken, or beside another gc", () => {
	const box = repository(`${HISTORY}; git repack -dq; head -c 200000 /dev/urandom >big; git add big`);
	const before = [allObjects(box), packFiles(box)];
	for (const [script, complaint] of [
		["trap '' XFSZ; ulimit -f 100", /File too large/],
		['echo "$$ $(uname -n)" >.git/gc.pid', /gc is already running/],
		["rm .git/gc.pid; echo junk >.git/refs/heads/side", /bad object refs\/heads\/side/],
	]) {
		const { status, stderr } = box.run("sh", ["-c", `${script}; plumb gc --prune=now; exit`]);
		expect([status, stderr]).toEqual([128, expect.stringMatching(complaint)]);
	}
	expect([allObjects(box), packFiles(box)]).toEqual(before);
});

test("gc is safe while Git commits and repacks", () => {
	const box = repository(HISTORY);
	box.sh(`(n=0; until test -e ../done; do
			n=$((n + 1)); save "f$((n % 5))" $n || :; test $((n % 4)) != 0 || git repack -dq || :; test $n -lt 25 || break
		done) &
		status=0; plumb gc -q || status=$?; touch ../done; wait; git fsck --no-dangling; exit $status`);
	expect(packFiles(box).some((name) => name.endsWith(".pack"))).toBe(true);
});

test("gc --auto goes into the background, and tidies up after itself", async () => {
	const box = repository(
		"for n in 1 2; do save f $n; git repack -dq; done; git config gc.auto 1; git config gc.autoPackLimit 1",
	);
	expect(box.plumb("gc", "--auto")).toMatchObject({ status: 0, stderr: expect.stringContaining("in background") });
	const isDone = "test -e .git/objects/info/commit-graph && test ! -e .git/gc.pid && test ! -e .git/gc.log";
	await expect.poll(() => box.run("sh", ["-c", isDone]).status, { timeout: 150_000, interval: 300 }).toBe(0);
	expect(packFiles(box).filter((name) => name.endsWith(".pack"))).toHaveLength(1);
});

test("start writes a schedule that works, and stop leaves the user's own entries", () => {
	const box = repository(`write ../table '@daily mine'
		write ../cron '#!/bin/sh' 'if test "$1" = -l; then cat ~/table; else cp "$1" ~/table; fi'; chmod +x ../cron`);
	box.env.GIT_TEST_MAINT_SCHEDULER = `crontab:${box.home}/cron`;
	const table = () => readFileSync(join(box.home, "table"), "utf8");
	box.sh("plumb maintenance start");
	expect(box.git("config", "--global", "maintenance.repo")).toBe(box.repo);
	const hourly = /^\d+ 1-23 \* \* \* (.*)$/m.exec(table())[1];
	box.sh(`cd /; ${hourly}; test -e ~/repo/.git/objects/info/commit-graphs/commit-graph-chain`);
	box.sh("plumb maintenance stop");
	expect(table()).toBe("@daily mine\n");
});

test.each([
	["systemctl", "systemd-timer", ".config/systemd/user", 4, /--user enable --now git-maintenance@weekly.timer/],
	["launchctl", "launchctl", "Library/LaunchAgents", 3, /bootstrap gui\/\d+ .*org.git-scm.git.weekly.plist/],
])("a schedule for %s", async (program, scheduler, directory, count, lastCall) => {
	const box = repository(`write ../log '#!/bin/sh' 'echo "$@" >>~/calls'; chmod +x ../log`);
	box.env.GIT_TEST_MAINT_SCHEDULER = `${program}:${box.home}/log`;
	await ok(box, ["upkeep", "schedule", "start", scheduler]);
	expect(box.sh(`ls ~/${directory}`).split("\n")).toHaveLength(count);
	expect(box.sh(`cat ~/${directory}/*`)).toMatch(/for-each-repo.*--config=maintenance.repo.*--schedule=/);
	expect(box.sh("tail -n1 ~/calls")).toMatch(lastCall);
	await ok(box, ["upkeep", "schedule", "stop"]);
	expect(box.sh(`ls ~/${directory}`)).toBe("");
});
