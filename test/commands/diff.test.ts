import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { diffFiles } from "@gitplumb/diff/diff-files";
import { diffIndex } from "@gitplumb/diff/diff-index";
import { diffTree } from "@gitplumb/diff/diff-tree";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { GIT, repository } from "../support/sandbox.js";

/** Every kind of change, in the work tree. */
const CHANGED = String.raw`
	seq 1 40 >long; write dir/deep/f 1; write gone bye; write 'sp ace' 1; write 'quo"te' 1; write é 1; write run 1
	write link target; write becomes-dir 1; printf 'a\0b' >binary; write touched same; printf 'caf\351\r\n' >latin
	git add . && git commit -qm more
	git mv long dir/moved; echo 41 >>dir/moved; rm gone link becomes-dir; ln -s file link; write becomes-dir/inner 1
	printf 'no end' >'sp ace'; write 'quo"te' 2; write é '2 '; chmod +x run; printf 'a\0c' >binary; write dir/deep/f 2
	printf 'th\351\r\n' >>latin; touch -t 200001010000 touched; write promised 1; git add -N promised; : >empty; git add empty
`;

const CONFLICT = `
	save both 1 2 3 4 5 6 7 8 9; save removed 1; git checkout -qb side; save both 1 theirs 3 4 5 6 7 8 nine; save removed 2; save added t
	git checkout -q main; save both 1 ours 3 4 5 6 7 8 9; git rm -q removed; save added o; git merge side >/dev/null || :
`;

sameAsGit(
	"diff-files and diff-index: every kind of change",
	`${CHANGED}
	t diff-files; t diff-files -p --stat --summary; t diff-files -z --name-status; t diff-files -R -p --color
	t diff-files --quiet; t diff-files --exit-code file; t diff-files --check; t diff-files --diff-filter=dm --numstat
	t diff-index HEAD; t diff-index -M -p HEAD; t diff-index -m --name-only HEAD; t diff-index --cached -M --compact-summary HEAD
	t diff-index --cached --ita-invisible-in-index --abbrev=9 HEAD; t diff-index --cached --find-copies-harder HEAD
	(cd dir && t diff-files --name-only && t diff-index -p --relative HEAD && t diff-files --name-only -- . ':!deep' ../run)
	t -c core.quotePath=false diff-files -p --no-prefix --line-prefix='> ' é
	t -c diff.renames=true -c diff.context=0 -c color.ui=always -c diff.noPrefix=true diff-index -p HEAD long dir
	`,
);

sameAsGit(
	"diff-files and diff-index: conflicts",
	`${CONFLICT}
	t diff-files; t diff-files -p; t diff-files -c; t diff-files -0 -p; t diff-files -3 -p; t diff-files --numstat; t diff-files --cc --raw
	t diff-index --cached -p --raw HEAD; t diff-index -p HEAD
	`,
);

sameAsGit(
	"diff-tree: trees, commits and standard input",
	`${CHANGED}
	git add -A; git commit -qm changed
	t diff-tree HEAD; t diff-tree -r -M HEAD~ HEAD; t diff-tree -t -z --no-commit-id HEAD -- dir/deep; t diff-tree HEAD~2; t diff-tree --root -p HEAD~2
	t diff-tree HEAD~..HEAD dir/deep/f; t diff-tree -r HEAD -- '*f'; t diff-tree -s --exit-code HEAD; t diff-tree -p -D -M --full-index HEAD
	write order '*ace' dir; t diff-tree -r --name-only -Oorder --rotate-to=run HEAD; t diff-tree --find-object=HEAD:dir/deep/f HEAD
	t diff-tree --stat=40,12,4 -M HEAD; t diff-tree --dirstat=files,cumulative HEAD; t diff-tree -r -Send --pickaxe-all --name-only HEAD
	{ git rev-parse HEAD; echo other text; echo $(git rev-parse HEAD~ HEAD); echo $(git rev-parse HEAD: HEAD~2:); } | t diff-tree --stdin --name-only
	`,
);

sameAsGit(
	"diff-tree: merges",
	`${CONFLICT}
	write both 1 neither 3 4 5 6 7 8 nine; chmod +x added; git add .; git commit -qm merge
	t diff-tree HEAD; t diff-tree -m HEAD; t diff-tree -c HEAD; t diff-tree --cc -U1 HEAD; t diff-tree -c -p --combined-all-paths --stat HEAD
	t diff-tree --merge-base -p HEAD^1 HEAD^2
	`,
);

