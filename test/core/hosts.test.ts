/** The contract that both hosts keep. */

import { createHash } from "node:crypto";
import { deflateSync, inflateSync } from "node:zlib";
import { catFile } from "@gitplumb/cat-file";
import { commitTree } from "@gitplumb/commit-tree";
import { openRepository } from "@gitplumb/core";
import { memoryHost } from "@gitplumb/core/memory";
import { nodeHost } from "@gitplumb/core/node";
import { hashObject } from "@gitplumb/hash-object";
import { readReflog } from "@gitplumb/reflog";
import { init } from "@gitplumb/repo/init";
import { updateIndex } from "@gitplumb/update-index";
import { updateRef } from "@gitplumb/update-ref";
import { writeTree } from "@gitplumb/write-tree";
import { describe, expect, test } from "vitest";
import { Deflater, Inflater } from "../../packages/core/src/bytes/zlib.js";
import { Random } from "../support/random.js";
import { repository, Sandbox } from "../support/sandbox.js";

const bytes = (text) => new TextEncoder().encode(text);
const errnoOf = (work) => {
	try {
		work();
	} catch (error) {
		return error.errno;
	}
};

function put(files, path, text) {
	const file = files.create(path, 0o666);
	file.write(bytes(text));
	file.close();
}

describe.each([
	["node", () => ({ host: nodeHost(), top: new Sandbox().repo })],
	["memory", () => ({ host: memoryHost(), top: "" })],
])("the %s host", (_, make) => {
	test("creates a file only once, and reads it by position", () => {
		const { host, top } = make();
		put(host.files, `${top}/f`, "abcdef");
		expect(errnoOf(() => host.files.create(`${top}/f`, 0o666))).toBe("EEXIST");
		const into = new Uint8Array(4);
		const file = host.files.open(`${top}/f`);
		expect([file.read(into, 4), into[0], file.read(into), into[0], file.read(into)]).toEqual([2, 101, 4, 97, 2]);
		file.close();
		host.files.truncate(`${top}/f`, 2);
		const appended = host.files.append(`${top}/f`);
		appended.write(bytes("z"));
		appended.close();
		expect(host.files.read(`${top}/f`)).toEqual(bytes("abz"));
	});

	test("says nothing of what is missing, and names other refusals", () => {
		const {
			host: { files },
			top,
		} = make();
		put(files, `${top}/f`, "");
		files.makeDirectory(`${top}/d`);
		put(files, `${top}/d/inner`, "");
		for (const path of [`${top}/none`, `${top}/f/below`]) {
			expect([files.stat(path), files.lstat(path), files.read(path), files.list(path), files.realPath(path)]).toEqual(
				Array(5).fill(undefined),
			);
		}
		const refusals = [
			() => files.open(`${top}/none`),
			() => files.read(`${top}/d`),
			() => files.removeDirectory(`${top}/d`),
			() => files.makeDirectory(`${top}/f/x`),
			() => files.rename(`${top}/f`, `${top}/d`),
		];
		expect(refusals.map(errnoOf)).toEqual(["ENOENT", "EISDIR", "ENOTEMPTY", "ENOTDIR", "EISDIR"]);
	});

	test("renames over a file, follows links, and keeps names that are not UTF-8", () => {
		const {
			host: { files },
			top,
		} = make();
		put(files, `${top}/old`, "new");
		put(files, `${top}/caf\udce9`, "old");
		files.rename(`${top}/old`, `${top}/caf\udce9`);
		files.makeLink("caf\udce9", `${top}/link`);
		files.setPermissions(`${top}/link`, 0o755);
		expect(files.list(top || "/").sort((a, b) => (a.name < b.name ? -1 : 1))).toEqual([
			{ name: "caf\udce9", kind: "file" },
			{ name: "link", kind: "symlink" },
		]);
		expect(files.stat(`${top}/link`)).toMatchObject({ kind: "file", size: 3, permissions: 0o755 });
		expect([files.readLink(`${top}/link`), files.realPath(`${top}/link`)]).toEqual(["caf\udce9", `${top}/caf\udce9`]);
	});

	test("hashes and compresses as Node's own libraries do", () => {
		const { host } = make();
		const random = new Random(1);
		for (const size of [0, 1, 5000, 600_000]) {
			const data = random.bytes(size).map((byte) => byte & 7);
			for (const algorithm of ["sha1", "sha256"]) {
				const hash = host.createHash(algorithm);
				hash.update(data);
				expect(hash.hex()).toBe(createHash(algorithm).update(data).digest("hex"));
			}
			const pieces = [];
			new Deflater(host.zlib, 1, size, (piece) => pieces.push(piece.slice())).write(data, true);
			expect(inflateSync(Buffer.concat(pieces)).equals(data)).toBe(true);
			const inflate = (compressed, declared) => {
				let at = 0;
				const pull = () => {
					const piece = compressed.subarray(at, at + 1 + random.below(9000));
					at += piece.length;
					return piece;
				};
				return Buffer.from(new Inflater(host.zlib, pull).readExactly(declared));
			};
			const compressed = deflateSync(data);
			expect(inflate(compressed, size).equals(data)).toBe(true);
			expect(() => inflate(compressed.subarray(0, -1), size)).toThrow(/unexpected end/);
			expect(() => inflate(compressed, size + 1)).toThrow(/shorter/);
			if (size > 0) expect(() => inflate(compressed, size - 1)).toThrow(/past its declared size/);
		}
	});

	test("makes the commit that Git makes", () => {
		const { host, top } = make();
		const git = repository();
		const env = {
			...git.env,
			HOME: undefined,
			GIT_CONFIG_PARAMETERS: "'user.name'='Test' 'user.email'='test@example.com'",
		};
		const repo = init(host, `${top}/made`, { env });
		updateIndex(repo, [{ path: "file", id: hashObject(repo, "one\n", { write: true }) }], { add: true });
		const who = { name: "Test", email: "test@example.com", seconds: 1700000060, zone: "+0100" };
		updateRef(
			repo,
			"HEAD",
			commitTree(repo, writeTree(repo), { message: "save file\n", author: who, committer: who }),
			{ expected: null, message: "first" },
		);
		const reopened = openRepository(host, `${top}/made`, { env });
		expect(catFile(reopened, "HEAD").id).toBe(git.git("rev-parse", "HEAD"));
		expect(readReflog(reopened).map(({ message }) => message)).toEqual(["first"]);
	});
});
