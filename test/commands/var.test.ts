import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { readVariable } from "@gitplumb/repo/var";
import { expect, test } from "vitest";
import { sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit255(
	"var: variables and where they come from",
	`
	git config core.pager more; git config sequence.editor todo
	t var -l
	GIT_AUTHOR_NAME=Other t var GIT_AUTHOR_IDENT
	GIT_COMMITTER_NAME= t var GIT_COMMITTER_IDENT
	(unset GIT_EDITOR; t var GIT_EDITOR; TERM=xterm VISUAL=seen EDITOR=unseen t var GIT_EDITOR)
	(cd .. && PAGER= t var GIT_PAGER)
	t var GIT_CONFIG_SYSTEM; t var NONSENSE; t var -l GIT_PAGER
	`,
);

test("var: the typed function", () => {
	const { repo: directory, env } = repository();
	const repo = openRepository(nodeHost(), directory, { env });
	expect(readVariable(repo, "GIT_AUTHOR_IDENT")).toBe("Test <test@example.com> 1700000000 +0100");
	expect(readVariable(repo, "GIT_ATTR_SYSTEM")).toBeUndefined();
	expect(() => readVariable(repo, "toString")).toThrow("unknown variable");
});
