import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"mv: files and directories keep what is staged and what is not",
	`
	save dir/a 1; save dir/sub/b 1; save ./-n 1; write dir/loose 1; write file changed; mkdir into
	t mv -n dir into; t mv -v dir file into
	(cd into && t mv -- ../-n '$(touch owned)')
	look git diff-files --name-only --diff-filter=D
	`,
);

sameAsGit(
	"mv: nothing moves if one move is bad",
	`
	save other 2; save dir/other 3; write loose 1
	te mv file other dir; te mv file loose dir; te mv dir dir/inner; te mv file missing/file; look git status -s
	t mv -k file loose other dir; te mv -fv other dir
	`,
);

sameAsGit(
	"mv: a submodule stays connected",
	`
	(mkdir ../lib && cd ../lib && start); git -c protocol.file.allow=always submodule -q add ../lib lib; mkdir vendor
	t mv lib vendor; look git -C vendor/lib rev-parse --show-toplevel
	`,
);

test("mv: nothing leaves the work tree or enters .git", () => {
	const sandbox = repository("mkdir ../outside; ln -s ../outside link");
	expect(sandbox.plumb("mv", "file", "link/file").stderr).toContain("beyond a symbolic link");
	expect(sandbox.plumb("mv", "-f", "file", ".git/config").stderr).toContain("invalid destination");
	expect(sandbox.sh("git status -s; ls ../outside")).toBe("?? link");
});
