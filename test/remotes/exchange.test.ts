import { sameAsGit, sameAsGit255 } from "../support/compare.js";

/** Leaves the script in a clone of `../hub.git`. `theirs` adds a commit to the hub. */
const CLONE = `git clone -q --bare . ../hub.git; git clone -q ../hub.git ../copy; cd ../copy
	theirs() { cd ../repo; save "$@"; git push -qf ../hub.git main; cd ../copy; }`;

sameAsGit(
	"pull joins diverged branches only when it is told how",
	`${CLONE}
	theirs a 1; save b 2
	tq pull
	write file changed; tq pull --rebase
	t pull --no-rebase`,
);

sameAsGit(
	"pull --rebase leaves out the commits that the remote has withdrawn",
	`${CLONE}
	theirs withdrawn 1; git pull -q; save mine 1
	git -C ../repo reset -q --hard HEAD~; theirs better 1
	git config branch.main.rebase true; write file changed
	tq pull --autostash
	look git log --format=%s`,
);

sameAsGit(
	"a first pull overwrites no file",
	`git init -q ../new; cd ../new; write file mine
	tq pull ../repo main
	look cat file; rm file
	t pull ../repo main`,
);

sameAsGit(
	"push.default chooses the refspec, and pre-push has the last word",
	`${CLONE}
	git switch -qc topic; save a 1
	t -c push.autoSetupRemote=true push --porcelain
	git branch -m renamed; save a 2
	tq push
	write .git/hooks/pre-push '#!/bin/sh' 'echo "$1"; cat; exit 1'; chmod +x .git/hooks/pre-push
	t -c push.default=upstream push
	look git -C ../hub.git for-each-ref`,
);

sameAsGit255(
	"fetch follows tags, prunes, and goes on past a remote that fails",
	`${CLONE}
	git -C ../hub.git branch gone; git fetch -q; git -C ../hub.git branch -qD gone
	git remote add lost ../nowhere; git remote add first ../repo
	theirs a 1; git -C ../hub.git tag -am note v1
	t fetch --all --prune --porcelain
	look cat .git/FETCH_HEAD .git/refs/remotes/first/HEAD
	te fetch origin main:main`,
);

sameAsGit255(
	"remote shows, changes, renames and removes",
	`${CLONE}
	t remote show origin
	te remote set-url --delete origin hub
	te remote set-head origin --auto
	te remote rename origin hub
	look git for-each-ref --format='%(refname) %(symref)'
	look git config --get-regexp '^(remote|branch)'
	te remote remove origin
	te remote remove hub
	look git for-each-ref --format='%(refname)'`,
);
