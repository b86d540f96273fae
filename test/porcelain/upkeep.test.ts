import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"a registered repository is collected",
	`save file two; git tag -am note v1; echo stray | git hash-object -w --stdin; git config gc.pruneExpire now
	t maintenance register; t for-each-repo --config=maintenance.repo maintenance run --task=gc
	look git cat-file --batch-all-objects --batch-check; look git count-objects; look cat .git/packed-refs
	git reflog expire --expire=now --all`,
);
