/** Pipes, signals and other processes at work in the same repository. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { background, until } from "../support/process.js";
import { PLUMB, PRELUDE, repository } from "../support/sandbox.js";

const LARGE = 'save large "$(seq 20000)"; seq 200000 >larger; git add larger';

test("a reader that stops early ends the command quietly", () => {
	const box = repository(LARGE);
	const { stdout, stderr } = box.run("sh", [
		"-c",
		"{ plumb cat-file --batch-all-objects --batch; echo $? >../status; } | head -n1 >/dev/null; cat ../status",
	]);
	expect({ stdout, stderr }).toEqual({ stdout: "141\n", stderr: "" });
});

test("a slow reader loses no byte, even on a pipe that does not block", () => {
	const box = repository(LARGE);
	// Touching process.stdout is how a Node parent leaves a pipe non-blocking for its children.
	const parent = `process.stdout; require("child_process").spawn("plumb", process.argv.slice(1), { stdio: "inherit" }); process.stdout._handle.setBlocking(false)`;
	const read = (command) => box.sh(`${command} cat-file --batch-all-objects --batch | { sleep 0.5; cksum; }`);
	expect(read(`node -e '${parent}'`)).toBe(read("git"));
});

test("a full disk behind standard output is an error", () => {
	expect(repository().run("sh", ["-c", "plumb cat-file -p HEAD >/dev/full"])).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("No space left"),
	});
});

test("a batch answers each request before the next, and survives a repack", async () => {
	const box = repository("git repack -adq");
	const reader = background(box, PLUMB, ["cat-file", "--batch-check=%(objectname)"]);
	for (let round = 0; round < 3; round++) {
		const expected = `${reader.stdout}${box.git("rev-parse", "HEAD:file")}\n`;
		reader.child.stdin.write("HEAD:file\n");
		await until(() => reader.stdout.length >= expected.length);
		expect(reader.stdout).toBe(expected);
		box.sh(`save file ${round}; git gc -q --prune=now`);
	}
	reader.child.stdin.end();
	expect(await reader.ended).toBe(0);
});

test.each([
	["SIGINT", "update-index --add --stdin", "new\n", ".git/index.lock"],
	["SIGTERM", "update-ref --stdin", "start\ncreate refs/heads/new HEAD\nprepare\n", ".git/refs/heads/new.lock"],
	["SIGHUP", "update-ref --stdin", "start\ndelete refs/heads/main\nprepare\n", ".git/packed-refs.lock"],
])("%s during %s removes the locks and changes nothing", async (signal, line, input, lock) => {
	const box = repository("write new 1");
	const state = () => box.sh("git ls-files -s; git for-each-ref; find .git -name '*.lock' -o -name 'tmp_*'");
	const before = state();
	const writer = background(box, PLUMB, line.split(" "));
	writer.child.stdin.write(input);
	await until(() => existsSync(join(box.repo, lock)));
	writer.child.kill(signal);
	expect(await writer.ended).toBe(signal);
	expect(state()).toBe(before);
});

test("Ctrl-C gets through while a large file is being staged", async () => {
	const box = repository("truncate -s 8G huge");
	const writer = background(box, PLUMB, ["update-index", "--add", "huge"]);
	await until(() => existsSync(join(box.repo, ".git/index.lock")));
	writer.child.kill("SIGINT");
	expect(await writer.ended).toBe("SIGINT");
	expect(box.sh("git ls-files; find .git -name '*.lock' -o -name 'tmp_*'")).toBe("file");
});

test("plumb and Git racing on one ref, beside pack-refs, lose no update", async () => {
	const box = repository();
	const writer = (program, count) => `. '${PRELUDE}'; done=0
		while test $done -lt ${count}; do
			old=$(git rev-parse main) && new=$(git commit-tree -p $old -m "${program} $$ $done" 'HEAD^{tree}') || exit
			if ${program} update-ref refs/heads/main $new $old 2>/dev/null; then done=$((done + 1)); test ${program} = plumb || sleep 0.1; fi
		done`;
	const packer = background(box, "sh", [
		"-c",
		`. '${PRELUDE}'; until test -e ../stop; do git pack-refs --all --prune; sleep 0.01; done`,
	]);
	const writers = [writer("plumb", 12), writer("plumb", 12), writer("git", 24)].map((script) =>
		background(box, "sh", ["-c", script]),
	);
	expect(await Promise.all(writers.map(({ ended }) => ended))).toEqual([0, 0, 0]);
	box.sh(": >../stop");
	await packer.ended;
	expect(box.git("rev-list", "--count", "main")).toBe("49");
	box.git("fsck");
});
