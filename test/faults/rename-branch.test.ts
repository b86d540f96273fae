/** A rename takes several steps. The disk fails at each host call in turn, and the branch has to survive whole. */

import { cpSync, rmSync } from "node:fs";
import { openRepository } from "@gitplumb/core";
import { FileError } from "@gitplumb/core/internal";
import { nodeHost } from "@gitplumb/core/node";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { repository, Sandbox } from "../support/sandbox.js";

/** Only the calls that change something are counted. */
function hostFailingAt(number) {
	const host = nodeHost();
	const counter = { calls: 0 };
	const files = { ...host.files };
	for (const name of ["create", "append", "rename", "remove", "makeDirectory"]) {
		files[name] = (...args) => {
			if (++counter.calls === number) throw new FileError("ENOSPC", name, args[0]);
			return host.files[name](...args);
		};
	}
	return { counter, host: { ...host, files } };
}

function snapshot(box) {
	const { refs, config } = openRepository(nodeHost(), box.repo, { env: box.env });
	return {
		refs: refs.list().map(({ name, id }) => ({ name, id, log: refs.readLog(name) })),
		heads: ["HEAD", "worktrees/linked/HEAD"].map((name) => ({ ...refs.resolve(name), log: refs.readLog(name) })),
		config: config.entries.map(({ key, value }) => `${key}=${value}`),
	};
}

const STORES = {
	files: () =>
		repository(
			"git branch taken; save file 2; git pack-refs --all; git worktree add -qf ../linked main; rm -r .git/hooks",
		),
	reftable() {
		const box = new Sandbox();
		box.sh(`plumb init -q --ref-format=reftable; tree=$(plumb write-tree)
			plumb update-ref -m one refs/heads/taken $(plumb commit-tree -m 1 $tree)
			plumb update-ref -m two HEAD $(plumb commit-tree -m 2 $tree)`);
		return box;
	},
};

test.each([
	["files", "--force main taken"],
	["files", "main main/inner"],
	["reftable", "--force main taken"],
])("in %s, rename-branch %s happens whole or not at all", async (store, line) => {
	const box = STORES[store]();
	const args = ["rename-branch", ...line.split(" ")];
	await call(box, ["config", "branch.main.description", "kept"]);
	const [gitDir, saved] = [`${box.repo}/.git`, `${box.home}/saved`];
	cpSync(gitDir, saved, { recursive: true });
	const before = snapshot(box);
	const unfailing = hostFailingAt(0);
	expect(await call(box, args, { host: unfailing.host })).toMatchObject({ status: 0, stderr: "" });
	const after = snapshot(box);
	expect(after.heads[0].name).toBe(`refs/heads/${args.at(-1)}`);

	for (let number = 1; number <= unfailing.counter.calls; number++) {
		rmSync(gitDir, { recursive: true });
		cpSync(saved, gitDir, { recursive: true });
		const { status, stderr } = await call(box, args, { host: hostFailingAt(number).host });
		expect(snapshot(box), `call ${number}: ${stderr}`).toEqual(status === 0 ? after : before);
	}
});
