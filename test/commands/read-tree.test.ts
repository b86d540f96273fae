import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { readTree } from "@gitplumb/worktree/read-tree";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { snapshot } from "../support/dirty-trees.js";
import { call } from "../support/in-process.js";
import { GIT, PLUMB, repository } from "../support/sandbox.js";

const TOPIC = "git checkout -qb topic; save file two; save dir/new 1; git checkout -q main";

sameAsGit(
	"read-tree: plain reads, prefixes and other index files",
	`${TOPIC}
	te read-tree topic; look git ls-files -s; look git diff-files --name-only; te read-tree --empty; te read-tree
	GIT_INDEX_FILE=$HOME/other te read-tree topic; GIT_INDEX_FILE=$HOME/other look git write-tree
	echo damaged >.git/index; te read-tree main; git update-index --refresh
	te read-tree -m --index-output=.git/next topic; GIT_INDEX_FILE=.git/next look git ls-files; look git ls-files
	te read-tree -n -m -u main topic; te read-tree --prefix=copy -u topic; t read-tree --prefix=copy/ topic
	(cd copy && te read-tree --prefix= topic:dir); look git write-tree
	`,
);

sameAsGit(
	"read-tree: bad input and refusals",
	`${TOPIC}
	te read-tree nothing; t read-tree main:file; te read-tree -u main; te read-tree -m; te read-tree -m --reset main
	te read-tree -m -u -i main; te read-tree --empty main; t read-tree --prefix=/x main
	write file mine; te read-tree -m -u main topic; te read-tree -q -m -u main topic
	git add file; te read-tree -m -u main topic; git reset -q --hard
	touch -t 200101010000 file; te read-tree -m -u main topic; git update-index --refresh
	write dir/new mine; te read-tree -m -u main topic
	: >.git/index.lock; t read-tree --reset -u topic; rm .git/index.lock
	`,
);

sameAsGit(
	"read-tree: attributes come from the tree that is checked out",
	`
	git config filter.up.smudge 'tr a-z A-Z'; git config filter.up.clean 'tr A-Z a-z'
	git checkout -qb topic; write .gitattributes '*.txt eol=crlf' '*.up filter=up' '*.id ident'
	write '!first.txt' a b; write a.up abc; write a.id '$Id$'; head -c 9000000 /dev/zero >large; git add . 2>/dev/null; git commit -qm all; git checkout -q main
	te read-tree -m -u main topic; look cat '!first.txt' a.up a.id; look git diff-files
	`,
);

sameAsGit(
	"read-tree: submodules, and the current directory",
	`
	git checkout -qb topic; git update-index --add --cacheinfo "160000,$(git rev-parse HEAD),module"; save deep/er/file 1
	git checkout -qb flat; git rm -qr deep; save deep 1; git checkout -q main
	te read-tree -m -u main topic; look ls -d module; write module/mine 1
	(cd deep && te read-tree -m -u topic flat; cd er; te read-tree -m -u topic main); look ls -R deep module
	`,
);

sameAsGit(
	"read-tree: split and sparse indexes stay so",
	`
	save in/a 1; save out/b 1; git checkout -qb topic; save out/c 2; save in/d 2; save far/away/e 3; git checkout -q main
	git update-index --split-index; te read-tree -m -u main topic; look test -n "$(git rev-parse --shared-index-path | cut -c1)"
	git update-index --no-split-index; git reset -q --hard; git sparse-checkout set --cone --sparse-index in
	te read-tree -m -u main topic; look grep -c sdir .git/index; look git ls-files --sparse -t; look git write-tree
	`,
);

/** Stores a tree with the entries just as they are given. */
function rawTree(sandbox, ...entries) {
	const input = Buffer.concat(
		entries.flatMap(([mode, name, id]) => [Buffer.from(`${mode} ${name}\0`), Buffer.from(id, "hex")]),
	);
	return sandbox.run(GIT, ["hash-object", "-w", "-t", "tree", "--literally", "--stdin"], { input }).stdout.trim();
}

test("read-tree refuses a tree that leads into .git or out of the work tree", async () => {
	const sandbox = repository("mkdir ../outside; git config core.protectHFS true");
	const link = sandbox.sh("printf ../outside | git hash-object -w --stdin");
	const inner = rawTree(sandbox, ["100644", "planted", link]);
	const names = [
		"..",
		".",
		".git",
		".GIT",
		".git. ",
		"git~1",
		".git::$INDEX_ALLOCATION",
		".g\u200cit",
		"a\\.git",
		"../outside",
	];
	const trees = [
		...names.map((name) => rawTree(sandbox, ["40000", name, inner])),
		rawTree(sandbox, ["40000", "deep", rawTree(sandbox, ["40000", ".git", inner])]),
		rawTree(sandbox, ["120000", "twin", link], ["40000", "twin", inner]),
		rawTree(sandbox, ["120000", ".gitmodules", link]),
	];
	const before = snapshot(sandbox);
	for (const tree of trees) {
		const result = await call(sandbox, ["read-tree", "--reset", "-u", tree]);
		expect(result).toMatchObject({ status: 128, stderr: expect.stringMatching(/invalid/) });
		expect(snapshot(sandbox)).toEqual(before);
	}
	expect(sandbox.sh('find "$HOME" -name planted -o -name "*.lock"')).toBe("");
});

