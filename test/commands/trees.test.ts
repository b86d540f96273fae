import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { lsTree } from "@gitplumb/trees/ls-tree";
import { mktag } from "@gitplumb/trees/mktag";
import { mktree } from "@gitplumb/trees/mktree";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository } from "../support/sandbox.js";

const SCENE = String.raw`
	write dir/a 1; write dir/sub/b 22; write dir.txt 3; write 'café' 4; write "$(printf 'tab\tbed')" 5; write 'st*r' 6
	ln -s file link; chmod +x dir/a; git add .
	git update-index --add --cacheinfo "160000,$(git rev-parse HEAD),dir/module"; git commit -qm more
`;

test("ls-tree: random options and paths, from the top and from below", async () => {
	const [sandbox, random] = [repository(SCENE), new Random(1)];
	const paths = [
		"dir",
		"dir/",
		"dir/sub",
		"dir/sub/",
		"dir/sub/b",
		"dir/module",
		"dir/module/",
		"file/",
		"st*r",
		"d*",
		".",
		"sub",
		"sub/",
		"a",
		"none",
	];
	for (let round = 0; round < 200; round++) {
		const layout = random.pick([
			[],
			[],
			["-l"],
			["--name-only"],
			["--object-only"],
			["--format=%(objectsize)%x09%(path)%%"],
		]);
		const flags = random.some(["-r", "-t", "-d", "-z", "--full-name", "--full-tree", "--abbrev=9"], 0.3);
		const below = random.chance(0.4);
		const chosen = random.some(below && !flags.includes("--full-tree") ? [...paths, "..", "../file"] : paths, 0.1);
		const args = ["ls-tree", ...layout, ...flags, "HEAD", ...chosen];
		const cwd = below ? `${sandbox.repo}/dir` : sandbox.repo;
		const { status, stdout } = sandbox.run(GIT, args, { cwd });
		expect(await call({ repo: cwd, env: sandbox.env }, args), `${args.join(" ")} in ${cwd}`).toMatchObject({
			status,
			stdout,
		});
	}
});

sameAsGit(
	"ls-tree: bad input",
	`
	te ls-tree nothing; te ls-tree HEAD:file; t ls-tree; t ls-tree -l --name-only HEAD
	t ls-tree --format='%(nothing)' HEAD; t ls-tree HEAD ../outside; te ls-tree HEAD ':(icase)FILE'
	`,
);

sameAsGit(
	"mktree: reads what ls-tree prints, in any order",
	String.raw`${SCENE}
	git ls-tree HEAD | sort -r | t mktree; git ls-tree -z HEAD:dir | t mktree -z; t mktree </dev/null
	{ git ls-tree HEAD; echo; echo; git ls-tree HEAD:dir; } | t mktree --batch
	absent=$(echo absent | git hash-object --stdin) blob=$(git rev-parse HEAD:file)
	printf '160000 commit %s\tmodule' $absent | t mktree
	for entry in "100644 blob $absent\tx" "40000 tree $blob\tx" "100644 tree $blob\tx" "100644 blob $blob\ta/b" "100644 blob $blob x" "100644 blob $blob\t\"open" ''; do
		printf "$entry\n" | te mktree
	done
	(git init -q ../other && cd ../other && printf '100644 blob %s\tx\n' $absent | t mktree --missing)
	`,
);

sameAsGit255(
	"mktag: checks the text and the object that it names",
	String.raw`
	head="object $(git rev-parse HEAD)\ntype commit" who='tagger A <a@example.com> 1 +0000'
	for text in "$head\ntag v1\n$who\n\nnote\n" "$head\ntag v1\n$who\n" "$head\ntag v1\n$who" "$head\n$who\n" 'junk\n' \
		"$head\ntag v1\ntagger A 1 +0000\n" "object $(git rev-parse HEAD:file)\ntype commit\ntag v1\n$who\n" \
		"object $(echo absent | git hash-object --stdin)\ntype blob\ntag v1\n$who\n"; do
		printf "$text" | te mktag
	done
	for option in --strict --no-strict; do printf "$head\ntag a..b\nextra header\n\n" | te mktag $option; done
	printf "$head\ntag v1\n$who\nextra header\n\n" | te -c fsck.extraHeaderEntry=ignore mktag
	printf "$head\ntag v1\n\n" | te -c fsck.missingTaggerEntry=error mktag --no-strict
	`,
);

test("the typed functions for trees and tags", () => {
	const sandbox = repository(SCENE);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const entries = [...lsTree(repo, "HEAD")].map(({ path, mode, id }) => ({ name: path, mode, id }));
	const tree = mktree(repo, entries.reverse());
	expect(tree).toBe(sandbox.git("rev-parse", "HEAD^{tree}"));
	expect(() => mktree(repo, [{ name: "", mode: 0o40000, id: tree }])).toThrow("invalid name");
	expect(() => mktree(repo, [{ name: "x", mode: 0o100644, id: tree }])).toThrow("is a tree");
	const tag = mktag(repo, `object ${tree}\ntype tree\ntag v1\ntagger A <a> 1 +0000\n\nnote\n`);
	expect(sandbox.git("rev-parse", `${tag}^{}`)).toBe(tree);
});
