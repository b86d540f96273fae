import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"stash, rebase, revert and cherry-pick, each through a stop",
	`git checkout -qb topic; save a 1; save file two; save b 1; git checkout -q main; save file three; git checkout -q topic
	write a 2; git add a; write a 3; write 'un tracked' 1; t stash push -u -m "it's \\$(text)"
	GIT_SEQUENCE_EDITOR='sed -i 3s/^pick/squash/' tq rebase -i main; write file four; git add file; tq rebase --continue
	tq stash pop --index; git reset -q --hard
	t revert --no-edit HEAD; tq cherry-pick -x topic@{2}~ topic@{2}; tq cherry-pick --skip`,
);
