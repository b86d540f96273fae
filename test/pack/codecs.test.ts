import { crc32 as nodeCrc32 } from "node:zlib";
import { applyDelta, checkObject, ID_FORMATS } from "@gitplumb/core/internal";
import { expect, test } from "vitest";
import { TreeScreen } from "../../packages/pack/src/check/plain-tree.js";
import { checkGitmodules } from "../../packages/pack/src/check/special-files.js";
import { crc32 } from "../../packages/pack/src/format/crc32.js";
import { DeltaBase } from "../../packages/pack/src/format/make-delta.js";
import { Random } from "../support/random.js";
import { SCALE } from "./support.js";

test("a delta builds its target, and keeps to its limit", () => {
	const random = new Random(1);
	for (let round = 0; round < 150 * SCALE; round++) {
		const size = random.pick([0, 15, 16, 300, 5000, round % 25 === 0 ? 150_000 : 40]);
		const base = random.chance(0.2) ? new Uint8Array(size).fill(7) : random.bytes(size);
		const slice = () => base.subarray(random.below(size / 2), size - random.below(size / 4));
		const parts = Array.from({ length: random.below(5) }, () =>
			random.chance(0.6) ? slice() : random.bytes(random.below(300)),
		);
		const target = Buffer.concat(parts);
		const prepared = new DeltaBase(base);
		const delta = prepared.deltaTo(target, Number.POSITIVE_INFINITY);
		expect(target.equals(applyDelta(base, delta))).toBe(true);
		expect(prepared.deltaTo(target, delta.length - 1)).toBeUndefined();
		const copied = parts.filter((part) => part.buffer === base.buffer && part.length > 64);
		expect(delta.length).toBeLessThan(target.length - Buffer.concat(copied).length / 2 + 100);
	}
});

test("CRC-32 is zlib's, in any pieces", () => {
	const random = new Random(2);
	for (let round = 0; round < 100; round++) {
		const data = random.bytes(random.below(100));
		const cut = random.below(data.length);
		expect(crc32(crc32(0, data, 0, cut), data, cut)).toBe(nodeCrc32(data));
	}
});

test("the quick look at a tree clears none that the full check faults", () => {
	const random = new Random(3);
	const names = ["a", "a.c", "a.c.d", "a0", "a-", "b", "é", ".x", ".gitmodules", ".gitignore"];
	const odd = ["", ".", "..", ".git", ".GIT ", "git~1", "x\\.git", "a/b", ".g\u200cit", "GITMOD~1"];
	const screen = new TreeScreen(20, 4096);
	const verdicts = { cleared: 0, faulted: 0 };
	for (let round = 0; round < 3000 * SCALE; round++) {
		const entries = Array.from({ length: random.below(5) }, () => {
			const mode = random.pick(random.chance(0.05) ? ["040000", "100664", "0100644"] : ["40000", "100644", "120000"]);
			const name = random.pick(random.chance(0.05) ? odd : names);
			return { mode, name, key: Buffer.from(mode === "40000" ? `${name}/` : name) };
		});
		if (random.chance(0.9)) entries.sort((a, b) => a.key.compare(b.key));
		const id = () => (random.chance(0.02) ? new Uint8Array(20) : random.bytes(20));
		const whole = Buffer.concat(entries.flatMap(({ mode, name }) => [Buffer.from(`${mode} ${name}\0`), id()]));
		const data = random.chance(0.03) ? whole.subarray(0, -1) : whole;
		const problems = checkObject("tree", data, ID_FORMATS.sha1);
		const isCleared = screen.clears(data, () => {});
		if (isCleared && problems.length > 0) expect({ entries, problems }).toBeUndefined();
		verdicts.cleared += Number(isCleared);
		verdicts.faulted += Number(problems.length > 0);
	}
	expect(Math.min(verdicts.cleared, verdicts.faulted)).toBeGreaterThan(500);
});

test.each([
	['[submodule "a"]\nurl = ../b.git\npath = a\n[submodule "b"]\nurl = https://user@example.com/b', []],
	['[submodule "../a"]\npath = a', ["gitmodulesName"]],
	['[submodule "a"]\nurl = -u./x\npath = -a\nupdate = !x', ["gitmodulesUrl", "gitmodulesPath", "gitmodulesUpdate"]],
	['[submodule "a"]\nurl = https:///x\nurl = ./%0ahost=x\nurl = ../:x', Array(3).fill("gitmodulesUrl")],
	['[submodule "a"]\nurl = -x\n[broken', ["gitmodulesParse", "gitmodulesUrl"]],
])("what is wrong with the .gitmodules %j", (text, ids) => {
	expect(checkGitmodules(Buffer.from(text)).map(({ id }) => id)).toEqual(ids);
});