test("read-tree neither writes nor removes through a link that stands for a directory", async () => {
	const sandbox = repository(
		`${TOPIC}; git checkout -q topic; rm -r dir; write ../outside/new precious; ln -s ../outside dir`,
	);
	expect((await call(sandbox, ["read-tree", "--reset", "-u", "main"])).status).toBe(0);
	expect((await call(sandbox, ["read-tree", "-m", "-u", "main", "topic"])).stderr).toContain(
		"'dir' would be overwritten",
	);
	expect((await call(sandbox, ["read-tree", "--reset", "-u", "topic"])).status).toBe(0);
	expect(sandbox.sh("cat ../outside/new dir/new")).toBe("precious\n1");
});

test.each([
	["a staged file below what becomes a file", "save dir 1", "write dir/mine 1; git add dir", "dir/mine"],
	["a staged file in place of a directory", "save dir/new 1", "write dir 1; git add dir; rm dir", "dir"],
	[
		"a submodule in place of a file",
		"save dir 1",
		"(git init -q dir && cd dir && save x 1); git add dir 2>&1; git commit -qm module",
		"dir",
	],
	[
		"a blob that is missing",
		"save new 1; save file 2",
		"rm -f .git/objects/$(git rev-parse topic:new | sed 's|..|&/|')",
		"new",
	],
])("read-tree changes nothing for %s", async (_, onTopic, local, path) => {
	const sandbox = repository(`git checkout -qb topic; ${onTopic}; git checkout -q main; ${local}`);
	const before = snapshot(sandbox);
	const result = await call(sandbox, ["read-tree", "-m", "-u", "main", "topic"]);
	expect(result).toMatchObject({ status: 128, stderr: expect.stringContaining(path) });
	expect(snapshot(sandbox)).toEqual(before);
});

test("read-tree keeps the old file and the index when a required filter fails", async () => {
	const sandbox = repository(`${TOPIC}; write .git/info/attributes 'file filter=bad'
		git config filter.bad.clean cat; git config filter.bad.smudge false; git config filter.bad.required true`);
	expect((await call(sandbox, ["read-tree", "-m", "-u", "main", "topic"])).stderr).toContain(
		"smudge filter bad failed",
	);
	expect(sandbox.sh("cat file; git diff-index --cached main; find .git -name '*.lock'")).toBe("one");
});

test("read-tree leaves the index as it was, and no lock, when it is interrupted", async () => {
	const sandbox = repository(`${TOPIC}; write .git/info/attributes 'dir/new filter=slow'
		git config filter.slow.smudge ': >../started; until test -e ../go; do sleep 0.05; done; cat'`);
	const before = readFileSync(join(sandbox.repo, ".git/index"));
	const child = spawn(PLUMB, ["read-tree", "-m", "-u", "main", "topic"], { cwd: sandbox.repo, env: sandbox.env });
	const ended = once(child, "exit");
	while (!existsSync(join(sandbox.home, "started"))) await setTimeout(10);
	child.kill("SIGINT");
	await setTimeout(50);
	writeFileSync(join(sandbox.home, "go"), "");
	expect(await ended).toEqual([null, "SIGINT"]);
	expect(readFileSync(join(sandbox.repo, ".git/index"))).toEqual(before);
	expect(readdirSync(join(sandbox.repo, ".git"))).not.toContain("index.lock");
});

test("readTree moves between trees, and fails with a code of its own", () => {
	const sandbox = repository(`${TOPIC}; write file mine`);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const refusal = expect.objectContaining({ code: "WOULD_LOSE_WORK" });
	expect(() => readTree(repo, ["main", "topic"], { merge: true, update: true })).toThrow(refusal);
	readTree(repo, ["topic"], { reset: true, update: true });
	expect(sandbox.sh("git diff-index topic; cat file")).toBe("two");
	// The tree cache is complete, so Git has nothing to add to it.
	const index = readFileSync(join(sandbox.repo, ".git/index"));
	expect(sandbox.git("write-tree")).toBe(sandbox.git("rev-parse", "topic^{tree}"));
	expect(readFileSync(join(sandbox.repo, ".git/index"))).toEqual(index);
});
