import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"update-ref: one ref, loose and packed",
	`
	save file 2; git tag -a -m note v1; git tag -a -m note v2; git branch deep/er/name; git pack-refs --all
	te update-ref -m ' two
 lines ' refs/heads/new HEAD~ ''; te update-ref refs/heads/new HEAD ''; te update-ref refs/heads/new HEAD HEAD
	t update-ref -m back HEAD HEAD~ HEAD; t update-ref --create-reflog refs/other/x HEAD:file
	te update-ref refs/heads/new/below HEAD; t update-ref refs/heads/deep HEAD; te update-ref refs/heads/a..b HEAD
	te update-ref refs/heads/x nothing; t update-ref refs/heads/x HEAD:file; te update-ref -m '' HEAD HEAD; t update-ref HEAD
	te update-ref -d refs/tags/v1 HEAD; t update-ref -d refs/tags/v1; t update-ref -d refs/heads/deep/er/name; t update-ref -d refs/heads/never
	look cat .git/packed-refs; t update-ref refs/heads/deep HEAD; t update-ref --no-deref -m detach HEAD new
	: >.git/refs/heads/new.lock; t update-ref refs/heads/new v2^0; t update-ref -d refs/heads/new; rm .git/refs/heads/new.lock
	`,
);

sameAsGit(
	"update-ref: transactions",
	String.raw`
	save file 2
	printf 'create refs/heads/a HEAD\nupdate "refs/heads/\\142" HEAD~ \nverify refs/heads/none\n' | t update-ref --stdin
	printf 'delete refs/heads/a\nverify refs/heads/b HEAD\n' | te update-ref --stdin
	printf 'update refs/heads/a\0HEAD~\0\0delete refs/heads/b\0HEAD~\0' | t update-ref -z --stdin
	printf 'start\ncreate refs/heads/c HEAD\nprepare\nabort\nstart\ncreate refs/heads/d HEAD\ncommit\nstart\ndelete refs/heads/d\nprepare\n' | t update-ref --stdin
	printf 'update HEAD HEAD~\nupdate refs/heads/main HEAD~\n' | t update-ref --stdin
	`,
);

sameAsGit255(
	"update-ref: malformed instructions",
	`
	printf 'update refs/heads/a HEAD' | te update-ref --stdin
	for line in '' other 'create ' 'create refs/heads/x' 'create "open' 'delete refs/heads/a ""' 'option other' 'update refs/heads/a HEAD HEAD HEAD'; do
		echo "$line" | te update-ref --stdin
	done
	`,
);

sameAsGit255(
	"update-ref: symbolic refs, batches and the hook",
	String.raw`
	save file 2
	printf 'symref-create refs/s refs/heads/main\n' | te update-ref --stdin
	printf 'option no-deref\nsymref-update refs/s refs/heads/other ref refs/heads/wrong\n' | te update-ref --stdin
	printf 'symref-verify refs/s refs/heads/main\nsymref-update HEAD refs/heads/main oid HEAD\n' | te update-ref --no-deref --stdin
	printf 'symref-delete refs/s\0refs/heads/main\0' | te update-ref --no-deref -z --stdin
	printf 'create refs/heads/a HEAD\ncreate refs/heads/main/x HEAD\nupdate refs/heads/b HEAD HEAD~\ncreate refs/heads/c HEAD:\n' | t update-ref --stdin --batch-updates
	printf 'update refs/heads/a HEAD: HEAD\nupdate refs/heads/d HEAD: \nupdate refs/heads/e HEAD:\n' | t update-ref --stdin --batch-updates
	write .git/hooks/reference-transaction '#!/bin/sh' 'echo "$1"; cat; test ! -e stop'; chmod +x .git/hooks/reference-transaction
	te update-ref refs/heads/a HEAD~ HEAD; : >stop; te update-ref refs/heads/z HEAD
	look git for-each-ref
	`,
);

sameAsGit(
	"symbolic-ref",
	`
	git branch other
	t symbolic-ref HEAD; t symbolic-ref -m moved HEAD refs/heads/other; t symbolic-ref --short HEAD
	t symbolic-ref refs/first HEAD; t symbolic-ref refs/first; t symbolic-ref --no-recurse refs/first; t symbolic-ref -d refs/first
	te symbolic-ref HEAD other; te symbolic-ref -d HEAD; te symbolic-ref refs/heads/main; te symbolic-ref -q refs/heads/main
	`,
);

sameAsGit(
	"check-ref-format",
	String.raw`
	for name in a/b a a/.b a/b.lock a/b. 'a/b c' 'a/*' a//b /a/b 'a/@{' @ a/@ a/é 'a\b' -a/b; do t check-ref-format "$name"; done
	t check-ref-format --print //a//b; t check-ref-format --normalize a/b/; t check-ref-format --allow-onelevel a
	t check-ref-format --refspec-pattern 'a/b*'; t check-ref-format --refspec-pattern '*/*'
	git checkout -qb side; t check-ref-format --branch '@{-1}'; te check-ref-format --branch -x; te check-ref-format --branch HEAD
	(cd .. && t check-ref-format --branch name)
	`,
);
