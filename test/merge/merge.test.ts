/** The script `merge`. */

import { sameAsGit, sameAsGit255 } from "../support/compare.js";

/** `branch <name> <path> <line>` forks from main. `news` shows the last commit and any merge that waits. */
const TOOLS = `branch() { git checkout -qb "$1" main; save "$2" "$3"; git checkout -q main; }
	news() { look git log -1 --format='%P%n%B'; look git status -s; for name in MERGE_HEAD MERGE_MSG MERGE_MODE SQUASH_MSG; do
		test ! -f .git/$name || look cat .git/$name; done; }
	back() { git reset -q --hard ORIG_HEAD; }
	hook() { printf '#!/bin/sh\\n%s\\n' "$2" >.git/hooks/$1; chmod +x .git/hooks/$1; }
`;

sameAsGit(
	"a fast-forward keeps what is staged, and can be forbidden",
	`${TOOLS} branch topic new 1; write staged 1; git add staged
	t merge topic; t merge topic; git reset -q --hard HEAD~
	git config branch.main.mergeOptions '--no-ff -m "two words"'; t merge topic; news
	branch other file 2; save more 1; t merge --ff-only other`,
);

sameAsGit(
	"Git and plumb take turns in a conflict, which leaves other files alone",
	`${TOOLS} printf '\\211\\377\\0' >picture; git add picture; save kept 1; branch topic file 2; save file 3; write kept edited
	t merge topic; news; t status -sb; t merge topic; write file 4; git add file; git commit -q --no-edit; news
	git reset -q --keep HEAD~; git merge topic; write file 5; git add file; t merge --continue; news`,
);

sameAsGit(
	"several heads, a tag and FETCH_HEAD get their messages",
	`${TOOLS} branch a a 1; branch b b 1; branch c c 1; git tag -a -m note v1 c; git checkout -qb next; save own 1
	t merge --log --signoff a b v1 main; news; back
	git fetch -q "$PWD" a; t merge --no-commit FETCH_HEAD; news; t merge --abort
	t merge --no-ff --no-commit v1; t commit -q --no-edit; news`,
);

sameAsGit(
	"--squash, ours and subtree",
	`${TOOLS} branch topic file 2; save file 3
	t merge --squash topic; news; git reset -q --hard; t merge -s ours topic; news
	git checkout -q --orphan library; git rm -qrf .; save a 1; save b 1; git checkout -q main
	te merge library; git merge -q -s ours --no-commit --allow-unrelated-histories library
	git read-tree --prefix=vendor/lib/ -u library; git commit -qm graft
	git checkout -q library; save b 2; git checkout -q main; t merge -s subtree library; back; t merge -X subtree=vendor/lib library`,
);

sameAsGit(
	"hooks can change or stop a merge",
	`${TOOLS} branch topic new 1; save file 2
	hook post-merge 'echo "post-merge $1" >>../calls'; hook prepare-commit-msg 'echo "\${1##*/} $2" >>../calls'
	hook commit-msg 'printf "\\n\\nchecked\\n" >>"$1"'; t merge topic; news; back
	hook pre-merge-commit 'exit 1'; t merge topic; news; git merge --abort
	GIT_EDITOR='sed -i 1s/Merge/Join/' t merge --no-verify -e topic; news; look cat ../calls`,
);

sameAsGit255(
	"merge loses no local change",
	`${TOOLS} save long $(seq 9); git checkout -qb topic; save long $(seq 10); save new 1; git checkout -q main; save file 2
	write new mine; te merge topic; rm new; write long $(seq 0 9); te merge topic
	tq merge --autostash --no-commit topic; te merge --abort; look cat long
	tq merge --autostash --no-commit topic; te commit -qm merged; look cat long; look git stash list`,
);

sameAsGit255(
	"switch and restore with --merge",
	`${TOOLS} save long $(seq 9); git checkout -qb topic; save long $(seq 10); git checkout -q main
	write long $(seq 0 9); te switch -m topic; look git stash list; git checkout -qf main
	write long $(seq 9) mine; t checkout --conflict=diff3 topic; look tail -n7 long; look git stash list
	write long resolved; git add long; te checkout -m long; look tail -n5 long; look git status -s
	te restore --conflict=zdiff3 long; look tail -n6 long; te restore -m --staged long`,
);
