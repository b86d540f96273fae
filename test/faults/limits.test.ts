import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";

const refusal = (cause) => ({ status: 128, stderr: expect.stringContaining(cause) });
const sha1 = (bytes) => createHash("sha1").update(bytes).digest();
const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");

test("trees deeper than core.maxTreeDepth", () => {
	const box = repository("save a/b/c/d 1");
	expect(box.plumb("-c", "core.maxTreeDepth=2", "ls-tree", "-r", "HEAD")).toMatchObject(
		refusal("maximum allowed tree depth"),
	);
	box.git("update-index", "--add", "--cacheinfo", `100644,${box.git("rev-parse", ":file")},${"d/".repeat(3000)}x`);
	expect(box.plumb("write-tree")).toMatchObject(refusal("maximum allowed tree depth"));
});

test("symbolic refs five deep, and in a circle", () => {
	const box = repository(
		"for n in 1 2 3 4 5; do git symbolic-ref refs/s$n refs/s$((n + 1)); done; git update-ref refs/s6 HEAD; git symbolic-ref refs/o refs/o",
	);
	expect(["s2", "s1", "o"].map((name) => box.plumb("rev-parse", "-q", "--verify", name).status)).toEqual([0, 1, 1]);
	expect(box.plumb("update-ref", "refs/s1", "HEAD")).toMatchObject(refusal("nest too deeply"));
	expect(box.plumb("update-ref", "refs/o", "HEAD").status).toBe(128);
});

test("includes ten deep", () => {
	const box = repository("git config include.path config");
	expect(box.plumb("rev-parse", "HEAD")).toMatchObject(refusal("maximum include depth (10)"));
});

test("alternates five deep", () => {
	const box = repository(
		"from=repo; for n in 1 2 3 4 5 6 7; do git clone -qs ../$from ../c$n 2>/dev/null || :; from=c$n; done",
	);
	box.sh('git init -q ../far; echo "$HOME/c6/.git/objects" >../far/.git/objects/info/alternates');
	const id = box.git("rev-parse", "HEAD");
	expect(box.plumb("-C", "../c6", "cat-file", "-t", id).stdout).toBe("commit\n");
	expect(box.plumb("-C", "../far", "cat-file", "-t", id)).toMatchObject(refusal("nesting too deep"));
});

test.each([
	["inflates past", "blob 1\0", 1 << 20],
	["is shorter than", "blob 999999999999\0", 10],
])("an object whose data %s its declared size", (cause, header, size) => {
	const box = repository();
	mkdirSync(join(box.repo, ".git/objects/11"));
	writeFileSync(
		join(box.repo, ".git/objects/11", "1".repeat(38)),
		deflateSync(Buffer.concat([Buffer.from(header), Buffer.alloc(size)])),
	);
	expect(box.plumb("cat-file", "-p", "1".repeat(40))).toMatchObject(refusal(cause));
});

test("deltas that are each other's base", () => {
	const box = repository();
	const ids = [1, 2].map((byte) => Buffer.alloc(20, byte));
	const entries = ids
		.toReversed()
		.map((base) => Buffer.concat([Buffer.of(0x74), base, deflateSync(Buffer.of(1, 1, 1, 65))]));
	const body = Buffer.concat([Buffer.from("PACK"), word(2), word(2), ...entries]);
	const fanOut = Array.from({ length: 256 }, (_, byte) => word(Math.min(byte, 2)));
	const index = Buffer.concat([...fanOut, word(12), ids[0], word(12 + entries[0].length), ids[1], sha1(body)]);
	writeFileSync(join(box.repo, ".git/objects/pack/pack-cycle.pack"), Buffer.concat([body, sha1(body)]));
	writeFileSync(join(box.repo, ".git/objects/pack/pack-cycle.idx"), Buffer.concat([index, sha1(index)]));
	for (const option of ["-p", "-t"])
		expect(box.plumb("cat-file", option, "01".repeat(20))).toMatchObject(refusal("cycle"));
});
