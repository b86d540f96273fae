import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"diff: the work tree, the index and commits",
	`
	seq 30 >long; write touched 1; git add .; git commit -qm more; git checkout -qb side; save theirs 1; git checkout -q main; save dir/ours 1
	git mv long moved; write file two; touch -t 200001010000 touched
	t diff; look git diff-files --name-only
	t diff --staged; t diff HEAD --stat; t diff --quiet HEAD -- touched; t diff --exit-code --name-status side
	t diff main side; t diff --name-status side..; t diff --raw main...side; t diff --merge-base --cached --summary side; t diff HEAD^!
	t diff HEAD:file side:theirs; t diff HEAD:file file
	(cd dir && t -c diff.relative=true -c diff.mnemonicPrefix=true -c color.ui=always diff HEAD~)
	`,
);

sameAsGit(
	"diff: conflicts, and a branch without commits",
	`
	git checkout -qb side; save file theirs; git checkout -q main; save file ours; git merge side >/dev/null
	t diff; t diff --ours; t diff --cached; t diff --name-only --diff-filter=U
	write file neither; git commit -qam merge; t diff HEAD HEAD^@
	git checkout -q --orphan fresh; t diff --cached
	`,
);

sameAsGit(
	"diff: files outside the index",
	`
	write ../a/same 1; write ../b/same 1; write ../a/changed 1; write ../b/changed 2; write '../b/$(new) -x' 3; write copy one
	t diff --no-index file copy; t diff file ../a/same; echo piped | t diff --no-index -- - file; te diff --no-index file missing
	(cd .. && t diff --stat -p a b; t diff --no-index --name-status a b/changed; t diff)
	`,
);

sameAsGit(
	"diff: a program of the user's, and bad input",
	`
	write file two; write ../show 'echo "$1 $4"; cat "$2" "$5"'; git config diff.external "sh $HOME/show"
	t diff; t diff --no-ext-diff; t diff missing; te diff missing --
	`,
);

sameAsGit(
	"diff: --output takes what would be printed",
	`
	save dir/a 1; write file two; seq 100 >../out
	t -c color.ui=always diff --output=../out; look cat ../out; t diff --color --output=../out --exit-code; look cat ../out
	(cd dir && t log --graph --stat --output=here; t diff-tree --output=../../out HEAD); look cat dir/here ../out
	t format-patch --no-signature --root --output=../out; look cat ../out; te format-patch -1 --stdout --output=../out
	t diff --cached --output=../out; look wc -c ../out; t diff --output=missing/out; t diff-files --output=/dev/stdout
	`,
);

test("diff: a mistake in the arguments leaves the file of --output alone", () => {
	const box = repository("write ../out precious");
	expect(box.plumb("diff", "--output=../out", "missing").status).toBe(128);
	expect(box.sh("cat ../out")).toBe("precious");
});

sameAsGit(
	"diff, log and their plumbing take no abbreviated options",
	`
	te log --onel; te show --name-onl; tq diff-files --name-onl; tq diff-index --cach HEAD
	tq diff-tree --roo HEAD; tq rev-list --coun HEAD; t diff --no-index --name-onl file file
	`,
);
