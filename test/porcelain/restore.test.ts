import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"restore: from the index or a commit, to the files or the index",
	`
	save dir/a 1; save '$(x) *' 1; save file two; write file staged; git add file; write file mine; rm -r dir '$(x) *'
	te restore file nothing; look cat file
	te restore -- file '$(x) *' 'dir/*'; look git status -s
	te restore --staged file; (cd dir && te restore -s HEAD~3... :/); look git status -s; te restore
	`,
);

sameAsGit(
	"restore and checkout: the sides of a conflict",
	`
	git checkout -qb topic; save file theirs; git checkout -q main; save file ours; git merge -q topic
	te restore --source="$(git mktree </dev/null)" file
	te restore file; te restore --theirs file; look cat file; te checkout --ours file; t switch topic; te checkout topic
	`,
);

sameAsGit255(
	"restore: of --no-merge and --conflict, the later one counts",
	`
	git checkout -qb side; save file theirs; git checkout -q main; save file ours; git merge -q side >/dev/null
	t checkout --conflict=diff3 --no-merge file; t checkout --no-merge --conflict=diff3 file; look cat file
	`,
);
