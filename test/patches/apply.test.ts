import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openRepository } from "@gitplumb/core";
import { FileError } from "@gitplumb/core/internal";
import { nodeHost } from "@gitplumb/core/node";
import { expect, test } from "vitest";
import { apply } from "../../packages/merge/src/apply/index.js";
import { call } from "../support/in-process.js";
import { repository } from "../support/sandbox.js";
import { compare, filesIn, removeFiles } from "./compare.js";

const reset = (box) => {
	removeFiles(box);
	box.git("reset", "-q", "--hard");
};

/** A repository, and a patch for it that has every kind of change. */
function everyKind() {
	const box = repository(`
		seq 300 | tr 5 '\\0' >binary; printf 'a\\r\\nb\\r\\n' >dos; printf 'caf\\351' >latin; ln -s file link; write dir/x 1; write to-dir 1
		seq 20 >old; git add .; git commit -q -m more
		echo more >>binary; printf 'a\\r\\nc\\r\\n' >dos; printf 'th\\351' >latin; rm -r link dir to-dir; write link 1; write dir 2
		write to-dir/y 1; git mv old 'new é'; chmod +x file; : >empty; git add -A; git diff --cached --binary >../patch`);
	return [box, readFileSync(join(box.home, "patch"))];
}

const creation = (path, mode = "100644", text = "x") =>
	`diff --git a/${path} b/${path}\nnew file mode ${mode}\n--- /dev/null\n+++ b/${path}\n@@ -0,0 +1 @@\n+${text}\n\\ No newline at end of file\n`;

test("every kind of change is made, and taken back", async () => {
	const [box, input] = everyKind();
	for (const options of [[], ["--index"], ["--cached"], ["--include=d*s", "--exclude=*"], ["--numstat", "-z"]])
		await compare(box, ["apply", ...options], { input, prepare: reset });
	reset(box);
	const before = filesIn(box);
	expect((await call(box, ["apply", "--index"], { input })).status).toBe(0);
	expect((await call(box, ["apply", "--index", "-R"], { input })).status).toBe(0);
	expect([filesIn(box), box.git("status", "--porcelain")]).toEqual([before, ""]);
});

test("--3way leaves a conflict in the index, and the function says so", async () => {
	const box = repository("write file two; git diff >../patch; git checkout -q .; save file three");
	const input = readFileSync(join(box.home, "patch"));
	await compare(box, ["apply", "--3way"], { input, prepare: reset });
	reset(box);
	const repo = openRepository(nodeHost(), box.repo, { env: box.env, notify() {} });
	expect(() => apply(repo, input)).toThrow("the patch does not apply");
	expect(apply(repo, input, { threeWay: true })).toEqual([{ path: "file", outcome: "conflict" }]);
});

test.each([
	["up", creation("../outside")],
	["into .git", creation(".GIT/outside")],
	["through a link", creation("up/outside")],
	["through a link that it makes", creation("fresh", "120000", "..") + creation("fresh/outside")],
])("a patch that reaches %s changes nothing", async (_, patch) => {
	const box = repository("ln -s .. up");
	const { status, stderr } = await call(box, ["apply"], { input: creation("harmless") + patch });
	expect([status > 0, stderr]).toEqual([true, expect.stringMatching(/invalid path|beyond a symbolic link/)]);
	for (const path of ["repo/harmless", "repo/fresh", "repo/.GIT", "outside"])
		expect(existsSync(join(box.home, path))).toBe(false);
});

test("wherever the disk fails, a patch is applied whole or not at all", async () => {
	const [box, input] = everyKind();
	const state = () => [filesIn(box), readFileSync(join(box.repo, ".git/index"), "latin1")];
	reset(box);
	const before = state();
	for (let failing = 1; ; failing++) {
		const host = nodeHost();
		let calls = 0;
		const guarded =
			(name) =>
			(...args) => {
				if (!args.at(0).includes("/objects/") && ++calls === failing) throw new FileError("ENOSPC", name, "a file");
				return host.files[name](...args);
			};
		const writers = ["create", "rename", "makeDirectory", "makeLink"].map((name) => [name, guarded(name)]);
		const files = { ...host.files, ...Object.fromEntries(writers) };
		const { status } = await call(box, ["apply", "--index"], { input, host: { ...host, files } });
		if (status === 0) {
			expect([failing > calls, calls > 20, box.git("diff", "--cached", "--binary")]).toEqual([
				true,
				true,
				input.toString("latin1").slice(0, -1),
			]);
			break;
		}
		expect(state(), `call ${failing}`).toEqual(before);
	}
});
