import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"reset: moves the branch, and remembers where it was",
	`
	save file two; save dir/new 1; write file mine
	te reset --soft HEAD~; look git status -s; (cd dir && te reset -N HEAD~); look git rev-parse ORIG_HEAD
	GIT_REFLOG_ACTION=undo te reset --hard ':/save file'; te reset --keep 'main@{3}'
	`,
);

sameAsGit(
	"reset: paths, and words that could be either",
	String.raw`
	git branch both; write both 1; write -n 1; write dir/a 1; write file two; git add .
	t reset both; t reset nothing; te reset --hard -- file
	te reset file; (cd dir && printf '../-n\0' | te reset -q --pathspec-from-file=- --pathspec-file-nul)
	`,
);

sameAsGit(
	"reset: gives up a merge, and keeps what it put aside",
	`
	save other 1; git checkout -qb topic; save file theirs; git checkout -q main; save file ours
	write other unsaved; git merge -q --autostash topic; write loose 1
	te reset --soft; t reset --merge; look git show stash:other; look ls .git/MERGE_HEAD .git/MERGE_MSG .git/MERGE_MODE
	`,
);

sameAsGit(
	"reset: before the first commit, and with more files than descriptors",
	`
	mkdir many; seq 300 | (cd many && split -l1 -a3); git add many; git commit -qm many
	git checkout -q --orphan new; te reset --hard; look ls
	(ulimit -n 100; te reset -q --hard main)
	`,
);
