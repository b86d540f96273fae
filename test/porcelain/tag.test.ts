import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"tag: creating, listing and deleting",
	String.raw`
	save file two
	t tag --create-reflog v1.9 HEAD~; t tag -m first -m '# comment' -m '$(touch owned) %s \n' v1.10
	printf ' kept \n\n\n# too' | t tag -F - --cleanup=verbatim "it's" HEAD:file
	t tag v1.9; t tag -f v1.9; t tag -- -d; t tag new nowhere; t tag -m a -F file both
	t tag -n3 --sort=-v:refname; t tag -l 'v*' --points-at
	look git cat-file tag "it's"; look cat .git/logs/refs/tags/v1.9
	t tag -v v1.10; t tag -d v1.10 missing "it's"
	`,
);

sameAsGit(
	"tag: the editor",
	`
	write ../editor '#!/bin/sh' 'cat "$1"; echo added >>"$1"'; chmod +x ../editor
	t tag -a empty; GIT_EDITOR=false t tag -a failed
	export GIT_EDITOR=../editor
	t tag -a v1; t tag -af v1; echo given | t tag -e -F - v2
	look ls .git
	`,
);

sameAsGit255(
	"tag: trailers",
	`t tag -m note --trailer 'Fixes=one' --trailer 'See: $(two)' v1; git cat-file tag v1 >>"$TRANSCRIPT"`,
);

test("tag: a message that was typed outlives a failure", () => {
	const sandbox = repository("git tag v1", { GIT_EDITOR: "echo typed >" });
	const { status, stderr } = sandbox.plumb("tag", "-a", "v1/blocked");
	expect({ status, stderr }).toEqual({ status: 128, stderr: expect.stringContaining("left in .git/TAG_EDITMSG") });
	expect(sandbox.sh("cat .git/TAG_EDITMSG")).toBe("typed");
});
