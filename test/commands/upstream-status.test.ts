import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { repository } from "../support/sandbox.js";

const withoutHints = (text) => text.replace(/^ {2}\(use .*\n/gm, "");

test("a branch's standing is told in the words of Git's status", async () => {
	const sandbox = repository("git branch base; git branch -qu base");
	const steps = [":", "save file 2", "save file 3; git branch -f base; git reset -q --hard HEAD~2", "save other 1"];
	for (const step of [...steps, "git branch -qD base"]) {
		sandbox.sh(step);
		const [sentence] = /^Your branch.*?\n(?=\n)/ms.exec(sandbox.git("status"));
		expect(withoutHints((await call(sandbox, ["upstream-status"])).stdout)).toBe(withoutHints(sentence));
	}
});

test("status.compareBranches adds the destination of a push, and hints go where they suit", async () => {
	const sandbox = repository(`
		git remote add origin ../a; git remote add fork ../b; git config remote.pushDefault fork
		git update-ref refs/remotes/origin/main HEAD; git update-ref refs/remotes/fork/main HEAD; git branch -qu origin/main
		git config push.default current; git config status.compareBranches '@{upstream} @{push}'; save file 2`);
	expect((await call(sandbox, ["upstream-status"])).stdout).toBe(
		"Your branch is ahead of 'origin/main' by 1 commit.\n\n" +
			"Your branch is ahead of 'fork/main' by 1 commit.\n  (use \"plumb push\" to publish your local commits)\n",
	);
});

test.each(["true", "false", "always", "inherit", "simple"])("branch.autoSetupMerge=%s acts as in Git", async (mode) => {
	const sandbox = repository(`
		git remote add origin ../a; git update-ref refs/remotes/origin/topic HEAD; git branch -qu origin/topic; git tag v1
		git config branch.autoSetupMerge ${mode}; git config branch.autoSetupRebase remote`);
	const settings = (branch) => sandbox.git("config", "--list").match(new RegExp(`^branch\\.${branch}\\..*`, "gm"));
	for (const [branch, start] of [
		["topic", "origin/topic"],
		["other", "origin/topic"],
		["local", "main"],
		["tagged", "v1"],
	]) {
		const said = sandbox.git("branch", branch, start);
		const expected = settings(branch);
		sandbox.git("branch", "-D", branch);
		expect((await call(sandbox, ["set-upstream", branch, start])).stdout.trimEnd()).toBe(said);
		expect(settings(branch)).toEqual(expected);
	}
});