sameAsGit(
	"diff plumbing: attributes and drivers",
	String.raw`
	write .gitattributes '*.c diff=cpp' '*.py diff=python' '*.own diff=own' '*.opaque -diff' '*.dos text eol=crlf' '*.tabs whitespace=tab-in-indent'
	git config diff.own.xfuncname '^ *\[(.*)\]'; git config diff.own.textconv 'tr a-z A-Z <'; git config diff.own.wordRegex '[a-z]|[a-z]+'
	body() { write "$1" "$2" 'label:' '  1' '  2' '  3' "	x=$3+ab;"; }
	all() { body a.c 'int f(void)' $1; body a.py '  def g():' $1; body a.own ' [part] x' $1; body a.opaque x $1; body a.tabs x $1; }
	all 1; printf 'a\r\n' >a.dos; git add .; all 2; printf 'a\r\nb\r\n' >a.dos; write file '<<<<<<< ours' ''
	t diff-files -p; t diff-files -p --textconv a.own; t diff-files -p --word-diff a.c a.own; t diff-files -p -a a.opaque; t diff-files --check
	`,
);

sameAsGit(
	"diff plumbing: submodules",
	`
	git init -q sub; (cd sub && save inner 1); git add sub 2>/dev/null; git commit -qm sub
	(cd sub && save inner 2); t diff-files -p; t diff-files -p --submodule=log
	write sub/inner 3; t diff-index -p HEAD; t diff-files -p --submodule=diff; t diff-files --ignore-submodules
	git add sub; t diff-files -p --ignore-submodules=dirty; git -C sub checkout -q inner; write sub/new 1
	t diff-files -p; t diff-files -p --ignore-submodules=none
	`,
);

sameAsGit(
	"diff plumbing: bad input",
	`
	t diff-tree; t diff-index; t diff-files HEAD; t diff-files missing; te diff-index missing --; te diff-tree HEAD:file
	te diff-files --diff-filter=Z; t diff-files -Ux; t diff-files --name-only --check; t diff-files -Sa -Gb; t diff-files '-G('
	`,
);

sameAsGit255(
	"diff plumbing: incomplete lines and ignored whitespace",
	`
	printf 'one\\ntwo' >file; t -c core.whitespace=incomplete-line diff-files --check
	write file ' one'; t diff-files -w --name-only --exit-code; t diff-files -p -s --stat
	`,
);

test("a patch of binary files applies in both directions", async () => {
	const sandbox = repository(
		"printf 'a\\0' >old; seq 3000 >>old; git add old; git commit -qm old; printf '\\0' >new; seq 9 >>old; git add .",
	);
	const { stdout: input } = await call(sandbox, ["diff-index", "--cached", "--binary", "HEAD"]);
	const staged = sandbox.git("write-tree");
	expect(sandbox.run(GIT, ["apply", "--cached", "-R"], { input }).status).toBe(0);
	expect(sandbox.git("write-tree")).toBe(sandbox.git("rev-parse", "HEAD:"));
	expect(sandbox.run(GIT, ["apply", "--cached"], { input }).status).toBe(0);
	expect(sandbox.git("write-tree")).toBe(staged);
});

test("an option that is lacking is refused by name", async () => {
	const { status, stderr } = await call(repository(), ["diff-tree", "--remerge-diff", "HEAD"]);
	expect([status, stderr]).toEqual([129, "error: option `remerge-diff' is not supported by plumb diff-tree\n"]);
});

test("diffTree, diffIndex and diffFiles", () => {
	const sandbox = repository(
		"save other 1; git mv other moved; git commit -qm move; write file two; touch -t 200001010000 moved; write new 1; git add new",
	);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const brief = (changes) => changes.map(({ status, path }) => `${status} ${path}`);
	expect(brief(diffTree(repo, undefined, "HEAD"))).toEqual(["A file", "A moved"]);
	expect(diffTree(repo, "HEAD~", "HEAD", { detect: "renames" })).toMatchObject([
		{ status: "R", similarity: 100, before: { path: "other" }, after: { id: sandbox.git("rev-parse", "HEAD:moved") } },
	]);
	expect(brief(diffIndex(repo, "HEAD"))).toEqual(["M file", "A new"]);
	expect(brief(diffIndex(repo, "HEAD", { cached: true, paths: ["n*"] }))).toEqual(["A new"]);
	const [change, ...others] = diffFiles(repo);
	expect([change.after.id, others]).toEqual([undefined, []]);
	expect(Buffer.from(change.patch()).toString()).toBe(`${sandbox.git("diff-files", "-p", "file")}\n`);
	expect(() => diffTree(repo, "missing", "HEAD")).toThrow("bad revision 'missing'");
	repo.close();
});
