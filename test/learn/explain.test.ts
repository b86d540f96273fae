import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { nodeHost } from "@gitplumb/core/node";
import { reportOf, runExplained } from "@gitplumb/learn/internal";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { background, until } from "../support/process.js";
import { PLUMB, repository } from "../support/sandbox.js";

/** The explanation of a plumbing command, without the marks and the spaces that line it up. */
async function told(box, ...args) {
	const events = [];
	await call(box, args, { run: (...given) => runExplained((event) => events.push(event), ...given) });
	return reportOf(events, { files: nodeHost().files, cwd: box.repo, format: "text" })
		.replace(/^ *# +/gm, "")
		.replace(/ +/g, " ");
}

const eventsIn = (text) =>
	text
		.trimEnd()
		.split("\n")
		.map((line) => JSON.parse(line));
const short = (box, name) => box.git("rev-parse", "--short=7", name);
const STATE = "git log -g --all --format='%H %gD %gs'; git ls-files --stage; git status --porcelain";

test("a name is resolved step by step", async () => {
	const box = repository("save dir/inner 1; git tag -a -m tag v1; git pack-refs; save file two");
	const [head, parent, tag] = ["HEAD", "HEAD~", "v1"].map((name) => short(box, name));
	expect(await told(box, "rev-parse", "HEAD~:dir/inner", "v1^{}", "main@{1}", "nothing")).toContain(
		[
			`resolved HEAD (in .git/HEAD) → refs/heads/main (in .git/refs/heads/main) → commit ${head}`,
			`HEAD~ is commit ${parent}: the first parent of ${head}`,
			`HEAD~:dir/inner is blob d00491f: the entry dir/inner in tree ${short(box, "HEAD~^{tree}")}`,
			"v1: there is no refs/v1",
			`v1 → refs/tags/v1 (in .git/packed-refs) → tag ${tag}`,
			`v1^{} is commit ${parent}: what the tag ${tag} names`,
			`main@{1} is commit ${parent}: where the reflog of refs/heads/main has it 1 move ago`,
			"nothing is nothing: no ref has this name",
		].join("\n"),
	);
});

test("an object is only hashed, is stored, or is already there", async () => {
	const box = repository("write new hello");
	const bytes = 'hashed "blob 6\\0" "hello\\n"\n';
	expect(await told(box, "hash-object", "new")).toContain(
		`${bytes}got blob ce01362: only hashed, not stored\nNo file was changed.`,
	);
	expect(await told(box, "hash-object", "-w", "new")).toContain(
		`${bytes}stored blob ce01362 in .git/objects/ce/013625030ba8dba906f756967f9e9ca394464a\n`,
	);
	expect(await told(box, "hash-object", "-w", "new")).toContain(`${bytes}found blob ce01362: it is already there`);
});

test("locks, index entries, refs and reflogs are told with their files", async () => {
	const box = repository("save gone 1; rm gone; write new hello; write file hello; chmod +x file");
	const [head, parent] = [short(box, "HEAD"), short(box, "HEAD~")];
	expect(await told(box, "update-index", "--add", "--remove", "file", "gone", "new")).toMatch(
		/locked with .git\/index.lock\n.*index changed file from 100644 5626abf to 100755 ce01362\nremoved gone\nadded new as 100644 ce01362\nwrote .git\/index: 2 entries/s,
	);
	expect(await told(box, "update-ref", "-m", "back", "HEAD", "HEAD~")).toContain(
		[
			"locked with .git/HEAD.lock, .git/refs/heads/main.lock",
			"followed HEAD (in .git/HEAD) → refs/heads/main",
			`moved refs/heads/main from ${head} to ${parent}, in .git/refs/heads/main`,
			'logged "back" in .git/logs/HEAD, .git/logs/refs/heads/main',
		].join("\n"),
	);
});

test("standard output and the exit status do not change", () => {
	const box = repository("printf 'a\\0\\377' >binary; git add binary; git config alias.seven '!echo out; exit 7'");
	for (const line of ["diff --cached --text --exit-code", "seven"]) {
		const { status, stdout } = box.plumb(...line.split(" "));
		expect(box.plumb("--explain", ...line.split(" ")), line).toMatchObject({
			status,
			stdout,
			stderr: expect.stringContaining("No file was changed."),
		});
	}
	expect(box.plumb("--explain", "sh", "-c", "plumb var GIT_EDITOR; exit 3").stderr).toContain(
		"1 call and exited with 3.\nplumb var GIT_EDITOR\n",
	);
	expect(box.plumb("--explain=xml", "status")).toMatchObject({ status: 129, stderr: expect.stringContaining("'xml'") });
});

test("the lines can be pasted, and then do what the script did", () => {
	const box = repository(
		"mkdir dir; for n in $(seq 40); do echo $n >dir/a-long-name-$n; done; write file two; cp -R . ../twin",
	);
	const message = "it's 100% \\n $(touch owned)\n\n-\x1b[31m é";
	for (const args of [
		["add", "dir"],
		["-c", "user.name=O'Ther", "commit", "-a", "-m", message],
	]) {
		const { stderr } = box.plumb("--explain", ...args);
		expect(stderr).not.toContain("\x1b");
		execFileSync(PLUMB, ["sh", "-ec", Buffer.from(stderr, "latin1").toString()], {
			cwd: join(box.home, "twin"),
			env: { ...box.env, TMPDIR: box.home, PLUMB_SHELL: "bash" },
		});
	}
	expect(box.git("log", "-1", "--format=%cn")).toBe("O'Ther");
	expect(box.sh(`cd ../twin; ${STATE}`)).toBe(box.sh(STATE));
});

test("a commit of many files fits on a screen", () => {
	const box = repository("for n in $(seq 30); do mkdir $n; for m in 1 2 3; do echo $n$m >$n/$m; done; done; git add .");
	const { stderr } = box.plumb("--explain", "commit", "-m", "many");
	expect(stderr).toMatch(
		/^plumb write-tree\n.*31 trees stored.*plumb commit-tree .*^plumb update-ref .*created 32 loose objects/ms,
	);
	expect(stderr.split("\n").length).toBeLessThanOrEqual(36);
});

test("JSON has one event a line, the same with and without the server, and its bytes hash to the id", () => {
	const [served, spawned] = ["1", "0"].map((PLUMB_SERVER) => {
		const box = repository("write new two", { PLUMB_SERVER });
		return eventsIn(box.plumb("--explain=json", "add", "new").stderr);
	});
	const outline = (events) =>
		events.flatMap(({ event, call, args, id }) => (event === "file" ? [] : `${event} ${call} ${args?.[0] ?? id}`));
	expect(outline(served)).toEqual(outline(spawned));
	const { id, type, size, content } = served.find(({ event }) => event === "object");
	expect(createHash("sha1").update(`${type} ${size}\0`).update(content, "hex").digest("hex")).toBe(id);
});

test("control characters and passwords do not reach the terminal", async () => {
	const name = "a\x1b]0;title\x07\u009b\u202e\r";
	const box = repository();
	box.run("sh", ["-c", 'printf %s "$0" >"$0"', name]);
	const text = await told(box, "update-index", "--add", name);
	expect(text).toContain("added a\\x1b]0;title\\x07\\xc2\\x9b\\xe2\\x80\\xae\\r as");
	expect(text).not.toMatch(/[^\n -~→…]/);
	expect(await told(box, "config", "set", "remote.origin.url", "https://me:hunter2@example.com/x")).toContain(
		"https://<redacted>@example.com/x",
	);
});

test("a command that a signal ends is still explained, and leaves nothing behind", async () => {
	const box = repository(
		"mkdir ../tmp; write file two; write .git/hooks/pre-commit '#!/bin/sh' ': >../started; exec sleep 60'; chmod +x .git/hooks/*-commit",
	);
	const run = background(box, PLUMB, ["--explain", "commit", "-a", "-m", "never"], { TMPDIR: join(box.home, "tmp") });
	await until(() => existsSync(join(box.home, "started")));
	process.kill(-run.child.pid, "SIGINT");
	expect(await run.ended).toBe("SIGINT");
	expect(run.stderr).toMatch(/stored +blob f719efd.*In all: created 1 loose object\n$/s);
	expect(readdirSync(join(box.home, "tmp"))).toEqual([]);
});
