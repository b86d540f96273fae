import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"cat-file: one object",
	`
	save dir/é 2; git tag -a -m note v1
	for name in HEAD HEAD: HEAD:file v1; do t cat-file -t $name; t cat-file -s $name; t cat-file -p $name; done
	t cat-file tree v1; t cat-file commit v1; t cat-file -p HEAD:dir; t cat-file -e :file
	te cat-file blob HEAD; te cat-file -p nothing; te cat-file -p HEAD:nothing; te cat-file nonsense HEAD
	absent=1111111111111111111111111111111111111111
	te cat-file -e $absent; te cat-file -t $absent; te cat-file -p $absent
	t cat-file; t cat-file -t; t cat-file -t -s HEAD; t cat-file --batch HEAD; t cat-file --buffer -p HEAD
	`,
);

sameAsGit(
	"cat-file: batches over loose objects and deltas",
	String.raw`
	for n in 1 2 3 4; do save long "$(seq 400; echo $n)"; done
	git repack -adq; save loose 1
	printf 'HEAD\r\nHEAD:file and more\nnothing\n\nHEAD~2:long' >../names
	t cat-file --batch <../names
	t cat-file '--batch-check=%(objecttype) %(rest) 100%% %x' <../names
	t cat-file --batch --batch-all-objects
	t cat-file --batch-all-objects '--batch-check=%(objectname) %(objectsize:disk) %(deltabase)'
	"$SUBJECT" cat-file --batch-check --batch-all-objects --unordered | sort | look cat
	printf 'info HEAD\ncontents :file\nflush\ninfo nothing\n' | t cat-file --batch-command --buffer
	for line in '' ' info' info 'flush now' flush other; do echo "$line" | te cat-file --batch-command; done
	printf 'HEAD\0:file\0' | t cat-file --batch-check -z
	`,
);

sameAsGit(
	"cat-file: symbolic links in a tree",
	String.raw`
	write dir/inner 1; ln -s file plain; ln -s ../file dir/up; ln -s dir to-dir; ln -s ../../out dir/out
	ln -s /abs absolute; ln -s gone dangling; ln -s b a; ln -s a b; git add .; git commit -qm links
	printf 'HEAD:%s\n' plain dir/up to-dir/inner to-dir dir/out absolute dangling a plain/x gone to-dir/../file ../x |
		t cat-file --batch-check --follow-symlinks
	`,
);

sameAsGit(
	"cat-file: conversions and the mailmap",
	`
	save .gitattributes '*.txt eol=crlf ident' '*.doc diff=upper'; git config diff.upper.textconv 'tr a-z A-Z <'
	save a.txt 'one $Id$' two; save b.doc words; write .mailmap 'Proper <proper@example.com> <test@example.com>'
	t cat-file --filters HEAD:a.txt; t cat-file --textconv :b.doc; t cat-file --textconv :file
	t cat-file --filters --path=x.txt HEAD:file; te cat-file --filters HEAD
	echo ':file y.doc' | t cat-file --batch --textconv
	t cat-file --use-mailmap -p HEAD
	`,
);

sameAsGit255(
	"cat-file: filters, modes and NUL",
	String.raw`
	save large "$(seq 500)"; git update-index --add --cacheinfo 160000,1111111111111111111111111111111111111111,sub
	for spec in blob:none blob:limit=1k object:type=tree tree:0 nonsense; do te cat-file --batch-check --batch-all-objects --filter=$spec; done
	printf ':file\n:large\n:sub\nHEAD\n' | t cat-file '--batch-check=%(objectmode) %(objecttype)' --filter=blob:limit=100
	printf ':file\0no\nthing\0' | t cat-file --batch -Z
	write .mailmap 'Someone Else <else@example.com> <test@example.com>'
	t cat-file --mailmap -s HEAD
	printf 'info HEAD\nmailmap true\ncontents HEAD\nmailmap no\ninfo HEAD\n' | t cat-file --batch-command
	`,
);
