import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"merge: a conflict, taken back, and then concluded",
	`git checkout -qb topic; save file two; git checkout -q main; save file three
	t merge -m "it's \\$(text)" topic; look cat file .git/MERGE_MSG; t merge --abort
	t merge -X theirs --log topic; look git log -1 --format=%B`,
);
