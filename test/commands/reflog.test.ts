import { sameAsGit, sameAsGit255 } from "../support/compare.js";

const MOVES =
	"save file 2; save file 3; later; git reset -q --hard HEAD~; save file 4; git checkout -qb side; save other 1";

sameAsGit(
	"reflog: showing",
	`${MOVES}
	t reflog; t reflog show --date=iso main; t reflog -2 'main@{1}'; t reflog 'HEAD@{2023-11-14 22:15:30}' --skip=1
	t reflog main side --format='%gd %gD %gs %gn %h %s %ar'; t reflog -n1 --pretty=fuller; t reflog --grep-reflog=reset --decorate
	t reflog -- other; t reflog nothing; t reflog exists refs/heads/main; t reflog exists main
	`,
);

sameAsGit(
	"reflog: deleting entries",
	`${MOVES}
	t reflog delete --dry-run 'main@{1}'; t reflog delete 'main@{1}' 'HEAD@{0}'; look cat .git/logs/refs/heads/main
	t reflog delete --rewrite --updateref 'main@{0}'; look cat .git/logs/refs/heads/main
	te reflog delete main; te reflog delete 'nothing@{0}'; te reflog delete
	`,
);

sameAsGit(
	"reflog: expiry",
	`${MOVES}
	t reflog expire --dry-run --expire=all main; t reflog expire --verbose --expire=never --expire-unreachable=now side
	t -c gc.reflogExpire=never -c 'gc.refs/heads/s*.reflogExpire=all' -c gc.reflogExpireUnreachable=never reflog expire --all
	look git reflog side; t reflog expire --verbose --expire='2023-11-14 22:15:30' --expire-unreachable=never HEAD
	lost=$(git rev-parse 'main@{2}:file'); rm -f .git/objects/$(echo $lost | sed 's|..|&/|')
	t reflog expire --expire=never --expire-unreachable=never --stale-fix --all; t reflog expire --expire=nonsense main
	`,
);

sameAsGit255(
	"reflog: list, write and drop",
	`${MOVES}
	git worktree add -q --detach ../linked; zero=0000000000000000000000000000000000000000; id=$(git rev-parse HEAD)
	t reflog list; te reflog write refs/heads/main $zero $id ' by   hand '; t reflog -1 main
	te reflog write main $zero $id x; te reflog write refs/heads/main $zero abc x
	te reflog drop side nothing; t reflog list; t reflog drop --all --single-worktree; t reflog list; t -C ../linked reflog list
	`,
);
