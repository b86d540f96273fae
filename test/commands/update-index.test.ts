import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"update-index: options hold for the paths after them",
	`
	write a 1; write b 2; write run 3; chmod +x run; ln -s a link; write dir/c 4; write 010 5; write -dash 6
	te update-index a
	te update-index --verbose --add a run link --chmod=+x b 010 --chmod=-x -- -dash
	(cd dir && t update-index --add c ./../a)
	rm a; te update-index a; t update-index --remove a; t update-index --verbose --force-remove b
	te update-index --add dir; te update-index --add .git/config dir/; te update-index --chmod=+x link
	te update-index --chmod=755 file; te update-index --add ../outside
	write unstored 7; t update-index --add --info-only unstored; t write-tree; t update-index --force-remove unstored
	`,
);

sameAsGit(
	"update-index: entries from arguments and standard input",
	String.raw`
	id=$(git rev-parse :file); odd=$(printf 'caf\351'); write "$odd" 1; write 'new
line' 2
	t update-index --add --cacheinfo 100755,$id,a,b --cacheinfo 100664 $id old/form --cacheinfo 120000,$id,link
	te update-index --cacheinfo 100644,$id,new; te update-index --add --cacheinfo 100644,$id,file/below
	t update-index --add --replace --cacheinfo 100644,$id,old; t update-index --cacheinfo 100644
	printf '%s\0new\nline\0' "$odd" | t update-index --add -z --stdin
	printf '"caf\\351"\n' | t update-index --chmod=+x --stdin
	printf '100644 blob %s\tone\n0 %s\tlink\n100644 %s 2\t"tw\\to"\n100644 %s\t.git/x\n' $id $id $id $id | te update-index --index-info
	echo 'nonsense' | te update-index --index-info; t update-index --stdin file
	for path in .git/x .GIT/x 'git~1/x' '.git./x' 'a/../b' a//b '.git\x' '.git::$DATA'; do t update-index --add --cacheinfo "100644,$id,$path"; done
	t -c core.protectHFS=true update-index --add --cacheinfo "100644,$id,$(printf '.g\342\200\214it/x')"
	t update-index --add --cacheinfo 120000,$id,.gitmodules
	`,
);

sameAsGit(
	"update-index: refreshing, marks and --again",
	`
	save a 1; save b 1; save c 1; touch -d @1000000000 a; write b 22; rm c
	t update-index --refresh; look git diff-files --name-only
	t update-index --ignore-missing --refresh; t update-index -q --refresh
	t update-index --assume-unchanged b; t update-index --skip-worktree c; t update-index --refresh
	t update-index --really-refresh; te update-index --skip-worktree unknown
	t update-index --remove --ignore-skip-worktree-entries c; t update-index --no-skip-worktree c
	t update-index b; write b 333; write a 4444; t update-index --verbose --again
	`,
);

sameAsGit(
	"update-index: conflicts are resolved and brought back",
	`
	git checkout -qb side; save file side; git checkout -q main; save file main; git merge -q side >/dev/null
	t update-index --refresh; t update-index --unmerged --refresh; te write-tree
	write file both; t update-index file; t ls-files --resolve-undo
	t update-index --unresolve file; t ls-files -u; t update-index file; t update-index --clear-resolve-undo
	look git ls-files --resolve-undo
	`,
);

sameAsGit(
	"update-index: nothing is staged through a symbolic link, or under another's lock",
	`
	write ../elsewhere/secret 1; ln -s ../elsewhere door; te update-index --add door/secret
	write new 1; : >.git/index.lock; t update-index --add new; t write-tree; look ls .git/index.lock; rm .git/index.lock
	`,
);

sameAsGit(
	"update-index: file systems without modes, links or case",
	`
	ln -s file link; git add link; rm link; printf other >link; chmod +x file; echo more >>file
	t -c core.fileMode=false -c core.symlinks=false update-index file link
	write UPPER 1; t -c core.ignoreCase=true -c core.ignoreStat=true update-index --add UPPER
	`,
);

sameAsGit(
	"update-index: an edit that keeps a file's size and time is not forgotten",
	`
	git config core.trustCtime false; touch -d @1600000000.1 file; git add file
	write file two; touch -d @1600000000.7 file .git/index; write other 1
	t update-index --add other; look git diff-files --name-only
	`,
);

sameAsGit255(
	"update-index: versions, split index and the untracked cache",
	`
	save dir/aaa 1; save dir/aab 1; write untracked 1
	t update-index --show-index-version; t update-index --verbose --index-version 4; t update-index --show-index-version
	te update-index --index-version 5; t update-index --split-index; write file 2; t update-index file
	look git ls-files -s; t update-index --no-split-index; look git rev-parse --shared-index-path
	te update-index --verbose --untracked-cache; look git status --porcelain; look grep -c UNTR .git/index
	t update-index --add untracked; look git status --porcelain; t update-index --no-untracked-cache
	te update-index --fsmonitor; te -c core.splitIndex=false update-index --split-index
	`,
);
