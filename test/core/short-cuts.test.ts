/** Each fast path, held to the plain one. */

import * as fs from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { expect, test } from "vitest";
import { sortedPositions } from "../../packages/core/src/bytes/radix-sort.js";
import { quickened } from "../../packages/core/src/host/node/quick-stat.js";
import { EntryList } from "../../packages/core/src/index/entry-list.js";
import { RecentObjects, viewOf } from "../../packages/core/src/pack/recent.js";
import { Trust } from "../../packages/core/src/pack/trust.js";
import { decodePart, decodeText } from "../../packages/core/src/text/encoding.js";
import { FoldedPaths, SortedPaths } from "../../packages/core/src/worktree/tracked.js";
import { call } from "../support/in-process.js";
import { until } from "../support/process.js";
import { Random } from "../support/random.js";
import { repository } from "../support/sandbox.js";

test("the ring gives back what was put there, or nothing", () => {
	const random = new Random(1);
	const recent = new RecentObjects(256 * 1024);
	const sizeOf = (key) => (key % 50 === 0 ? 40_000 : (key * 7919) % 3000);
	let hits = 0;
	for (let step = 0; step < 20_000; step++) {
		const key = random.below(400);
		const known = recent.get(key);
		const object = known ?? recent.place("blob", sizeOf(key));
		if (known) hits++;
		else viewOf(recent.keep(key, object)).fill(key);
		// A delta's base has to outlive the placing of its result.
		viewOf(recent.place("blob", random.below(3000))).fill(key + 1);
		if (!Buffer.alloc(sizeOf(key), key).equals(viewOf(object))) expect.fail(`object ${key} at step ${step}`);
	}
	expect(hits).toBeGreaterThan(1000);
	expect(hits).toBeLessThan(19_000);
});

test("changes to the index that wait read as those that are made at once", () => {
	const random = new Random(1);
	const [waiting, plain] = [new EntryList([], 0), new EntryList([], Infinity)];
	const somePath = () =>
		Array.from({ length: 1 + random.below(4) }, () => random.pick(["a", "a-", "a0", "b"])).join("/");
	for (let step = 0; step < 5000; step++) {
		const [path, other] = [somePath(), somePath()];
		const stages = random.pick([[], [0], [0], [1, 3], [1, 2, 3]]).map((stage) => ({ path, stage, step }));
		for (const list of [waiting, plain]) list.replace(path, stages);
		expect(waiting.stagesOf(other)).toEqual(plain.stagesOf(other));
		if (random.below(20) === 0) expect(waiting.under(other)).toEqual(plain.under(other));
		if (random.below(100) === 0) expect(waiting.position(other)).toBe(plain.position(other));
		if (random.below(100) === 0) expect(waiting.all).toEqual(plain.all);
	}
});

test("the index's own order answers as sets of its paths do", () => {
	const random = new Random(1);
	const somePath = () =>
		Array.from({ length: 1 + random.below(3) }, () => random.pick(["a", "a-", "a0", "b"])).join("/");
	for (let round = 0; round < 50; round++) {
		const paths = [...new Set(Array.from({ length: random.below(40) }, somePath))].sort();
		const entries = paths.flatMap((path) =>
			Array.from({ length: 1 + random.below(2) }, () => ({ path, mode: random.pick([0o100644, 0o160000]) })),
		);
		const [sorted, sets] = [new SortedPaths(entries), new FoldedPaths(entries)];
		for (const path of [...paths, ...Array.from({ length: 40 }, somePath)])
			for (const question of ["has", "isSubmodule", "hasInside"])
				expect(sorted[question](path), `${question} ${path}`).toBe(sets[question](path));
	}
});

test("offsets sort by digits as they do by comparison", () => {
	const random = new Random(1);
	const numbers = Float64Array.from({ length: 3000 }, () => random.below(2 ** 20) * random.below(2 ** 20));
	expect([...sortedPositions(numbers)].map((i) => numbers[i])).toEqual([...numbers.toSorted()]);
});

test("a part of some bytes decodes as its view does", () => {
	const random = new Random(1);
	for (let round = 0; round < 500; round++) {
		const bytes = Uint8Array.from({ length: 90 }, () => random.below(random.below(30) ? 128 : 256));
		const start = random.below(10);
		const end = start + random.below(80);
		expect(decodePart(bytes, start, end)).toBe(decodeText(bytes.subarray(start, end)));
	}
});

test("one call of zlib accepts only a whole stream of the declared size", () => {
	const stream = Buffer.concat([deflateSync("hello"), Buffer.alloc(4)]);
	const output = new Uint8Array(20);
	const accepts = (input, size) => nodeHost().zlib.inflateAtOnce(input, 0, output, 3, size);
	expect(accepts(stream, 5)).toBe(true);
	expect(Buffer.from(output.subarray(3, 8)).toString()).toBe("hello");
	expect([accepts(stream, 4), accepts(stream, 6), accepts(stream.subarray(0, -6), 5)]).toEqual([false, false, false]);
	expect(accepts(stream.with(-5, stream.at(-5) ^ 1), 5)).toBe(false);
});

