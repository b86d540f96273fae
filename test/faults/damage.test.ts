/** Each kind of file is damaged at random. The answer is the right one or an error that names the file. */

import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { repository } from "../support/sandbox.js";

const ROUNDS = 120;
const PACKED = 'for n in 1 2 3; do save long "$(seq 200; echo $n)"; done; git gc -q';
const READ_ALL = ["cat-file", "--batch", "--batch-all-objects"];

function mutated(random, bytes) {
	const at = random.below(bytes.length);
	if (random.chance(0.25)) return bytes.subarray(0, at);
	const copy = Buffer.from(bytes);
	copy[at] ^= random.chance(0.5) ? 1 << random.below(8) : 1 + random.below(255);
	return copy;
}

async function* damaged(box, pattern, args) {
	const path = join(box.repo, box.sh(`ls ${pattern} | tail -n1`));
	const original = readFileSync(path);
	const right = await call(box, args);
	expect(right.status).toBe(0);
	const random = new Random(pattern.length);
	chmodSync(path, 0o644);
	for (let round = 0; round < ROUNDS; round++) {
		writeFileSync(path, mutated(random, original));
		yield { name: basename(path).replace(/\.(idx|pack)$/, ""), right: right.stdout, ...(await call(box, args)) };
	}
}

test.each([
	["a loose object", "", ".git/objects/??/*", READ_ALL],
	["a pack", PACKED, ".git/objects/pack/*.pack", READ_ALL],
	["a pack's index", PACKED, ".git/objects/pack/*.idx", READ_ALL],
	["a pack's index, for one object", PACKED, ".git/objects/pack/*.idx", ["cat-file", "-p", "HEAD~:long"]],
	["the index", "save dir/a 1; git update-index --index-version 4", ".git/index", ["ls-files", "--stage"]],
	["a shared index", "save dir/a 1; git update-index --split-index", ".git/sharedindex.*", ["ls-files", "--stage"]],
])("damage to %s never gives a wrong answer", async (_, setup, pattern, args) => {
	let refusals = 0;
	for await (const { name, right, status, stdout, stderr } of damaged(repository(setup), pattern, args)) {
		if (status === 0) expect(stdout).toBe(right);
		else expect({ status, stderr }).toEqual({ status: 128, stderr: expect.stringContaining(name) });
		refusals += Number(status !== 0);
	}
	expect(refusals).toBeGreaterThan(0);
});

// These formats have no checksum over their records, so a changed digit is simply another value.
test.each([
	[
		"packed-refs",
		"git tag -a -m note v1; git branch other; git pack-refs --all",
		".git/packed-refs",
		["rev-parse", "--all"],
	],
	[
		"an index without a checksum",
		"save dir/a 1; plumb -c index.skipHash=true update-index --force-write-index",
		".git/index",
		["ls-files"],
	],
	["a config file", "", "../.gitconfig", ["config", "--list"]],
	[
		"a reftable",
		`rm -rf .git; plumb init -q --ref-format=reftable; plumb update-ref HEAD $(plumb commit-tree -m x $(plumb write-tree))
		seq -f 'create refs/heads/b%g HEAD' 30 | plumb update-ref --stdin`,
		".git/reftable/*.ref",
		["reflog", "list"],
	],
])("damage to %s that can be seen is reported with the file's name", async (_, setup, pattern, args) => {
	let refusals = 0;
	for await (const { name, status, stderr } of damaged(repository(setup), pattern, args)) {
		if (status !== 0) expect({ status, stderr }).toEqual({ status: 128, stderr: expect.stringContaining(name) });
		refusals += Number(status !== 0);
	}
	expect(refusals).toBeGreaterThan(0);
});

test("a sound copy of a delta's base saves the objects built on a damaged one", async () => {
	const box = repository(PACKED);
	const rows = box
		.git("cat-file", "--batch-all-objects", "--batch-check=%(objecttype) %(objectname) %(deltabase)")
		.split("\n");
	const [, id, base] = rows
		.map((row) => row.split(" "))
		.find(([type, , other]) => type === "blob" && /[^0]/.test(other));
	const right = await call(box, ["cat-file", "-p", id]);
	const offset = Number(box.sh(`git show-index <$(ls .git/objects/pack/*.idx) | grep ${base}`).split(" ")[0]);
	box.sh(`git cat-file blob ${base} >../base; chmod +w .git/objects/pack/*.pack
		printf XXXX | dd of=$(ls .git/objects/pack/*.pack) bs=1 seek=${offset + 20} conv=notrunc 2>/dev/null`);
	expect((await call(box, ["cat-file", "-p", id])).status).toBe(128);
	box.sh("mv .git/objects/pack ../pack; git hash-object -w ../base; mv ../pack .git/objects/pack");
	expect(await call(box, ["cat-file", "-p", id])).toEqual(right);
});
