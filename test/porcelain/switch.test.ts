import { sameAsGit, sameAsGit255 } from "../support/compare.js";

const TOPIC = "save kept 1; git checkout -qb topic; save file two; save new 1; git checkout -q main";
const HOOK = `write .git/hooks/post-checkout '#!/bin/sh' 'echo "$* $PWD" >>"$HOME/calls"; test ! -e "$HOME/fail"'; chmod +x .git/hooks/*`;

sameAsGit(
	"switch: carries changes along, or names what is in the way",
	`${TOPIC}
	write file mine; write new mine; te switch -c other topic; rm new; git checkout -q file
	write kept mine; te switch topic; te switch -; te checkout -f topic
	`,
);

sameAsGit(
	"switch: new, detached and unborn",
	`${TOPIC}; ${HOOK}
	te switch -c 'a$(b);'"'" topic; t switch HEAD~; te switch --detach main...topic
	save lost 1; t checkout -B topic main; te switch --orphan empty; look ls; te checkout -b renamed
	: >../fail; te checkout main -- file; te checkout main; look cat ../calls
	`,
);

sameAsGit(
	"switch: branches of remotes, and of other worktrees",
	`${TOPIC}
	git remote add origin .; git fetch -q origin; git branch -qD topic; git worktree add -q ../other
	te switch --no-guess topic; te checkout topic; git reset -q --hard HEAD~; git config advice.statusHints false
	git checkout -q main; te switch topic; t switch other
	git remote add second .; git branch twice; git fetch -q --all; git branch -qD twice
	t switch twice; te switch --track second/twice; look git config --get-regexp '^branch'
	`,
);

sameAsGit255(
	"checkout: a branch or a path",
	`${TOPIC}
	git branch kept; write kept mine
	te checkout nothing; te checkout nothing --; te checkout -b new file; t checkout kept file
	te checkout topic new; te checkout --no-overlay main -- .; look git status -s -b
	`,
);
