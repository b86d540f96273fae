import { sameAsGit, sameAsGit255 } from "../support/compare.js";

const FORK = "git checkout -qb topic; save a 1; save file two; save b 1; git checkout -q main; save file three";
const todo = (edits) => `export GIT_SEQUENCE_EDITOR="sed -i '${edits}'"`;

sameAsGit(
	"a rebase overwrites neither local changes nor untracked files",
	`git checkout -qb topic; save a 1; save brief 1; git rm -q brief; git commit -qm gone
	git checkout -q main; save upstream 1; git checkout -q topic
	write a mine; tq rebase main
	write brief mine; tq rebase --autostash main; look cat brief; look git status --porcelain
	rm brief; tq rebase --continue`,
);

sameAsGit(
	"what is staged or popped at a break is never taken for the remains of a kill",
	`save a 1; save b 1; write a stashed; write new 1; git add new; git stash -q
	${todo("1a break")}; tq rebase -i HEAD~2
	git stash pop -q; git add a; tq rebase --continue
	git commit -qm mine; tq rebase --continue`,
);

sameAsGit(
	"a todo list with a mistake is kept, to be put right",
	`${FORK}; git checkout -q topic
	${todo("1s/^pick/pock/")}; tq rebase -i HEAD~3
	${todo("1s/^pock/edit/")}; tq rebase --edit-todo; tq rebase --continue
	write a amended; git add a; tq rebase --continue`,
);

sameAsGit(
	"a commit that is upstream already is dropped, and one that the upstream has rewritten is left out",
	`save old 1; git checkout -q --track -b topic main; save a 1; save b 1
	git checkout -q main; write old 2; git commit -qa --amend -m rewritten; git cherry-pick topic~; git checkout -q topic
	tq rebase; look git log --format=%s`,
);

sameAsGit255(
	"a rebase runs the hooks that Git runs",
	`git checkout -qb topic; for name in a b c d; do save $name 1; done; git checkout -q main; save upstream 1
	for hook in pre-rebase post-checkout pre-commit prepare-commit-msg commit-msg post-commit post-rewrite; do
		write .git/hooks/$hook '#!/bin/sh' 'echo "\${0##*/} \${1##*/} $2" >>"$TRANSCRIPT"'; chmod +x .git/hooks/$hook
	done
	${todo("2s/^pick/reword/; 3s/^pick/fixup/; 4s/^pick/squash/")}; t rebase -i main topic; look git log --format=%H%n%B`,
);

sameAsGit255(
	"merges are made again, and other branches follow",
	`git checkout -qb side; save file side; git checkout -qb topic main; save file topic
	git merge side; write file both; git commit -qam "Merge branch 'side'"; git checkout -q main; save upstream 1
	t rebase --rebase-merges --update-refs main topic; look grep -h . file .git/rebase-merge/done .git/rebase-merge/update-refs
	write file both; git add file; te rebase --continue; look git for-each-ref`,
);

sameAsGit255(
	"a rebase that Git began with patches is continued",
	`${FORK}; git rebase --apply main topic; write file four; git add file
	tq rebase --continue; look git for-each-ref; look git status --porcelain --branch; look ls .git/rebase-apply .git/rebase-merge`,
);
