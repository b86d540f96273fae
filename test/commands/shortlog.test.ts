import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { shortlog } from "@gitplumb/history/shortlog";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";
import { STORY } from "../support/story.js";

sameAsGit(
	"shortlog: from history and from a log",
	`${STORY}
	git commit -q --allow-empty -m '[PATCH v2] from a list'; git commit -q --allow-empty --allow-empty-message -m ''
	t shortlog HEAD; t shortlog -sne --all --no-merges; t shortlog -c -3 HEAD -- file
	t shortlog -w30,2,4 --format='%h %s' v1.0..
	t shortlog -s --group=author --group=trailer:reviewed-by HEAD; t shortlog -s --group=format:%cs HEAD
	git log --pretty=fuller | t shortlog -e
	git log --no-mailmap | (cd .. && echo 'Z <zoe@old.example>' >.mailmap && t shortlog -s)
	t shortlog --group=nobody HEAD; t shortlog -w3,6 HEAD
	`,
);

test("shortlog gathers subjects under proper names", () => {
	const sandbox = repository(STORY);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(shortlog(repo, ["topic"])).toEqual([
		{ name: "Test", subjects: ["save file", "save poem", "save file"] },
		{ name: "Zoe Other", subjects: ["save dir/inner"] },
	]);
});
