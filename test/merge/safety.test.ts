/** Where `merge` takes more care than Git does. */

import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";

const STATE =
	"git ls-files -s; git status -s; git rev-parse HEAD; git stash list; grep -r '' --exclude-dir=.git . | sort";

test.each([
	["a true merge", "save own 1", []],
	["a fast-forward", "write staged 1; git add staged", []],
	["a merge with an autostash", "save own 1; write a local", ["--autostash"]],
])("%s that is killed among the files can be aborted", (_, setup, options) => {
	const box = repository(`save a 1; save gone 1; save m/kept 1; save z 1; git checkout -qb topic
		git rm -q gone; save a 2; save b/new 1; save m/fatal 1; save z 2; git checkout -q main; ${setup}
		write m/kept edited; write untracked 1
		echo 'fatal filter=fatal' >.git/info/attributes; git config filter.fatal.smudge 'kill -s KILL $PPID'`);
	const before = box.sh(STATE);
	expect(box.plumb("merge", ...options, "topic").status).not.toBe(0);
	expect(box.sh("cat a z; rm .git/index.lock .git/info/attributes")).toBe("2\n1");
	expect(box.plumb("merge", "--continue")).toMatchObject({ status: 128, stderr: expect.stringContaining("--abort") });
	expect(box.plumb("merge", "--abort").status).toBe(0);
	expect(box.sh(STATE)).toBe(before);
});

test("an edit to a file that would be in conflict stops the merge, even if the file would stay as it is", () => {
	const box = repository(
		"git checkout -qb topic; git rm -q file; git commit -qm gone; git checkout -q main; save file 2",
	);
	const before = box.sh(`write file local; ${STATE}`);
	expect(box.plumb("merge", "topic")).toMatchObject({ status: 2, stderr: expect.stringContaining("\tfile\n") });
	expect(box.sh(STATE)).toBe(before);
});
