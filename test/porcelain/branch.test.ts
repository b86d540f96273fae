import { sameAsGit, sameAsGit255 } from "../support/compare.js";

const REMOTE = "git remote add origin ../elsewhere; git update-ref refs/remotes/origin/main HEAD; save file two";

sameAsGit(
	"branch: creating, tracking and listing",
	`${REMOTE}
	t branch remote origin/main; t branch --track local; t branch --no-track plain origin/main
	t branch plain; t branch -f plain HEAD; t branch -f main HEAD~; t branch --track none HEAD~
	t branch -u origin/main; t branch --unset-upstream local
	t branch -avv; t branch --no-merged origin/main --contains; t branch --show-current
	GIT_EDITOR='echo purpose >' t branch --edit-description plain
	look cat .git/config
	`,
);

sameAsGit(
	"branch: deleting refuses to lose work",
	`${REMOTE}
	git branch merged HEAD~; git branch -q --track unpushed origin/main; git branch -f unpushed
	git checkout -qb unmerged; save other 1; git checkout -q main; git worktree add -q ../linked
	t branch -d merged unmerged unpushed linked main missing
	t branch -D '@{-1}' unpushed; t branch -dr origin/main
	look cat .git/config
	`,
);

sameAsGit(
	"branch: renaming and copying take the reflog and config along",
	`${REMOTE}
	git branch -qu origin/main; git pack-refs --all; git worktree add -q ../linked; git branch taken HEAD~
	t branch -m main/inner; t branch -c main/inner copy; t branch -m linked moved
	t branch -m copy taken; t branch -M copy taken; t branch -M taken moved
	look cat .git/config .git/logs/refs/heads/taken .git/worktrees/linked/HEAD
	`,
);

sameAsGit(
	"branch: names stay text",
	String.raw`
	name='a$(touch${"$"}{IFS}owned)'\''"b;%s'
	t branch --track "$name"; t branch -m -- "$name" "$name&é"; t branch --list -- 'a*' -n
	t branch -d "$name&é"; t branch -- -d; t branch 'two
lines'
	`,
);

sameAsGit255(
	"branch: renaming in a reftable",
	`
	cd .. && "$SUBJECT" init -q --ref-format=reftable table && cd table || exit
	"$SUBJECT" update-ref -m first HEAD "$("$SUBJECT" commit-tree -m first "$("$SUBJECT" write-tree)")"
	t branch -m main/inner; t branch -c copy; t branch -v
	t reflog show copy; t reflog show HEAD
	`,
);

sameAsGit255(
	"branch: a bare repository that says so in config.worktree has no branch checked out",
	`
	git clone -q --bare . ../bare; cd ../bare; git config extensions.worktreeConfig true
	git config --unset core.bare; git config --worktree core.bare true; git worktree add -q -b linked ../linked; cd ../linked
	t branch; t switch -q main; t branch
	`,
);
