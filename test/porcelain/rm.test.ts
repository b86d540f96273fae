import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"rm: files, directories and odd names",
	`
	save dir/sub/a 1; save dir/b 1; save ./-n 1; save '$(touch owned)' 1; save kept 1
	te rm dir; te rm file missing; t rm -rn dir
	(cd dir && t rm -r .); look find . -name .git -prune -o -type d -print
	t rm --ignore-unmatch '$(touch owned)' -- -n missing; t rm -q --cached kept
	`,
);

sameAsGit(
	"rm: it refuses to lose changes",
	`
	save local 1; save staged 1; save both 1
	write staged 2; write both 2; git add .; write both 3; write local 2
	te rm file local staged both; te rm --cached local staged both; look git status -s
	t rm -f both
	`,
);

sameAsGit(
	"rm: a submodule's history outlives its checkout",
	`
	(mkdir lib && cd lib && start); git submodule -q add ./lib lib; git commit -q -m module
	write lib/junk 1; t rm lib; rm lib/junk; t rm lib; look git --git-dir=.git/modules/lib --work-tree=. log --oneline
	git reset -q --hard; write lib/notes 1; te rm lib
	`,
);

test("rm: nothing is removed through a symbolic link", () => {
	const sandbox = repository("save dir/a 1; mv dir ../outside; ln -s ../outside dir");
	expect(sandbox.plumb("rm", "-f", "dir/a").status).toBe(0);
	expect(sandbox.sh("git ls-files; cat ../outside/a")).toBe("file\n1");
});
