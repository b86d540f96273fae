import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { buildGraph, graphAsSvg } from "@gitplumb/learn/internal";
import { expect, test } from "vitest";
import { importHistory } from "../support/histories.js";
import { hostileRepository } from "../support/hostile-names.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { repository, Sandbox } from "../support/sandbox.js";

const SEEDS = Array.from({ length: Number(process.env.PLUMB_ROUNDS ?? 2) }, (_, seed) => seed);

async function drawn(box, ...args) {
	const { status, stdout, stderr } = await call(box, ["graph", ...args]);
	expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
	return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(stdout, "latin1"));
}

test.each(SEEDS)("the arrows of random history %i are Git's, and no two boxes overlap", (seed) => {
	const box = new Sandbox();
	importHistory(box, new Random(seed), 14);
	const repo = openRepository(nodeHost(), box.repo, { env: box.env });
	const graph = buildGraph(repo, { all: true, maxCommits: 99, maxEntries: 999 });
	const history = buildGraph(repo, { all: true, maxCommits: 99, trees: false });
	repo.close();
	const nodes = [...graph.nodes.values()];
	const objects = nodes.filter(({ kind }) => kind !== "ref").map(({ key }) => key);
	expect(objects.toSorted()).toEqual(box.git("rev-list", "--objects", "--all", "--no-object-names").split("\n").sort());
	const commits = nodes.filter(({ kind }) => kind === "commit");
	const lines = commits.map(({ key, links }) => [key, ...links.map(({ to }) => to)].join(" "));
	expect(lines.sort()).toEqual(box.git("log", "--all", "--format=%H %P %T").replace(/ +/g, " ").split("\n").sort());
	expect(graph.notes).toEqual([]);

	for (const each of [graph, history]) {
		const boxes = [...graphAsSvg(each).matchAll(/<rect x="(\S+)" y="(\S+)" width="(\S+)" height="(\S+)"/g)].map(
			(match) => match.slice(1).map(Number),
		);
		const overlap = (a, b) =>
			a !== b && [0, 1].every((axis) => a[axis] < b[axis] + b[axis + 2] && b[axis] < a[axis] + a[axis + 2]);
		expect(boxes.flat().filter(Number.isFinite)).toHaveLength(4 * each.nodes.size);
		expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
	}
});

test("the index, and what nothing leads to, are drawn on request", async () => {
	const box = repository("write staged hello; git add staged; echo lost | git hash-object -w --stdin");
	expect(await drawn(box)).not.toMatch(/staged|lost/);
	expect(await drawn(box, "--index", "--unreachable")).toMatch(
		/^blob \w{7} {2}"lost\\n" {2}\(unreachable\)\n\nindex\n├─ file +blob 5626abf {2}↑ shared\n└─ staged {2}blob ce01362/m,
	);
});

test("a large repository is drawn in part, and every format says so", async () => {
	const box = repository(`for n in $(seq 300); do echo $n >f$n; done; git add .; save f150 changed
		for n in $(seq 6); do save f150 $n; done; seq -f 'create refs/tags/t%g HEAD' 200 | git update-ref --stdin`);
	for (const format of ["text", "svg", "dot", "mermaid"]) {
		const text = await drawn(box, `--format=${format}`);
		expect(text).toMatch(/History goes on beyond these 6 commits.*Some entries are left out.*177 more refs/s);
		expect(text, "the file that changes is among those drawn").toContain("f150");
		expect(text.split("\n").length).toBeLessThan(200);
	}
	expect(await call(box, ["graph", "--format=svg", "--max-entries=9999"])).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("at most 800 arrows"),
	});
});

test("revisions choose what is drawn", async () => {
	const box = repository("save dir/inner 2; save file 3");
	expect((await drawn(box, "--no-trees", "HEAD~2..HEAD~")).match(/save \S+/g)).toEqual(["save dir/inner"]);
	expect(await drawn(box, "HEAD:dir")).toMatch(/^tree \w{7}\n└─ inner {2}blob 0cfbf08 {2}"2\\n"\n$/);
	expect(await call(box, ["graph", "0012345"])).toMatchObject({
		status: 128,
		stderr: "fatal: bad revision '0012345'\n",
	});
	expect(await call(box, ["graph", "--format=png"])).toMatchObject({
		status: 129,
		stderr: expect.stringContaining("'png'"),
	});
});

test("a submodule's commit stays apart from the same commit in history", async () => {
	const box = repository("git update-index --add --cacheinfo 160000,$(git rev-parse HEAD),self; git commit -q -m two");
	expect(await drawn(box)).toMatch(/self \(submodule\) {2}commit (\w{7}) {2}of another repository.*^● commit \1/ms);
});

test("an unborn branch, a missing object and a damaged one are drawn as such", async () => {
	const box = repository(`save other 2; git symbolic-ref HEAD refs/heads/unborn
		rm -f .git/objects/56/26abf* .git/objects/0c/fbf08*; echo junk >.git/objects/56/26abf0f72e58d7a153368ba57db4c673c0e171`);
	expect(await drawn(box)).toMatch(
		/^refs\/heads\/unborn {2}no commit yet {2}← HEAD.*5626abf {2}damaged.*0cfbf08 {2}not in this repository/s,
	);
});

// test/partners/pictures.test.ts hands the same repository to Chromium and Graphviz.
test("hostile names stay text in every format", async () => {
	const box = hostileRepository();
	const [text, svg, dot, mermaid] = await Promise.all(
		["text", "svg", "dot", "mermaid"].map((format) => drawn(box, "--index", `--format=${format}`)),
	);
	for (const output of [text, svg, dot, mermaid])
		expect(output).not.toMatch(/(?![\n\t])[\p{Cc}\p{Bidi_Control}\uffff]/u);
	expect(text).toContain("\\x1b[2J\\n\\xc2\\x9b\\xe2\\x80\\xae");
	expect(new Set(svg.match(/(?<=<\/?)[^\s>/]+/g))).toEqual(new Set(["svg", "style", "rect", "g", "path", "text"]));
	expect(dot.replace(/"(?:[^"\\\n]|\\["\\n])*"/g, "")).not.toMatch(/["\\]|evil|alert/);
	const label = /"(?:[\w .,/()…-]|#\d+;|<br>)*"/g;
	for (const line of mermaid.replace(label, "L").trim().split("\n\t").slice(1))
		expect(line).toMatch(/^(n\d+\(?\[L\]\)?:::\w+|n\d+ (--|==)>(\|L\|)? n\d+|classDef \w+ [\w:#,]+)$/);
});
