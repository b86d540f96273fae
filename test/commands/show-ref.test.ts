import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { refExists, showRef } from "@gitplumb/refs/show-ref";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

const SCENE = "git tag -am note v1; git branch domain; git update-ref refs/remotes/origin/main HEAD";

sameAsGit(
	"show-ref: listing, verifying and filtering",
	String.raw`${SCENE}
	t show-ref --head -d; t show-ref main; t show-ref --heads --tags --hash=6 -d; t show-ref nothing
	t show-ref --verify --abbrev HEAD refs/tags/v1; te show-ref --verify main; te show-ref --verify -q refs/heads/none
	printf 'x refs/tags/v1^{}\ny refs/tags/v2^{}\nrefs/tags/a..b\nrefs/heads/new\n' | te show-ref --exclude-existing=refs/tags/
	`,
);

sameAsGit255(
	"show-ref: whether a ref exists",
	`
	git symbolic-ref refs/heads/dangling refs/heads/nowhere; echo junk >.git/refs/heads/junk
	te show-ref --exists refs/heads/dangling; te show-ref --exists refs/heads; t show-ref --exists refs/heads/junk
	te show-ref --exists --verify HEAD
	`,
);

test("show-ref: the typed functions", () => {
	const sandbox = repository(SCENE);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const id = sandbox.git("rev-parse", "HEAD");
	expect(showRef(repo, { patterns: ["main"] })).toEqual([
		{ name: "refs/heads/main", id },
		{ name: "refs/remotes/origin/main", id },
	]);
	expect([refExists(repo, "refs/tags/v1"), refExists(repo, "v1")]).toEqual([true, false]);
});
