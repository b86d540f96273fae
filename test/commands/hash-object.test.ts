import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"hash-object: files, standard input and lists of paths",
	String.raw`
	write 'with space' 1; write dir/inner 2; : >empty; head -c 9000000 /dev/zero >large
	t hash-object file empty large
	echo text | t hash-object -w --stdin 'with space'
	cat large | t hash-object -w --stdin
	printf 'file\r\n"with\\040space"\ndir/inner' | t hash-object -w --stdin-paths
	echo piped | t hash-object /dev/stdin
	(cd dir && t hash-object inner ../file && echo file | t hash-object --stdin-paths)
	(cd .. && echo outside | t hash-object --stdin; echo outside | te hash-object -w --stdin)
	look git cat-file --batch-check --batch-all-objects
	`,
);

sameAsGit(
	"hash-object: bad input",
	`
	te hash-object missing
	te hash-object -t nonsense file
	te hash-object -t
	echo '"open' | te hash-object --stdin-paths
	t hash-object --stdin --stdin-paths; t hash-object --path=x --no-filters file; t hash-object .
	`,
);

sameAsGit(
	"hash-object: attributes choose the conversions",
	String.raw`
	write .gitattributes '*.txt text' '*.id ident' '*.up filter=up' '*.u16 working-tree-encoding=UTF-16' '*.l1 working-tree-encoding=ISO-8859-1'
	git config filter.up.clean 'tr a-z A-Z'
	printf 'a\r\nb\r\n' >dos.txt; echo '$Id: old $' >a.id; echo abc >a.up; printf '\377\376h\0\n\0' >a.u16; printf 'caf\351' >a.l1
	te hash-object -w dos.txt a.id a.up a.u16 a.l1
	t hash-object --no-filters dos.txt
	t hash-object --stdin --path=other.txt <dos.txt
	te -c core.safecrlf=true hash-object -w dos.txt
	printf 'h\0' >bare.u16; t hash-object -w bare.u16
	git config filter.up.clean false; git config filter.up.required true; t hash-object a.up
	`,
);

sameAsGit255(
	"hash-object: malformed objects",
	String.raw`
	tree=$(git rev-parse 'HEAD^{tree}')
	echo junk | te hash-object -t tree --stdin
	echo junk | te hash-object -t commit --stdin
	echo junk | te hash-object -t commit --stdin --literally
	for who in 'A <a> 1 +0000' 'A a 1 +0000' 'A<a> 1 +0000' 'A <a> 01 +0000' 'A <a> 1 +00' 'A <a>'; do
		printf 'tree %s\nauthor %s\ncommitter %s\n\n' $tree "$who" "$who" | te hash-object -t commit --stdin
	done
	printf 'object %s\ntype tree\ntag v1\n\n' $tree | te hash-object -t tag --stdin
	printf '100644 .git\0aaaaaaaaaaaaaaaaaaaa' | te hash-object -t tree --stdin
	printf '100644 b\0aaaaaaaaaaaaaaaaaaaa100644 a\0aaaaaaaaaaaaaaaaaaaa' | te hash-object -t tree --stdin
	`,
);
