import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"write-tree: order, prefixes and the tree cache",
	`
	for path in a.b a/b/c a0 a-b é/x; do write $path 1; done; git add .
	t write-tree; t write-tree --prefix=a/; t write-tree --prefix=a//b; te write-tree --prefix=a0
	write a/b/c 2; git add a; write later/new 1; git add -N later; t write-tree; git add later; t write-tree
	git rm -rq --cached .; t write-tree
	git update-index --add --cacheinfo 100644,1111111111111111111111111111111111111111,absent
	te write-tree; t write-tree --missing-ok; git rm -q --cached absent
	`,
);

sameAsGit(
	"commit-tree: messages and parents",
	String.raw`
	tree=$(git write-tree); save file 2; printf 'from a file' >../message
	t commit-tree -m one -m '' -m 'two
' $tree
	echo piped | t commit-tree -F ../message -m 007 -F - $tree -p HEAD
	printf 'no newline' | t commit-tree $tree -pHEAD -p HEAD~
	te commit-tree -p HEAD -p HEAD -m twice $tree; t commit-tree $tree </dev/null
	t commit-tree -m --env-file=x $tree; t commit-tree -m "$(printf 'caf\351 \357\277\276')" $tree
	t -c i18n.commitEncoding=ISO-8859-1 commit-tree -m "$(printf 'caf\351')" $tree
	printf 'a\0b' | te commit-tree $tree
	te commit-tree -m x HEAD; te commit-tree -m x -p $tree $tree; te commit-tree -m x; te commit-tree -m x nothing; t commit-tree -F nothing $tree
	`,
);

sameAsGit(
	"commit-tree: identities and dates",
	String.raw`
	tree=$(git write-tree)
	for date in '2005-04-07T22:13:13+02:00' 'Thu, 07 Apr 2005 22:13:13 -0330' '@0 +0000' '07.04.2005 22:13:13' '1112904793' 'Apr 7 2005 10:13pm EST' nonsense; do
		(export GIT_AUTHOR_DATE="$date" TZ=IST-5:30; t commit-tree -m x $tree)
	done
	(export GIT_AUTHOR_NAME=" <A> \"B\", " GIT_AUTHOR_EMAIL='<a@example.com>' GIT_COMMITTER_NAME="$(printf 'Zo\353')"; t commit-tree -m x $tree)
	t -c author.name=Author -c committer.email=c@example.com commit-tree -m x $tree
	(export GIT_AUTHOR_NAME=; t commit-tree -m x $tree)
	(export GIT_CONFIG_GLOBAL=/dev/null; t -c user.useConfigOnly commit-tree -m x $tree)
	`,
);
