import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { describe } from "@gitplumb/history/describe";
import { nameRev } from "@gitplumb/history/name-rev";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";
import { STORY } from "../support/story.js";

sameAsGit(
	"describe: kinds of name, and the state of the work tree",
	`
	te describe; t describe --always; git tag plain; te describe
	${STORY}
	t describe HEAD v2.0 topic topic:dir/inner; t describe --tags topic; t describe --all HEAD~2 origin/main
	t describe --long --abbrev=10 v1.0; t describe --abbrev=0; t describe --exclude 'v2*'
	t describe --contains topic~ v1.0; t describe --contains --all HEAD; te describe --contains HEAD
	te describe --exact-match; te describe 'HEAD^{tree}'; te describe --dirty HEAD
	touch -d yesterday file; write untracked 1; t describe --dirty
	write file changed; t describe --dirty=+; t describe --broken
	git update-ref refs/tags/renamed v2.0; git update-ref -d refs/tags/v2.0; te describe renamed
	`,
);

sameAsGit(
	"name-rev: lists and annotated text",
	`${STORY}
	te name-rev HEAD topic~ v2.0 'HEAD^{tree}' nowhere
	t name-rev --name-only --refs='v*' topic; t name-rev --exclude='refs/tags/*' --exclude='origin/*' topic~
	te name-rev --tags --no-undefined HEAD; t name-rev --tags --no-undefined --always HEAD
	git log --format='see %H, not %h or %T' -3 | t name-rev --annotate-stdin
	look sh -c '"$SUBJECT" name-rev --all | sort'
	`,
);

test("describe and nameRev return names", () => {
	const sandbox = repository(STORY);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(describe(repo)).toBe(sandbox.git("describe"));
	expect(describe(repo, "topic", { refs: "tags" })).toBe("light");
	expect(() => describe(repo, "v1.0~")).toThrow(expect.objectContaining({ code: "UNKNOWN_NAME" }));
	expect(nameRev(repo, ["main~2", "main"], { tags: true })).toEqual(["tags/v2.0~1", undefined]);
});
