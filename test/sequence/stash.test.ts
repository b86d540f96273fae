import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"an entry that does not apply cleanly is kept, and applies on a branch of its own",
	`write file two; write new 1; git add new; t stash; save file three
	tq stash pop; look cat file; look git stash list
	git reset -q --hard; tq stash branch again`,
);

sameAsGit(
	"paths and --keep-index, from a subdirectory",
	`save dir/x 1; save dir/y 1; write dir/x 2; write dir/y 2; write file two; write dir/untracked 1; git add dir/y; cd dir
	t stash push x; t stash push --keep-index -u -m rest -- .; t stash show -p --include-untracked
	tq stash drop 1; cd ..`,
);

sameAsGit(
	"an entry never overwrites an untracked file",
	"write untracked 1; git stash -qu; write untracked mine; tq stash pop",
);

test("a directory that has taken a file's place is not lost", () => {
	const box = repository("rm file; write file/precious 1");
	expect(box.plumb("stash")).toMatchObject({ status: 1, stderr: expect.stringContaining("--include-untracked") });
	expect(box.sh("cat file/precious; git stash list")).toBe("1");
});
