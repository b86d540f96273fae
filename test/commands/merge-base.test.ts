import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { aheadBehind, containsAny, mergedInto } from "@gitplumb/history/internal";
import { independentCommits, isAncestor, mergeBase } from "@gitplumb/history/merge-base";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { importHistory } from "../support/histories.js";
import { Random } from "../support/random.js";
import { repository, Sandbox } from "../support/sandbox.js";
import { STORY } from "../support/story.js";

sameAsGit(
	"merge-base: a rewritten upstream, unrelated histories and bad input",
	`
	save a 1; git branch topic; git reset -q --hard HEAD~; save a 2
	git switch -q topic; save b 1
	t merge-base main topic; t merge-base --fork-point main; t merge-base --fork-point topic main
	t merge-base --is-ancestor main~ topic; t merge-base --is-ancestor main topic
	t merge-base main "$(git commit-tree -m alone 'HEAD^{tree}')"
	te merge-base main nowhere; te merge-base main 'HEAD^{tree}'; te merge-base --fork-point nowhere
	t merge-base main; t merge-base --octopus --independent main topic; te merge-base --is-ancestor main main main
	`,
);

test("the functions of merge-base take names", () => {
	const sandbox = repository(STORY);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(mergeBase(repo, "topic", "main~2")).toEqual([sandbox.git("rev-parse", "v1.0^{}")]);
	expect([isAncestor(repo, "v1.0", "topic"), isAncestor(repo, "topic", "v1.0")]).toEqual([true, false]);
	expect(independentCommits(repo, ["topic", "main", "v2.0"])).toEqual([sandbox.git("rev-parse", "main")]);
});

test("the tests for many refs agree with what Git lists", () => {
	const random = new Random(11);
	const sandbox = new Sandbox();
	const ids = importHistory(sandbox, random, 25);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const behind = new Map(ids.map((id) => [id, sandbox.git("rev-list", id).split("\n")]));
	for (const id of random.some(ids, 0.3)) {
		expect(ids.filter(mergedInto(repo, [id]))).toEqual(ids.filter((other) => behind.get(id).includes(other)));
		expect(ids.toReversed().filter(containsAny(repo, [id]))).toEqual(
			ids.toReversed().filter((other) => behind.get(other).includes(id)),
		);
		const other = random.pick(ids);
		const { ahead, behind: lacking } = aheadBehind(repo, id, other);
		expect(`${ahead}\t${lacking}`).toBe(sandbox.git("rev-list", "--count", "--left-right", `${id}...${other}`));
	}
});
