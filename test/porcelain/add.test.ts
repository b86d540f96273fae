import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"add: new, changed and removed files",
	`
	save dir/gone 1; save turned 1; save other 1
	write file two; rm dir/gone turned; write turned/inner 1; write dir/new 1; ln -s file link; write other 2
	t add -n .
	(cd dir && t add -v --ignore-removal . && t add -vu); look git ls-files -s
	t add -N link; look git status -s
	t add -vA --chmod=+x turned
	t add -vA
	`,
);

sameAsGit(
	"add: what is refused or left out",
	`
	write .gitignore '*.o' out/; write a.o 1; write out/x 1; write good 1; mkdir real; ln -s real link; git init -q unborn
	te add good missing; te add link/x; t add good unborn; look git ls-files
	te -c advice.addIgnoredFile=false add good a.o out/x; t add -f a.o
	(cd unborn && save file 1); te -c advice.addEmbeddedRepo=false add -v unborn
	: >.git/index.lock; t add .gitignore; rm .git/index.lock
	`,
);

sameAsGit(
	"add: names stay text, and there may be more files than descriptors",
	String.raw`
	for name in '$(touch owned)' "it's" '"q" *' -n -- 'new
line' "$(printf 'caf\351')"; do write "$name" 1; done
	t add '$(touch owned)' -v -- -n --
	printf '%s\0' "it's" 'new
line' | t add --pathspec-from-file=- --pathspec-file-nul; look git ls-files
	mkdir many; seq 300 | (cd many && split -l1 -a3); (ulimit -n 128; t add .)
	`,
);

sameAsGit(
	"add: conflicts, line endings and case",
	String.raw`
	git checkout -q -b side; save file side; git checkout -q main; save file main; git merge side >/dev/null
	write file resolved; t add -vu; look git ls-files --resolve-undo
	printf 'a\r\n' >dos; git add dos; write .gitattributes '* text=auto'; te add --renormalize .
	write dir/a 1; git add dir; write DIR/b 1; t -c core.ignoreCase=true add DIR/b
	`,
);

sameAsGit255(
	"add: sparse checkouts and unknown paths",
	`
	save out/tracked 1; git sparse-checkout set in; write in/new 1; write away/new 1
	te -c advice.updateSparsePath=false add in away out/tracked; te add -u away/new; t add --sparse away; t ls-files -t
	`,
);

sameAsGit(
	"add: -e stages what the editor leaves of the patch",
	`
	save dir/long $(seq 30); write dir/long $(seq 15) wanted unwanted $(seq 16 30); write file two
	write ../editor 'cat "$1" >"$HOME/seen"' 'sed "$EDIT" "$HOME/seen" >"$1"'
	export GIT_EDITOR="sh $HOME/editor" EDIT
	EDIT=d; t add -e; EDIT='s/^ 14/ other/'; t add -e; look test -s .git/ADD_EDIT.patch; look git diff --cached
	(GIT_EDITOR=false; t add -e); te add -e --pathspec-from-file=file
	EDIT=/unwanted/d; (cd dir && t add -e long); look cat ../seen; look git diff --cached
	EDIT=s/two/three/; (cd dir && t add -e); look git diff --cached; look test -e .git/ADD_EDIT.patch
	`,
);
