/** `plumb learn` as a learner meets it: a real shell, a scratch repository, and a tutor in the prompt. */

import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { nodeHost } from "@gitplumb/core/node";
import { LESSONS, Tutor } from "@gitplumb/learn/internal";
import { expect, test } from "vitest";
import { PLUMB, repository, Sandbox } from "../support/sandbox.js";

/** The scratch directory is made inside the user's own repository, where a slip would do the most harm. */
function learn(box, args, lines, env = {}) {
	const temporary = join(box.repo, ".git/temporary");
	mkdirSync(temporary, { recursive: true });
	const result = box.run(PLUMB, ["learn", ...args], {
		input: `${lines.join("\n")}\n`,
		env: { TMPDIR: temporary, ...env },
	});
	return { ...result, said: Buffer.from(result.stdout, "latin1").toString().replace(/\s+/g, " "), temporary };
}

test.each(LESSONS)("$name can be played through in a real shell, and Git accepts what it leaves", async (lesson) => {
	const box = new Sandbox();
	const context = { host: nodeHost(), cwd: "/", env: box.env, notify() {} };
	const position = LESSONS.indexOf(lesson);
	// One shell plays it all, and leaves a copy of the scratch directory before each step and after the last.
	const copy = (i) => `cp -R ~ '${box.home}/${i}'`;
	const steps = lesson.steps.flatMap(({ answer }, i) => [...answer, copy(i + 1)]);
	const play = async (setup, { env }) => {
		const script = [`(${setup})`, "cd ~/project", copy(0), ...steps].join("\n");
		expect(box.run(PLUMB, ["sh", "-c", script], { env }).stderr).not.toMatch(/^(fatal|error|usage|sh):/m);
	};
	await new Tutor(context, `${box.home}/home`, play).begin(position);
	const isDone = (step, moment) => {
		const tutor = new Tutor(context, `${box.home}/${moment}`, play, { lesson: position, step });
		return tutor.review(false)[0].kind === "done";
	};
	for (const i of lesson.steps.keys()) expect([isDone(i, i), isDone(i, i + 1)], `step ${i + 1}`).toEqual([false, true]);
	box.git("-C", `${box.home}/home/project`, "fsck", "--strict");
});

test("a lesson is typed through from its first step to its last, and can be kept", () => {
	const box = new Sandbox();
	const { steps } = LESSONS.find(({ name }) => name === "porcelain");
	const { status, said } = learn(
		box,
		["--keep", "porcelain"],
		steps.flatMap(({ answer }) => answer),
	);
	expect(status).toBe(0);
	expect(said).toMatch(/Step 1 of 2.*not executable.*✓.*Step 2 of 2.*✓.*Lesson finished.*plumb learn merge/);
	expect(box.git("-C", /kept in (\S+)/.exec(said)[1], "log", "--format=%s")).toBe("Second\nFirst");
});

test("the first lessons are the nine, in the order that builds a commit", () => {
	const { stdout } = repository().plumb("learn", "--list");
	expect(stdout.match(/(?<=^ \d {2})\S+/gm).join(" ")).toBe(
		"hash-object cat-file update-index write-tree commit-tree update-ref rev-parse check-ref-format reflog",
	);
});

test("the state counts, whoever made it, and a wrong step earns the hint", () => {
	const { said, temporary } = learn(
		repository(),
		[],
		[
			"ls",
			"plumb hash-object hello.txt",
			'"$ORACLE" hash-object -w hello.txt',
			"printf goodbye | plumb hash-object -w --stdin",
			"answer",
			"next",
			"hint",
		],
	);
	expect(said).toMatch(/hello.txt Not yet: [^:]*464a Not yet: [^✓]*Hint: Without `-w`.*464a ✓ .*Step 2 of 3/);
	expect(said).toMatch(/without the newline.* Hint: .* echo goodbye \| plumb hash-object -w --stdin Lesson 2 of/);
	expect(said).toMatch(/Hint: Print it with `-p`.* To go on from here: plumb learn cat-file $/);
	expect(readdirSync(temporary)).toEqual([]);
});

test("no slip reaches the user's repository or settings", () => {
	const box = repository("write file changed; git init -q --bare ../bare");
	const state = () => box.sh("cd ..; find . -type f | sort | xargs cksum");
	const before = state();
	const env = { GIT_DIR: `${box.repo}/.git`, GIT_WORK_TREE: box.repo, GIT_INDEX_FILE: `${box.repo}/.git/index` };
	const { said, stderr } = learn(
		box,
		["reset"],
		[
			"plumb reset --hard HEAD~; plumb config --global user.name Slip",
			`cd '${box.repo}'; plumb reset --hard`,
			`plumb -C '${box.repo}' reset --hard; plumb --work-tree='${box.repo}' reset --hard; plumb init '${box.home}/new'`,
			'rm -rf .git; plumb tag slip; "$ORACLE" tag slip; cd ..; cd ..; plumb tag slip; "$ORACLE" tag slip',
			"restart",
			"cat ~/project/version.txt",
		],
		{ ...env, GIT_CONFIG_GLOBAL: `${box.home}/.gitconfig` },
	);
	expect(state()).toBe(before);
	expect(existsSync(`${box.home}/new`)).toBe(false);
	expect(stderr.match(/is outside this lesson's scratch directory/g)).toHaveLength(3);
	expect(stderr.match(/a lesson stays inside its scratch directory/g)).toHaveLength(2);
	expect(said).toMatch(/That went too far.*The repository cannot be read.*Step 1 of 3.*version 4 Not yet/);
});

test("an unknown lesson is refused, and the tutor empties no directory that is not a lesson's", () => {
	const box = repository("mkdir home; write home/precious 1");
	expect(box.plumb("learn", "\x1b[2J")).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("no lesson '\\x1b[2J'"),
	});
	expect(box.plumb("tutor", box.repo, "restart")).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("no lesson is running"),
	});
	expect(box.sh("cat home/precious")).toBe("1");
});
