import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { lsFiles, untrackedFiles } from "@gitplumb/worktree/ls-files";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"ls-files: untracked, ignored and killed paths",
	`
	save dir/tracked 1; save gone/file 1; save turned 1
	write .gitignore '*.o' /build/; write dir/.rules tracked new
	write dir/new 1; write dir/x.o 1; write build/out 1; write loose/deep/file 1; mkdir empty; mkfifo pipe
	rm -r gone turned; write gone 1; write turned/inner 1; git init -q nested; ln -s dir link
	t ls-files -o
	t ls-files -o --exclude-standard --directory
	t ls-files -o --exclude-standard --directory --no-empty-directory -z
	t ls-files -oi --exclude-standard --directory
	t ls-files -o -x '*.o' -x '!x.o' -X dir/.rules
	t ls-files -ci --exclude-per-directory=.rules
	t ls-files -kdmt
	(cd dir && t ls-files -co .. ':!../loose' && t ls-files -o --full-name)
	te ls-files -i; te ls-files -io; te ls-files -o -X missing
	t ls-files --error-unmatch file dir/new
	`,
);

sameAsGit(
	"ls-files: line endings, a tree laid over the index, and submodules",
	String.raw`
	printf 'a\r\n' >dos; printf 'a\r\nb\n' >mixed; printf '\0' >binary; : >empty; git add .
	write .gitattributes 'dos text eol=crlf' 'mixed text=auto' 'binary binary' 'file eol=lf'; printf 'a\n' >dos
	t ls-files --eol -co
	t ls-files --format='%(eolinfo:index) %(eolinfo:worktree) %(eolattr) %(path)'
	git rm -q --cached file; t ls-files --with-tree=HEAD -t; te ls-files --with-tree=none
	(mkdir ../lib && cd ../lib && start)
	git -c protocol.file.allow=always submodule -q add ../lib lib 2>/dev/null
	t ls-files --recurse-submodules --stage lib; t -c submodule.lib.active=false ls-files --recurse-submodules lib
	te ls-files --recurse-submodules -o
	git update-index --cacheinfo "100644,$(git rev-parse HEAD:file),dos"; t ls-files --debug dos
	`,
);

sameAsGit(
	"ls-files: pathspecs that ask for attributes",
	String.raw`
	write .gitattributes '*.c code lang=c,99' '*.h code -lint' 'sub/* !code'
	for name in a.c b.h sub/c.c notes; do write $name 1; done; git add .
	for magic in attr:code 'attr:code -lint' 'attr:!code' 'attr:lang=c\,99' exclude,attr:code; do t ls-files ":($magic)"; done
	for magic in attr: attr:a,attr:b 'attr:a=b*' 'attr:no/name'; do te ls-files ":($magic)"; done
	`,
);

test("ls-files: the typed functions", () => {
	const sandbox = repository("write .gitignore '*.o'; write new/a 1; write new/b.o 1");
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(lsFiles(repo)).toEqual([{ path: "file", mode: 0o100644, id: sandbox.git("rev-parse", ":file"), stage: 0 }]);
	expect(untrackedFiles(repo)).toEqual([".gitignore", "new/a"]);
	expect(untrackedFiles(repo, { paths: ["new"], directories: true })).toEqual(["new/"]);
	expect(untrackedFiles(repo, { ignored: true })).toEqual(["new/b.o"]);
});
