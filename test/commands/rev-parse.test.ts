import { sameAsGit, sameAsGit255 } from "../support/compare.js";

const HISTORY = `
	save dir/x 1; git tag -a -m note v1; git checkout -qb side HEAD~; save other 1; git checkout -q main
	later; git merge -q --no-edit side
`;

sameAsGit(
	"rev-parse: revisions and ranges",
	`${HISTORY}
	t rev-parse @ HEAD^2 HEAD~2 HEAD^^0 v1 'v1^{}' 'v1^{tree}' v1:dir/x :file :0:file ':/save oth' ':/!-Merge' 'HEAD^{/dir}' $(git describe) '@{-1}'
	t rev-parse main..side ..side side...v1 ^side 'HEAD^@' 'HEAD^!' 'HEAD^-2' --not main ^side
	t rev-parse '@{1}' 'HEAD@{3}' 'main@{2023-11-14 22:15:30}' 'main@{1 day ago}' 'HEAD@{yesterday}'
	for name in HEAD^3 'v1^{blob}' 'main@{9}' HEAD:nothing :2:file; do t rev-parse --verify "$name"; done
	te rev-parse -q --verify nothing; te rev-parse --verify HEAD HEAD; te rev-parse nothing --; t rev-parse nothing
	t rev-parse --short HEAD; t rev-parse --short=10 v1; t rev-parse --default side --verify
	t rev-parse --abbrev-ref HEAD @{-1} --symbolic-full-name v1 HEAD~; t rev-parse --symbolic main..side
	git branch v1 2>/dev/null; te rev-parse v1; te rev-parse --abbrev-ref refs/heads/v1
	`,
);

sameAsGit(
	"rev-parse: lists, filters and quoting",
	`${HISTORY}
	git update-ref refs/remotes/origin/main side
	t rev-parse --all --symbolic --branches --tags='v*' --exclude=side --branches --glob=remotes --remotes=origin
	t rev-parse --revs-only -3 --stat HEAD file; t rev-parse --no-revs -3 --stat HEAD -- gone
	t rev-parse --sq --since=2020-01-01T00:00:00 "it's" --; t rev-parse --sq --prefix dir/ HEAD:./x -- "it's"
	t rev-parse --sq-quote "a b" "it's!" '$(x)' ''; t rev-parse --verify --end-of-options HEAD
	`,
);

sameAsGit(
	"rev-parse: upstreams",
	`
	git clone -q . ../clone; cd ../clone; git branch -q local --no-track; git branch -q --track near main
	t rev-parse --abbrev-ref '@{u}' 'near@{UPSTREAM}' 'main@{push}' --symbolic-full-name '@{upstream}'
	te rev-parse 'local@{u}'; te rev-parse 'none@{u}'; te -c push.default=nothing rev-parse '@{push}'
	`,
);

sameAsGit(
	"rev-parse: short ids that several objects share",
	String.raw`
	for n in $(seq 700); do printf 'blob\ndata <<E\n%s\nE\n' $n; done | git fast-import --quiet
	shared=$(git cat-file --batch-all-objects --batch-check | cut -c1-4 | uniq -d | head -n1)
	t rev-parse --disambiguate=$shared; t rev-parse --verify $shared; echo $shared | t cat-file --batch-check
	t rev-parse --short=4 $(git rev-parse --disambiguate=$shared | head -n1)
	`,
);

sameAsGit(
	"rev-parse: questions about the repository",
	String.raw`
	mkdir -p a/b; git worktree add -q ../linked; git clone -q --bare . ../bare.git; top=$PWD
	for place in . a/b .git .git/refs ../linked ../bare.git; do (
		cd $place
		t rev-parse --git-dir --absolute-git-dir --git-common-dir --git-path objects/x --git-path HEAD --show-prefix --show-cdup \
			--is-inside-git-dir --is-inside-work-tree --is-bare-repository --is-shallow-repository --show-object-format \
			--path-format=relative --git-dir --path-format=absolute --git-common-dir --show-toplevel
	) done
	(cd a && t --git-dir=../.git --work-tree=.. rev-parse --git-dir --show-prefix; t --git-dir ../.git rev-parse --show-toplevel)
	t -C a -C b rev-parse --show-prefix; te -C nothing rev-parse; t rev-parse --resolve-git-dir ../linked/.git
	(cd .. && te rev-parse --git-dir)
	`,
);

sameAsGit255(
	"rev-parse: --parseopt",
	String.raw`
	write ../spec 'tool [<options>] <file>' '' 'It does things.' -- 'q,quiet  say less' 'n=count  how many' 'level?n  how far' \
		'no-check  skip it' 'final!  once' 'secret*  hidden' ' More' 'a-rather-long-name=(a|b)  wraps'
	for words in '-qn3 x --lev=2 --check' '--no-q -- -n' -h --help-all --other -n --no-final --quiet=1 -quiet --no; do
		te rev-parse --parseopt -- $words <../spec
	done
	te rev-parse --parseopt --stuck-long --keep-dashdash -- -q -n "it's" -- x <../spec
	te rev-parse --parseopt --stop-at-non-option -- -q sub -n <../spec
	echo usage | te rev-parse --parseopt --
	`,
);
