import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { nodeHost } from "@gitplumb/core/node";
import { inspectRows } from "@gitplumb/learn/internal";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { repository } from "../support/sandbox.js";

const MUTATIONS = Number(process.env.PLUMB_MUTATIONS ?? 8);
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/u;

const rowsOf = (box, target, limit = Infinity) =>
	inspectRows({ host: nodeHost(), cwd: box.repo, env: box.env, notify() {} }, target, { limit });
const meanings = (box, target) =>
	rowsOf(box, target)
		.map(({ text }) => text)
		.join("\n");
const damageIn = (rows) => rows.filter(({ kind }) => kind === "damage");
const loosePath = (id) => `.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;

/** A file of every format. Git writes them all, but for the reftable, which Git 2.39 cannot. */
async function everyFormat(hash) {
	const box = repository("", { GIT_DEFAULT_HASH: hash });
	box.sh(`save lines $(seq 200); git switch -q -c topic; save file topic; git switch -q main; save lines $(seq 201); save file main
		git tag -a -m release v1; git -c pack.writeReverseIndex=true gc -q; git multi-pack-index write
		git merge -q topic >/dev/null || :; cp .git/index .git/conflicted
		write file both; write dir/inner 1; git add .; git commit -q -m merged; git tag -a -m loose v2; write new 1; git add -N new
		git update-index --index-version=4 --untracked-cache; write untracked 1; git status >/dev/null; cp .git/index .git/compressed
		git update-index --index-version=3; git -c index.threads=2 update-index --split-index`);
	await call(box, ["init", "--ref-format=reftable", "../table"]);
	await call({ ...box, repo: join(box.home, "table") }, ["symbolic-ref", "-m", "why", "HEAD", "refs/heads/other"]);
	const files =
		box.sh(`ls .git/objects/pack/* .git/objects/info/commit-graph .git/index .git/sharedindex.* .git/conflicted .git/compressed \\
		.git/packed-refs .git/logs/HEAD .git/HEAD .git/refs/heads/main ../table/.git/reftable/*.ref`);
	const loose = box.git("rev-parse", "HEAD", "HEAD^{tree}", "HEAD:file", "v2").split("\n");
	return { box, files: [...files.split("\n"), ...loose.map(loosePath)] };
}

test.each(["sha1", "sha256"])(
	"with %s, every byte is shown once at its offset, and seeded damage is survived",
	async (hash) => {
		const { box, files } = await everyFormat(hash);
		const random = new Random(hash.length);
		for (const file of files) {
			const bytes = readFileSync(join(box.repo, file));
			const rows = rowsOf(box, file);
			const fields = rows.filter(({ kind, depth }) => kind === "field" && depth === 0);
			expect(rows[0].text, file).not.toContain("plain");
			expect(damageIn(rows), file).toEqual([]);
			expect(Buffer.concat(fields.map((field) => field.bytes)).toString("hex"), file).toBe(bytes.toString("hex"));
			expect(
				fields.filter(({ offset, length }, i) => offset + length !== (fields[i + 1]?.offset ?? bytes.length)),
				file,
			).toEqual([]);

			chmodSync(join(box.repo, file), 0o644);
			// Text has no checksum, and a reftable has one only for its footer. A zlib stream has spare bits.
			const mustNotice = !/HEAD|refs|reftable|\/[\da-f]{2}\//.test(file);
			for (let n = 0; n < MUTATIONS; n++) {
				const at = random.below(bytes.length);
				const flipped = Buffer.of(bytes[at] ^ (1 + random.below(255)));
				const tail = random.pick([
					[],
					[bytes.subarray(at + 1)],
					[flipped, bytes.subarray(at + 1)],
					[flipped, bytes.subarray(at)],
				]);
				writeFileSync(join(box.repo, file), Buffer.concat([bytes.subarray(0, at), ...tail]));
				const found = rowsOf(box, file, 20);
				expect(
					found.filter(({ text }) => UNSAFE.test(text)),
					`${file} at ${at}`,
				).toEqual([]);
				// The copies of the index are known only by their signature.
				if (mustNotice && at > 4) expect(damageIn(found), `${file} at ${at}`).not.toEqual([]);
			}
			writeFileSync(join(box.repo, file), bytes);
		}
	},
);

test("what the rows say is what Git says", async () => {
	const { box, files } = await everyFormat("sha1");
	const [idx, pack] = [".idx", ".pack"].map((end) => files.find((file) => file.endsWith(end)));
	const packed = [...box.git("verify-pack", "-v", idx).matchAll(/^(\w{40}) (\w+) +\d+ \d+ (\d+)/gm)];
	expect(meanings(box, pack).match(/(?<=That makes the ).*/g)).toEqual(packed.map(([, id, type]) => `${type} ${id}`));
	expect(meanings(box, idx).match(/\w{7} is at \d+/g)).toEqual(
		packed.map(([, id, , offset]) => `${id.slice(0, 7)} is at ${offset}`).sort(),
	);
	for (const index of [".git/conflicted", ".git/compressed"]) {
		const entries = meanings(box, index).matchAll(/^mode (\d+).*?id: (\w+)\nflags: stage (\d).*?^path "(.*?)"/gms);
		expect([...entries].map(([, mode, id, stage, path]) => `${mode} ${id} ${stage}\t${path}`).join("\n")).toBe(
			box.sh(`GIT_INDEX_FILE=${index} git ls-files --stage`),
		);
	}
	expect(`${meanings(box, "compressed")}${meanings(box, "index")}`.match(/(?<=^Extension )\w+/gm)).toEqual(
		expect.arrayContaining(["TREE", "REUC", "UNTR", "link", "EOIE"]),
	);
	expect(
		meanings(box, "HEAD^{tree}")
			.match(/(?<=raw bytes: )\w+/g)
			.join("\n"),
	).toBe(box.git("ls-tree", "--object-only", "HEAD"));
	expect(
		meanings(box, "logs/HEAD")
			.match(/(?<=^why: ").*(?=")/gm)
			.reverse()
			.join("\n"),
	).toBe(box.git("log", "-g", "--format=%gs"));
	expect(meanings(box, "packed-refs")).toContain(
		`is named refs/tags/v1\nthat is a tag, which leads to ${box.git("rev-parse", "v1^{}")}`,
	);
	// However few entries are asked for, a delta is among them.
	expect(rowsOf(box, pack, 1).map(({ text }) => text)).toContain("Inflated: how to build the object from its base");
	expect(meanings(box, "topic:lines")).toMatch(
		/a delta of.*copy 692 bytes from offset 0: "1\\n2.*Its base is.*"200\\n"$/s,
	);
	expect(damageIn(rowsOf(box, "../table/.git/HEAD"))).toEqual([]);
});

