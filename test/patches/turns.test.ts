/** Git and plumb take turns in one am, and in one bisection. */

import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

const SERIES = `git checkout -q -b topic; save a 1; save file two; save b 1; git format-patch -q -o ../mails main; git checkout -q main`;
const RANGE = "for n in 2 3 4 5 6 7 8 9; do save file $n; done";

sameAsGit(
	"am is continued and aborted by the other",
	`${SERIES}; save file three
	tq am --signoff --whitespace=fix ../mails/*; look git status; write file four; git add file; git am --continue; look git log
	git reset -q --hard HEAD~3; git am -3 -k ../mails/*; write file five; git add file; tq am --continue; look git log
	git reset -q --hard HEAD~3; tq am -3 ../mails/*; look cat file; git am --abort; state
	git am -3 ../mails/*; write untracked 1; tq am --abort`,
);

sameAsGit(
	"am reads the patches of Mercurial and StGit onto a branch without commits",
	`git diff-tree -p --root --no-commit-id HEAD >../diff; git checkout -q --orphan new; git rm -qf file
	{ printf '%s\\n' '# HG changeset patch' '# User Ann <a@example.com>' '# Date 1600000000 -19800' 'Title' ''; cat ../diff; } >../hg
	{ printf '%s\\n' 'Other' '' 'From: Bob <b@example.com>' 'Date: 2020-01-02 03:04:05 +0000' '' 'Text' '---'; sed 's/file/other/g; s/new other/new file/' ../diff; } >../stgit
	t am --committer-date-is-author-date ../hg; t am ../stgit`,
);

test.each([
	["post-applypatch", "--continue", "topic"],
	["post-applypatch", "--abort", "the start"],
])("an am that is killed in %s takes %s", (hook, action, wanted) => {
	const box = repository(
		`${SERIES}; write .git/hooks/${hook} '#!/bin/sh' 'rm "$0"; kill -9 0'; chmod +x .git/hooks/${hook}`,
	);
	const start = box.git("rev-parse", "HEAD");
	box.run("node", [
		"-e",
		`require("child_process").spawn("sh", ["-c", "plumb am ../mails/*"], { detached: true, stdio: "ignore" })`,
	]);
	expect(box.git("status")).toContain("am session");
	expect(box.plumb("am", action).status).toBe(0);
	const shown = (name) => box.git("log", "--format=%T %s", name);
	expect([shown("HEAD"), box.git("status", "--porcelain")]).toEqual([shown(wanted === "topic" ? wanted : start), ""]);
});

sameAsGit(
	"a bisection is continued, replayed and ended by the other",
	`${RANGE}; tq bisect start --term-old=fast --term-new=slow HEAD HEAD~8 -- file; look git status; git bisect fast
	tq bisect skip; git bisect log >../log; git bisect replay ../log; git bisect log >../log; tq bisect replay ../log`,
);

sameAsGit255(
	"bisect: merge bases, skips and a command that cannot run",
	`${RANGE}; git checkout -q -b side HEAD~6; save other 1
	t bisect start main side; te bisect bad; t bisect start --no-checkout main main~2; t bisect run sh -c 'exit 125'; t bisect log
	t bisect start main main~4; t bisect run ./missing`,
);
