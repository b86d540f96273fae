import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { background, until } from "../support/process.js";
import { PLUMB, repository } from "../support/sandbox.js";

sameAsGit(
	"commit: what is staged, everything, or some paths",
	String.raw`
	write a 1; write dir/b 2; git add .; t commit -m ' two  ' -m '$(touch owned) %s \n'
	write a 11; rm dir/b; write untracked 1; t commit -am all
	write a 111; write file 2; write dir/c 3; git add file dir; (cd dir && t commit -m only -- ../a c)
	write a 1111; t commit -qi -m include a; tq commit -m nothing; tq commit -m unknown untracked
	git mv a renamed; t commit --short; git checkout -q --orphan fresh; t commit -m root
	`,
);

sameAsGit(
	"commit: amending, reusing and authors",
	String.raw`
	write file 2; later; t commit -a --author='Ann <ann@example.com>' --date='2020-02-03T04:05:06+0530' -m first -s --trailer 'Acked-by=Bo'
	write file 3; later; t commit -a --amend --no-edit -s
	t commit --allow-empty --author=ann --fixup HEAD; later; t commit --allow-empty -C HEAD~ --reset-author
	git checkout -q --detach; printf 'verbatim  \n# kept' | t commit --allow-empty --cleanup=verbatim -F -
	`,
);

sameAsGit(
	"commit: the editor, templates and empty messages",
	`
	write ../editor '#!/bin/sh' 'grep -v "^#" "$1" >>"$TRANSCRIPT"; { echo "typed"; cat "$1"; } >"$1.new"; mv "$1.new" "$1"'; chmod +x ../editor
	write file 2; write ../template 'Why:' '# explain'; git config commit.template ../template
	tq commit -a; tq commit -a -s -m ''; (export GIT_EDITOR=false; tq commit -a)
	(export GIT_EDITOR=../editor; t commit -av)
	`,
);

sameAsGit(
	"commit: every hook, and one that refuses",
	String.raw`
	for hook in pre-commit prepare-commit-msg commit-msg post-commit post-rewrite; do
		write .git/hooks/$hook '#!/bin/sh' "echo $hook \$2 \$3 \$GIT_AUTHOR_NAME \$GIT_AUTHOR_DATE \$(git diff --cached --name-only) >>\$TRANSCRIPT" "test ! -e ../no-$hook"
	done
	echo 'echo checked >>"$1"' >.git/hooks/more; cat .git/hooks/more >>.git/hooks/prepare-commit-msg; chmod +x .git/hooks/*
	write file 2; : >../no-commit-msg; tq commit -am refused; look git status -s
	t commit -n -a --amend
	`,
);

sameAsGit(
	"commit: concluding a merge",
	`
	git checkout -qb side; save file side; git checkout -q main; save file main; git merge -q side >/dev/null
	tq commit -m early; write file both; tq commit -m partial file; later; t commit -a; look ls .git/MERGE_HEAD
	`,
);

test("commit: Ctrl-C in a hook leaves the index, the branch and no lock", async () => {
	const box = repository(
		"write file 2; write .git/hooks/pre-commit '#!/bin/sh' ': >../waiting; while :; do sleep 1; done'; chmod +x .git/hooks/pre-commit",
	);
	const state = () => box.sh("git ls-files -s; git rev-parse HEAD; find .git -name '*.lock'");
	const before = state();
	const run = background(box, PLUMB, ["commit", "-am", "interrupted"]);
	await until(() => existsSync(join(box.home, "waiting")));
	expect(existsSync(join(box.repo, ".git/index.lock"))).toBe(true);
	process.kill(-run.child.pid, "SIGINT");
	expect(await run.ended).toBe("SIGINT");
	expect(state()).toBe(before);
});

test("commit: another process's lock stays where it is", () => {
	const box = repository("write file 2; : >.git/index.lock");
	expect(box.plumb("commit", "-am", "x")).toMatchObject({ status: 128, stderr: expect.stringContaining("index.lock") });
	expect(existsSync(join(box.repo, ".git/index.lock"))).toBe(true);
});

sameAsGit(
	"commit: messages for autosquash",
	String.raw`
	shown() { look git log -1 --format=%B; }
	write file 2; git commit -qa -m subject -m body
	t commit -q --allow-empty --squash=HEAD -C HEAD; shown; t commit -q --allow-empty --squash=HEAD~ -C HEAD~2; shown
	export GIT_EDITOR=:
	t commit -q --fixup=amend:HEAD~2; shown; t commit -q --fixup=reword:HEAD; shown
	write ../editor '#!/bin/sh' 'printf "amend! subject\n\n" >"$1"'; chmod +x ../editor; GIT_EDITOR=../editor
	te commit --fixup=amend:HEAD; t commit -q --fixup=amend:HEAD --allow-empty-message; shown
	for extra in --all --only --include; do tq commit --fixup=reword:HEAD $extra; done; tq commit --fixup=reword:HEAD file
	`,
);

sameAsGit(
	"commit: core.commentChar=auto keeps the lines that look like comments",
	String.raw`
	write ../editor '#!/bin/sh' 'tail -n 1 "$1" | cut -c1 >>"$TRANSCRIPT"'; chmod +x ../editor; export GIT_EDITOR=../editor
	for message in 'no # at a start' '#12 is fixed' '#1\n;2\n\n@3' '#\n;\n@\n!\n$\n%\n^\n&\n|\n:'; do
		printf '%b\n' "$message" >../message
		t -c core.commentChar=auto commit -q --allow-empty -e -F ../message; look git log -1 --format=%B
	done
	write file 2; t -c core.commentChar=auto commit -qav -e -m '#13'; look git log -1 --format=%B
	`,
);

sameAsGit255(
	"commit: files that are marked optional",
	`
	write ../message 'from a file'; write ../list new; write new 1; write other 1; export GIT_EDITOR=:
	t add --pathspec-from-file=':(optional)../list'; t add --pathspec-from-file=':(optional)../absent' other
	t commit -q -F ':(optional)../message' --pathspec-from-file=':(optional)../list'
	t commit -q -F ':(optional)../absent' -t ':(optional)../absent' -m given; t log --format=%s --name-only
	te commit --allow-empty -t ':(optional)../message'
	t tag -F ':(optional)../message' annotated; t tag -F ':(optional)../absent' plain; t for-each-ref --format='%(objecttype) %(subject)'
	t rm --pathspec-from-file=':(optional)../list'; t stash -q --pathspec-from-file=':(optional)../absent'; t status -s
	`,
);

sameAsGit255(
	"commit: core.commentChar=auto still strips the comments that end a draft",
	String.raw`
	git checkout -qb side; save file theirs; git checkout -q main; save file ours; git merge -q side >/dev/null; git add file
	export GIT_EDITOR=true; t -c core.commentChar=auto commit -q; t log -1 --format=%B
	for message in 'a\n\n#1' 'a\n#1\nb\n#2' '#1\n#2'; do
		printf '%b\n' "$message" | t -c core.commentChar=auto commit -q --allow-empty -e -F -; t log -1 --format=%B
	done
	`,
);
