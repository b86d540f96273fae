/** Packs go both ways between plumb and Git. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { expect, test } from "vitest";
import { indexPack } from "../../packages/pack/src/index-pack/index.js";
import { importHistory } from "../support/histories.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository, Sandbox } from "../support/sandbox.js";
import { allObjects, bytes, gitPack, HISTORY, idsIn, ok, packFiles, SCALE } from "./support.js";

const read = (box, name) => readFileSync(join(box.home, name));

test.each([
	["sha1", ["--delta-base-offset"], []],
	["sha1", [], ["--index-version=1"]],
	["sha256", ["--delta-base-offset"], ["--index-version=2,300"]],
])("index-pack writes Git's tables, and verify-pack its listing: %s %j %j", async (hash, packing, indexing) => {
	const box = new Sandbox();
	box.sh(`start --object-format=${hash}; ${HISTORY}`);
	writeFileSync(join(box.home, "x.pack"), gitPack(box, ["--all", ...packing]));
	const args = ["index-pack", "--rev-index", ...indexing];
	expect(await ok(box, [...args, "../x.pack"])).toBe(`${box.git(...args, "-o", "../git.idx", "../x.pack")}\n`);
	for (const ending of ["idx", "rev"]) expect(read(box, `x.${ending}`)).toEqual(read(box, `git.${ending}`));
	const listing = ["verify-pack", "-v", "../x.idx"];
	expect(await ok(box, listing)).toBe(`${box.git(...listing)}\n`);
	box.sh("chmod +w ../x.idx; printf x | dd of=../x.idx bs=1 seek=1100 conv=notrunc");
	expect(await call(box, listing)).toMatchObject({ status: 1, stdout: "../x.pack: bad\n" });
});

test("a pack holds what rev-list lists, for random ranges and filters", async () => {
	for (let seed = 0; seed < SCALE; seed++) {
		const random = new Random(seed);
		const box = new Sandbox();
		const ids = importHistory(box, random, 40);
		for (let round = 0; round < 5; round++) {
			const filter = random.chance(0.4) ? [`--filter=${random.pick(["blob:none", "tree:1", "blob:limit=14"])}`] : [];
			const range = [random.pick(ids), "main", ...(filter.length > 0 ? [] : [`^${random.pick(ids)}`])];
			const tuning = random.some(["--delta-base-offset", "--no-reuse-delta", "--depth=2", "--no-reuse-object"]);
			const pack = await ok(box, ["pack-objects", "--revs", "--stdout", ...filter, ...tuning], {
				input: range.join("\n"),
			});
			const listed = box.git("rev-list", "--objects", "--no-object-names", ...filter, ...range);
			expect(idsIn(box, bytes(pack))).toEqual(listed.split("\n").filter(Boolean).sort());
		}
	}
});

test("deltas are found, reused and kept to their depth", async () => {
	const box = repository('for n in $(seq 12); do save long "$(seq $((400 + 20 * n)))"; done');
	const size = gitPack(box, ["--all", "--delta-base-offset"]).length;
	expect((await ok(box, ["pack-objects", "--all", "--stdout", "--delta-base-offset"])).length).toBeLessThan(size * 1.1);
	box.git("repack", "-adq");
	const { stderr } = await call(box, ["pack-objects", "--all", "--stdout", "--progress"]);
	expect(stderr).toMatch(/^Total (\d+) \(delta (\d\d)\), reused \1 \(delta \2\)/m);
	const name = (await ok(box, ["pack-objects", "--all", "--depth=1", "../p"])).trim();
	expect(box.git("verify-pack", "-s", `../p-${name}.idx`)).toMatch(/^non delta.*\nchain length = 1: .*$/);
});

test("a thin pack is small, and either program completes the other's", async () => {
	const box = repository(
		`${HISTORY}; git clone -q --no-local --single-branch --no-tags -b side . ../a; cp -R ../a ../b`,
	);
	const [a, b] = ["a", "b"].map((name) => ({ env: box.env, repo: join(box.home, name) }));
	const input = "main\n^side\n";
	const ours = bytes(await ok(box, ["pack-objects", "--thin", "--stdout"], { input }));
	const theirs = gitPack(box, ["--thin"], input);
	expect(ours.length).toBeLessThan(theirs.length * 1.1);
	expect(box.run(GIT, ["index-pack", "--stdin", "--fix-thin"], { input: ours, cwd: a.repo }).status).toBe(0);
	expect((await call(b, ["index-pack", "--stdin"], { input: theirs })).stderr).toMatch(/unresolved delta/);
	expect(await ok(b, ["index-pack", "--stdin", "--fix-thin", "--strict", "--keep"], { input: theirs })).toMatch(
		/^keep\t/,
	);
	const tip = box.git("rev-parse", "main");
	for (const { repo } of [a, b])
		box.sh(`git merge -q ${tip} && git fsck && git verify-pack .git/objects/pack/*.idx`, { cwd: repo });
});

test("a pack is split at its size limit, and large blobs stream", async () => {
	const box = repository(
		"head -c 9000000 /dev/zero >big; for n in 1 2 3; do head -c 600000 /dev/urandom >r$n; done; git add .",
	);
	const names = await ok(box, [
		"pack-objects",
		"--all",
		"--indexed-objects",
		"--max-pack-size=1m",
		".git/objects/pack/p",
	]);
	expect(names.trim().split("\n")).toHaveLength(3);
	await ok(box, ["prune-packed"]);
	expect(box.sh("git fsck && git count-objects")).toBe("0 objects, 0 kilobytes");
	await ok(box, ["fsck"]);
});

test("a pack may arrive in pieces of any size", async () => {
	const box = repository(HISTORY);
	const [pack, objects] = [gitPack(box, ["--all"]), allObjects(box)];
	const random = new Random(4);
	box.sh("rm -rf .git; git init -q");
	function* pieces() {
		for (let at = 0, size = 0; at < pack.length; at += size) {
			size = 1 + random.below(30);
			yield pack.subarray(at, at + size);
		}
	}
	const repo = openRepository(nodeHost(), box.repo, { env: box.env });
	expect(await indexPack(repo, pieces(), { strict: true })).toBe(pack.subarray(-20).toString("hex"));
	repo.close();
	expect(allObjects(box)).toBe(objects);
});

test.each([[["index-pack", "--stdin"]], [["unpack-objects"]]])(
	"%j refuses a damaged pack and leaves nothing",
	async (args) => {
		const box = repository(HISTORY);
		const [pack, objects] = [gitPack(box, ["--all", "--delta-base-offset"]), allObjects(box)];
		const random = new Random(5);
		box.sh("rm -rf .git; git init -q");
		for (let round = 0; round < 20 * SCALE; round++) {
			const input = Buffer.from(random.chance(0.3) ? pack.subarray(0, random.below(pack.length)) : pack);
			if (input.length === pack.length) input[random.below(input.length)] ^= 1 + random.below(255);
			expect(await call(box, args, { input })).toMatchObject({
				status: 128,
				stderr: expect.stringMatching(/^fatal: /m),
			});
		}
		expect(box.sh("find .git/objects -type f")).toBe("");
		await ok(box, args, { input: pack });
		expect(allObjects(box)).toBe(objects);
	},
);

test("unpack-objects -r saves what lies before the damage", async () => {
	const box = repository(HISTORY);
	const input = gitPack(box, ["--all"]).subarray(0, -200);
	const tip = box.git("rev-parse", "HEAD");
	box.sh("rm -rf .git; git init -q");
	expect((await call(box, ["unpack-objects", "-r"], { input })).status).toBe(128);
	expect(box.git("cat-file", "-t", tip)).toBe("commit");
});

test("--strict refuses malformed objects, dangerous submodules and broken links", async () => {
	const box = repository();
	const treeWith = (name, text) =>
		box.sh(
			`b=$(printf '${text}' | git hash-object -w --stdin); echo $b; printf '100644 blob %s\\t${name}\\n' $b | git mktree`,
		);
	const refusals = [
		[treeWith(".git", "x"), /hasDotgit/],
		[treeWith(".gitmodules", '[submodule "a"]\\nurl = -x'), /gitmodulesUrl/],
		[box.git("rev-parse", "HEAD"), /did not receive expected object/],
	].map(([ids, message]) => [gitPack(box, [], `${ids}\n`), message]);
	box.sh("rm -rf .git; git init -q");
	for (const [input, message] of refusals)
		expect((await call(box, ["index-pack", "--stdin", "--strict"], { input })).stderr).toMatch(message);
	expect(packFiles(box)).toEqual([]);
	await ok(box, ["index-pack", "--stdin", "--strict=hasDotgit=ignore"], { input: refusals[0][0] });
});

test("a damaged entry is neither copied, nor allowed to replace a sound loose one", async () => {
	const box = repository(`${HISTORY}; git repack -aq; chmod +w .git/objects/pack/*`);
	box.sh("printf XX | dd of=$(echo .git/objects/pack/*.pack) bs=1 seek=40 conv=notrunc");
	const pack = bytes(await ok(box, ["pack-objects", "--all", "--stdout"]));
	await ok(box, ["prune-packed"]);
	expect(box.git("count-objects")).toMatch(/^1 objects/);
	expect((await call(box, ["fsck"])).status).toBe(4);
	box.sh("rm -rf .git; git init -q");
	expect(idsIn(box, pack)).toHaveLength(13);
});

test("a loose object under the wrong name is not packed, and collides with the right one", async () => {
	const box =
		repository(`git pack-objects -q --all --stdout </dev/null >../x.pack; path() { git rev-parse "$1" | sed 's|..|.git/objects/&/|'; }
		cp -f "$(path "$(echo other | git hash-object -w --stdin)")" "$(path :file)"`);
	expect((await call(box, ["pack-objects", "--all", ".git/objects/pack/p"])).stderr).toMatch(/does not match its id/);
	expect((await call(box, ["index-pack", "../x.pack"])).stderr).toMatch(/COLLISION FOUND/);
	expect(packFiles(box)).toEqual([]);
});

test("the commit-graph has the bytes of Git's", async () => {
	for (let seed = 0; seed < SCALE; seed++) {
		const box = new Sandbox();
		importHistory(box, new Random(seed), 60);
		const graph = () => read(box, "repo/.git/objects/info/commit-graph");
		await ok(box, ["commit-graph", "write", "--reachable"]);
		const ours = graph();
		box.sh("rm -f .git/objects/info/commit-graph; git commit-graph write --reachable");
		expect(ours.equals(graph())).toBe(true);
		await ok(box, ["commit-graph", "write", "--split"]);
		box.sh("test ! -e .git/objects/info/commit-graph; git commit-graph verify");
		await ok(box, ["commit-graph", "verify"]);
	}
});