test("the binding's stat is the public one's", () => {
	const box = repository("mkdir dir; ln -s file link; mkfifo pipe; chmod 4751 file; touch -t 196001010000 old");
	const { lstat } = nodeHost().files;
	let plainCalls = 0;
	const quick = quickened("lstat", (path) => {
		plainCalls++;
		return lstat(path);
	});
	for (let i = 0; i < 200; i++) quick(box.repo);
	expect(plainCalls).toBeLessThan(100);
	for (const name of ["file", "dir", "link", "pipe", "old"]) {
		const stats = fs.lstatSync(join(box.repo, name), { bigint: true });
		const found = quick(join(box.repo, name));
		expect(BigInt(found.mtime) * 10n ** 9n + BigInt(found.mtimeNanos)).toBe(stats.mtimeNs);
		expect(BigInt(found.ctime) * 10n ** 9n + BigInt(found.ctimeNanos)).toBe(stats.ctimeNs);
		expect(found).toMatchObject({
			kind: { dir: "directory", link: "symlink", pipe: "other" }[name] ?? "file",
			permissions: Number(stats.mode) & 0o7777,
			size: Number(stats.size),
			ino: Number(stats.ino % 2n ** 32n),
			uid: Number(stats.uid),
		});
	}
	expect(quick(join(box.repo, "absent"))).toBeUndefined();
});

test("a file is read whole, however it has changed since it was seen", () => {
	const box = repository();
	const { lstat, read } = nodeHost().files;
	const path = join(box.repo, "file");
	const seen = lstat(path);
	for (const text of ["two\n", "", "1", "one\n\n", "long".repeat(5000)]) {
		fs.writeFileSync(path, text);
		expect(decodeText(read(path, seen))).toBe(text);
	}
	fs.rmSync(path);
	expect(read(path, seen)).toBeUndefined();
});

test("a second thread sees what lstat does, and leaves the rest to its caller", async () => {
	const box = repository("mkdir dir; ln -s file link; echo >\"$(printf 'caf\\351')\"");
	const { lstat, lstatAhead } = nodeHost().files;
	const paths = [".", "file", "dir", "link", "absent", "file/below", "caf\udce9"];
	const ahead = lstatAhead(`${box.repo}/`, ["", "", ...paths]);
	// Asking about a position tells the worker to stop there, so the wait is for one before them all.
	await until(() => ahead.take(1));
	expect(paths.map((_, i) => ahead.take(2 + i))).toEqual([
		...paths.slice(0, 4).map((path) => lstat(`${box.repo}/${path}`)),
		...Array(3).fill(undefined),
	]);
});

test("objects stop being hashed only once their files have proved sound", () => {
	for (const isSound of [true, false]) {
		let checks = 0;
		const trust = new Trust(1000, () => ++checks > 0 && isSound);
		const answers = Array.from({ length: 5000 }, () => trust.spares(100));
		expect([answers[100], answers.at(-1), checks]).toEqual([false, isSound, 1]);
	}
});

test("damage is still found after many sound reads", () => {
	const box = repository("git repack -adq; chmod u+w .git/objects/pack/*");
	const [blob, head] = [box.git("rev-parse", "HEAD:file"), box.git("rev-parse", "HEAD")];
	const pack = join(box.repo, box.sh("ls .git/objects/pack/*.pack"));
	const offset = Number(box.sh(`git verify-pack -v ${pack} | awk '/^${blob}/ { print $5 }'`));
	const bytes = fs.readFileSync(pack);
	bytes[offset] ^= 0x10;
	fs.writeFileSync(pack, bytes);
	const { objects } = openRepository(nodeHost(), box.repo, { env: box.env });
	for (let i = 0; i < 5000; i++) objects.read(head);
	expect(() => objects.read(blob)).toThrow(`packed object ${blob} (stored in ${pack}) is corrupt`);
});

test("rev-list by numbers lists what the walk does, wherever the commits lie", async () => {
	const random = new Random(1);
	const box = repository();
	const grow = (name) => {
		let stream = "";
		for (let i = 1; i <= 300; i++) {
			const earlier = () => (i === 1 ? "main^0" : `:${i - 1 - random.below(Math.min(i - 1, 6))}`);
			stream += `commit refs/heads/${name}${i % 7}\nmark :${i}\ncommitter A <a@b> ${1e9 + i + random.below(9)} +0000\n`;
			stream += `data <<E\n${name} ${i}\n${"the same words\n".repeat(20)}E\nfrom ${earlier()}\n`;
			for (let more = random.below(4) - 1; more > 0; more--) stream += `merge ${earlier()}\n`;
		}
		box.sh(`git fast-import --quiet; git branch -qf ${name} ${name}0; git reset -q --soft ${name}`, { input: stream });
	};
	const agree = async () => {
		for (const args of [["HEAD"], ["--all"], ["--count", "--all"], ["main~3", "main^{tree}", "main"]]) {
			const quick = await call(box, ["rev-list", ...args]);
			expect(quick).toEqual(await call(box, ["rev-list", "--skip=0", ...args]));
			expect(quick.stdout).toBe(`${box.git("rev-list", ...args)}\n`);
		}
	};
	grow("a");
	await agree();
	box.sh("git repack -adfq; git commit-graph write --reachable --split");
	grow("b");
	box.sh("git commit -q --allow-empty -m loose; git tag -am tag tag");
	await agree();
	box.sh("git commit-graph write --reachable --split=no-merge");
	await agree();
});
