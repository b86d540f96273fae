import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { blame } from "@gitplumb/history/blame";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

const HISTORY = `
	save old 'int one(void)' '{' '	return 1;' '}' 'int two(void)' '{' '	return 2;' '}'
	(export GIT_AUTHOR_NAME='Zoë 山' GIT_AUTHOR_EMAIL=z@example.com; later; echo last >>old; git commit -qam zoe); later
	mkdir dir; git mv old dir/code; later; git commit -qm move
	save dir/code 'int one(void)' '{' '  return 1;' '}' 'int two(void)' '{' '	return 22;' '}' last
`;

sameAsGit(
	"blame: columns, ranges and revisions",
	`${HISTORY}
	t blame dir/code; t blame -w -e -l -n dir/code; t blame -s -b HEAD~2.. -- dir/code; t blame old HEAD~2; t blame -c --root file
	t blame --date=short --abbrev=10 -L3,+2 -L '/last/' dir/code; t blame -t -L :two dir/code; t blame --date=relative -L5,-2 dir/code
	t blame --color-lines --since=1700000150 dir/code; write .mailmap 'Proper <p@example.com> <z@example.com>'; (cd dir && t blame -p -L8, code)
	git rev-parse HEAD >ignored; t -c blame.markIgnoredLines=true blame --ignore-revs-file ignored dir/code
	`,
);

sameAsGit(
	"blame: lines that are not committed",
	`${HISTORY}
	printf 'new' >>dir/code; t blame -s dir/code; git mv dir/code renamed; t blame -s renamed; echo one | t blame -s --contents - file
	write staged 1; git add staged; t blame -s staged
	`,
);

sameAsGit(
	"blame: bad input",
	`
	write untracked 1; te blame untracked; te blame HEAD -- missing; te blame -L9 file; te blame -L0 file; te blame nothing -- file
	te blame --ignore-rev nothing file; t blame -L /absent/ file; t blame; rm file; te blame file
	`,
);

sameAsGit255(
	"blame: other contents and marks for programs",
	`${HISTORY}
	echo 'int one(void)' | t blame -p --contents - HEAD~2 -- old
	t -c blame.markIgnoredLines=true blame -p -L3,3 --ignore-rev HEAD --diff-algorithm=histogram dir/code
	`,
);

test("blame as a function", () => {
	const sandbox = repository("save old a b c d; git mv old new; git commit -qm move; write new ' a' b c d e");
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const commit = sandbox.git("rev-parse", "HEAD~");
	const lines = blame(repo, "new", { ignoreWhitespace: true });
	expect(lines[0]).toMatchObject({ text: " a", commit, path: "old", line: 1, author: { name: "Test" } });
	expect(lines[4]).toMatchObject({ text: "e", commit: undefined, path: "new", line: 5 });
	expect(blame(repo, "new", { revision: "HEAD" }).map((line) => line.commit)).toEqual(Array(4).fill(commit));
	repo.close();
});

sameAsGit(
	"blame: a commit in another encoding is shown in UTF-8",
	String.raw`
	write file two; git -c i18n.commitEncoding=EUC-JP commit -qam "$(printf '\273\263\305\304')"
	t blame --porcelain file
	`,
);
