import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { checkAttr } from "@gitplumb/worktree/check-attr";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"check-attr: values, macros and the rank of each file",
	String.raw`
	printf '\357\273\277[attr]doc text -lint\r\n*.md doc level=1\r\n"a b" quoted\r\n*.png binary\r\ndir/ folder\r\n' >.gitattributes
	write sub/.gitattributes '*.md !level lint'; write .git/info/attributes 'top.md level=9'
	write ../.config/git/attributes '* mine level=0'
	t check-attr -a a.md top.md sub/a.md 'a b' a.png dir dir/ café
	t check-attr level a.md top.md; (cd sub && t check-attr level lint -- a.md ../a.md)
	printf 'a.md\n"a\\040b"\n' | t check-attr --stdin doc quoted
	printf 'a.md\0' | t check-attr --stdin -z -a
	git add sub; write sub/.gitattributes '* changed'; t check-attr --cached -a sub/a.md
	`,
);

sameAsGit(
	"check-attr: bad input",
	`
	t check-attr; t check-attr text; t check-attr -- file; t check-attr -a text -- file; t check-attr --stdin text -- file
	te check-attr 'no name' file; te check-attr text ../outside
	write .gitattributes '!negative text' 'file good ba/d'; te check-attr -a file; rm .gitattributes
	`,
);

sameAsGit255(
	"check-attr: another tree, and the built-in mode",
	`
	save .gitattributes '* old'; write .gitattributes '* new'; ln -s file link; chmod +x file; mkdir dir
	t check-attr --source=HEAD -a file; te check-attr --source=none -a file
	t check-attr builtin_objectmode file link dir; t check-attr --cached builtin_objectmode file link
	t ls-files -o ':(attr:builtin_objectmode=120000)'
	`,
);

test("check-attr: the typed function", () => {
	const sandbox = repository("write .gitattributes '*.txt text eol=lf -diff'");
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(checkAttr(repo, ["a.txt", "b"])).toEqual([
		{ path: "a.txt", name: "diff", value: false },
		{ path: "a.txt", name: "text", value: true },
		{ path: "a.txt", name: "eol", value: "lf" },
	]);
	expect(checkAttr(repo, ["b"], { names: ["text"] })).toEqual([{ path: "b", name: "text", value: undefined }]);
	expect(() => checkAttr(repo, ["b"], { names: ["no name"] })).toThrow("not a valid attribute name");
});
