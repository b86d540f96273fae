import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { checkIgnore } from "@gitplumb/worktree/check-ignore";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"check-ignore: the rank of each source",
	`
	write ../.config/git/ignore '*.user' '*.info'; write .git/info/exclude '!*.info' '*.top' file
	write .gitignore '!*.top' '*.sub' out/; write sub/.gitignore '!*.sub'; write out/.gitignore '!kept'
	t check-ignore -vn a.user a.info a.top a.sub sub/a.sub out out/kept file plain
	t check-ignore a.user a.info; t check-ignore -q a.info; t check-ignore --no-index file
	(cd sub && t check-ignore -v ../a.sub a.sub out/x)
	write ../other a.other; t -c 'core.excludesFile=~/other' check-ignore -v a.other a.user
	t -c core.ignoreCase=true check-ignore A.USER OUT/x
	printf 'a.user\\n"tab\\\\there.user"\\nplain\\n' | t check-ignore --stdin -vn
	printf 'a.user\\0plain\\0' | t check-ignore --stdin -zvn
	`,
);

sameAsGit(
	"check-ignore: files as people save them",
	String.raw`
	check() { t check-ignore -vn first last 'space ' space '#hash' '!bang' "$(printf 'caf\351')" café; }
	printf '\357\273\277first\r\n\r\n# last\r\nspace\\  \r\n\\#hash\r\n\\!bang\r\ncaf\351\r\nlast' >.gitignore; check
	printf 'first\rlast\rspace  \ncaf??\n' >.gitignore; check
	printf '\377\376f\0i\0r\0s\0t\0\n\0l\0a\0s\0t\0\n\0' >.gitignore; check
	write rules first; rm .gitignore; ln -s rules .gitignore; te check-ignore first
	`,
);

sameAsGit(
	"check-ignore: bad input",
	`
	mkdir dir; ln -s dir link; git update-index --add --cacheinfo "160000,$(git rev-parse HEAD),module"
	te check-ignore; te check-ignore -q a b; te check-ignore -n a; te check-ignore -z a; te check-ignore --stdin a
	te check-ignore link/a; te check-ignore module/a; te check-ignore ../a; te check-ignore ':(glob)a'
	`,
);

test("check-ignore: the typed function", () => {
	const sandbox = repository("write .gitignore '*.o' '!keep.o' file");
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(checkIgnore(repo, ["a.o", "keep.o", "file"])).toEqual([
		{ path: "a.o", isIgnored: true, rule: { source: ".gitignore", line: 1, pattern: "*.o" } },
		{ path: "keep.o", isIgnored: false, rule: { source: ".gitignore", line: 2, pattern: "!keep.o" } },
		{ path: "file", isIgnored: false, rule: undefined },
	]);
	expect(checkIgnore(repo, ["file"], { noIndex: true })[0].isIgnored).toBe(true);
});
