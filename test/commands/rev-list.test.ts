import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { revList } from "@gitplumb/history/rev-list";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { importHistory } from "../support/histories.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository, Sandbox } from "../support/sandbox.js";
import { STORY } from "../support/story.js";

sameAsGit(
	"rev-list: ways of choosing commits",
	String.raw`${STORY}
	t rev-list --exclude='refs/notes/*' --all --not --remotes
	t rev-list --tags='v*' --glob=heads/top* ^v1.0 --timestamp
	t rev-list 'HEAD~^!' 'topic^@'
	t rev-list --no-walk v1.0 HEAD topic; t rev-list --no-walk=unsorted v1.0 HEAD topic
	t rev-list --count --left-right topic...HEAD~2
	printf 'HEAD\n^v1.0\n--\nfile\n' | t rev-list --stdin --parents
	t rev-list --reflog --count; t rev-list -g -3 HEAD
	(cd dir && t rev-list HEAD . && t rev-list HEAD -- ../file)
	t rev-list --objects v2.0 ^topic HEAD:dir; t rev-list --objects-edge HEAD~..
	t rev-list --disk-usage --objects HEAD
	t rev-list --header -2 HEAD; t rev-list --format='%an %s' -2 HEAD; t rev-list --pretty=short --graph HEAD
	t rev-list --no-commit-header --format=%b HEAD
	`,
);

sameAsGit(
	"rev-list: patches that both sides have, shallow history and replacements",
	`
	git switch -q -c side; save a 1; save b 2
	git switch -q main; save c 3; later; git cherry-pick side~ >/dev/null
	t rev-list --cherry-mark --left-right main...side; t rev-list --cherry-pick main...side
	t rev-list --count --cherry main...side
	git replace --graft main side; t rev-list --parents main; git replace -d "$(git rev-parse main)" >/dev/null
	git rev-parse main~ >.git/shallow; t rev-list --parents main; rm .git/shallow
	`,
);

sameAsGit(
	"rev-list: bad input",
	`
	t rev-list; t rev-list nowhere; te rev-list nowhere --
	git branch file; t rev-list file
	t rev-list --graph --reverse HEAD; te rev-list --ancestry-path HEAD
	te rev-list 1234567890123456789012345678901234567890
	blob=$(git rev-parse HEAD:file); path=.git/objects/$(echo $blob | sed 's|..|&/|')
	mv $path away; te rev-list --quiet --objects HEAD; mv away $path
	`,
);

sameAsGit255(
	"rev-list: newer options",
	String.raw`${STORY}
	t rev-list -z --objects --boundary HEAD~..HEAD
	te rev-list -n x HEAD
	t rev-list --max-count-oldest=2 HEAD; t rev-list --maximal-only topic HEAD~2 v1.0
	printf -- '--branches\n--not\ntopic\n' | t rev-list --stdin
	`,
);

test("revList gives commits with their parents", () => {
	const sandbox = repository(STORY);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const lines = [...revList(repo, ["v1.0..main"], { paths: ["file"], order: "topo" })].map(({ id, parents }) =>
		[id, ...parents].join(" "),
	);
	expect(lines.join("\n")).toBe(sandbox.git("rev-list", "--parents", "--topo-order", "v1.0..main", "--", "file"));
	expect(() => [...revList(repo, ["nowhere"])]).toThrow(expect.objectContaining({ code: "UNKNOWN_NAME" }));
});

test("a long walk takes what it can from a commit-graph, and ignores a damaged one", async () => {
	const sandbox = new Sandbox();
	const ids = importHistory(sandbox, new Random(5), 600);
	const args = ["rev-list", "--parents", "--timestamp", "--all"];
	const expected = sandbox.run(GIT, args).stdout;
	const objectsRead = async () => {
		const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
		const read = repo.objects.read.bind(repo.objects);
		let count = 0;
		repo.objects.read = (...wanted) => ++count && read(...wanted);
		Array.from(revList(repo, [ids.at(-1), ids.at(-2), ids.at(-3)]));
		expect((await call(sandbox, args)).stdout).toBe(expected);
		return count;
	};
	const without = await objectsRead();
	for (const id of [ids[200], ids[580]])
		sandbox.run(GIT, ["commit-graph", "write", "--stdin-commits", "--split=no-merge"], { input: `${id}\n` });
	expect(existsSync(`${sandbox.repo}/.git/objects/info/commit-graphs/commit-graph-chain`)).toBe(true);
	expect(await objectsRead()).toBeLessThan(without);
	sandbox.git("commit-graph", "write", "--reachable");
	expect(await objectsRead()).toBeLessThan(without);

	const file = `${sandbox.repo}/.git/objects/info/commit-graph`;
	const bytes = readFileSync(file).fill(0, 15000, 20000);
	rmSync(file);
	writeFileSync(file, bytes);
	expect(await objectsRead()).toBe(without);
});