test("a damaged file is shown as far as it goes, and the place is marked", async () => {
	const box = repository("save second 2; head -c 100 .git/index >cut; mv cut .git/index");
	const { status, stdout, stderr } = await call(box, ["inspect", ".git/index"]);
	expect(stdout).toMatch(/path "file", then 6 NULs\n\nEntry 2\n.*\n +100 +\xe2\x9c\x97 DAMAGED: /s);
	expect({ status, stderr }).toEqual({
		status: 1,
		stderr: expect.stringMatching(/^error: '.git\/index' is damaged at offset 100: /),
	});
});

test("damage inside an object that zlib finds sound", () => {
	const box = repository("save dir/inner 1; git tag -a -m release v1; chmod -R u+w .git/objects");
	const random = new Random(7);
	for (const id of box.git("rev-parse", "HEAD", "HEAD^{tree}", "HEAD:file", "v1").split("\n")) {
		const path = join(box.repo, loosePath(id));
		const sound = inflateSync(readFileSync(path));
		for (let n = 0; n < MUTATIONS; n++) {
			const bytes = Buffer.from(sound);
			bytes[random.below(bytes.length)] ^= 1 + random.below(255);
			writeFileSync(path, deflateSync(bytes));
			const rows = rowsOf(box, path);
			expect(damageIn(rows).at(-1).text).toContain(`but the file's name says ${id}`);
			expect(rows.filter(({ text }) => UNSAFE.test(text))).toEqual([]);
		}
	}
});

test("what cannot be inspected is refused by name", async () => {
	const box = repository();
	const refusal = async (...args) => {
		const { status, stderr } = await call(box, ["inspect", ...args]);
		return `${status} ${stderr.split("\n")[0]}`;
	};
	expect(await refusal("no\x1bthing")).toBe("128 fatal: 'no\\x1bthing' is no file, and names no object");
	expect(await refusal(".git")).toBe("128 fatal: '.git' is a directory");
	expect(await refusal("1".repeat(40))).toBe(`128 fatal: object ${"1".repeat(40)} is not in this repository`);
	expect(await refusal("--hex", "HEAD")).toBe("129 error: unknown option `hex'");
});
