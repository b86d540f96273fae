/** Each writing command is run again and again, with the disk failing at one host call after another. */

import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { FileError } from "@gitplumb/core/internal";
import { nodeHost } from "@gitplumb/core/node";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { repository } from "../support/sandbox.js";

/** Fails the call with that number. A write takes half of its data first, as on a full disk. */
function hostFailingAt(number, onCall = () => {}) {
	const host = nodeHost();
	const counter = { calls: 0, renames: 0 };
	const guarded = (object) =>
		Object.fromEntries(
			Object.entries(object).map(([name, method]) => [
				name,
				(...args) => {
					onCall(name);
					if (++counter.calls === number) {
						if (name === "write") method(args[0].subarray(0, args[0].length >> 1));
						if (name === "close") method();
						throw new FileError("ENOSPC", name, "a file");
					}
					const result = method(...args);
					if (/^(rename|remove)$/.test(name) && !/objects|logs.*deep|\.lock$|\.new$|\.temp\./.test(args.at(-1)))
						counter.renames++;
					return /^(open|create|append)$/.test(name) ? guarded(result) : result;
				},
			]),
		);
	return { counter, host: { ...host, files: guarded(host.files) } };
}

/** The refs, logs, index and config, by path. */
function snapshot(gitDir) {
	const files = readdirSync(gitDir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
	const paths = files.map((entry) => relative(gitDir, join(entry.parentPath, entry.name)));
	return Object.fromEntries(
		paths
			.filter((path) => !/^objects\/(..\/[\da-f]+$|pack)/.test(path))
			.map((path) => [path, readFileSync(join(gitDir, path), "latin1")]),
	);
}

const TRANSACTION =
	"update HEAD HEAD~\ncreate refs/heads/new/deep HEAD\ndelete refs/heads/packed\ndelete refs/heads/loose\n";

const JOBS = [
	["hash-object -w new"],
	["update-index --add new --force-remove file"],
	["write-tree"],
	["commit-tree -m x HEAD^{tree}"],
	["update-ref -m back HEAD HEAD~"],
	["update-ref -d refs/heads/packed"],
	["update-ref --stdin", TRANSACTION],
	["symbolic-ref -m over HEAD refs/heads/loose"],
	["reflog delete --updateref main@{0}"],
	["reflog expire --expire=all main"],
	["config user.name Other"],
];

function prepare() {
	const box = repository(
		"save file 2; git branch packed; git pack-refs --all; git branch loose; write new 3; write dir/staged 1; touch -d @1 file dir/staged; git add file dir; rm -r .git/hooks",
	);
	const [gitDir, saved] = [join(box.repo, ".git"), join(box.home, "saved")];
	cpSync(gitDir, saved, { recursive: true, preserveTimestamps: true });
	const restore = () => {
		rmSync(gitDir, { recursive: true });
		cpSync(saved, gitDir, { recursive: true, preserveTimestamps: true });
	};
	return { box, gitDir, restore };
}

test.each(JOBS)("%s leaves each file wholly old or wholly new", async (line, input) => {
	const { box, gitDir, restore } = prepare();
	const args = line.split(" ");
	const before = snapshot(gitDir);
	const unfailing = hostFailingAt(0);
	expect((await call(box, args, { input, host: unfailing.host })).status).toBe(0);
	const after = snapshot(gitDir);

	for (let number = 1; number <= unfailing.counter.calls; number++) {
		restore();
		const { host, counter } = hostFailingAt(number);
		const { status, stderr } = await call(box, args, { input, host });
		const now = snapshot(gitDir);
		const note = `call ${number}: ${stderr}`;
		for (const path of new Set([...Object.keys(now), ...Object.keys(before)]))
			expect([before[path], after[path]], `${path} after ${note}`).toContain(now[path]);
		if (status === 0) expect(now, note).toEqual(after);
		else {
			expect(stderr, note).toContain("No space left on device");
			if (counter.renames === 0) expect(now, note).toEqual(before);
			else expect(stderr, note).toMatch(/already applied: \S/);
		}
	}
});

test.each(JOBS)("%s can be killed between any two changes", async (line, input) => {
	const { box, gitDir } = prepare();
	const moments = [];
	let hasChanged = false;
	// What a kill leaves is what is on the disk at that moment.
	const { host } = hostFailingAt(0, (name) => {
		if (hasChanged) cpSync(gitDir, join(box.home, `moment-${moments.push(name)}`), { recursive: true });
		hasChanged = /^(write|rename|remove|append)$/.test(name);
	});
	await call(box, line.split(" "), { input, host });
	expect(moments.length).toBeGreaterThan(0);
	for (const number of moments.keys()) box.git(`--git-dir=../moment-${number + 1}`, "fsck");
});

test("a reftable transaction is applied whole or not at all", async () => {
	const box = repository();
	const gitDir = join(box.repo, ".git");
	const start = async () => {
		rmSync(gitDir, { recursive: true });
		await call(box, ["init", "--ref-format=reftable"]);
		const tree = (await call(box, ["write-tree"])).stdout.trim();
		await call(box, ["update-ref", "HEAD", (await call(box, ["commit-tree", "-m", "x", tree])).stdout.trim()]);
	};
	for (let number = 1, calls = 1; number <= calls; number++) {
		await start();
		const { host, counter } = hostFailingAt(number);
		const { status } = await call(box, ["update-ref", "--stdin"], {
			input: "create refs/heads/a HEAD\ncreate refs/heads/b HEAD\n",
			host,
		});
		calls = status === 0 ? counter.calls : number + 1;
		expect((await call(box, ["rev-parse", "--symbolic", "--branches"])).stdout, `call ${number}`).toBe(
			status === 0 ? "a\nb\nmain\n" : "main\n",
		);
		expect(Object.keys(snapshot(gitDir)).filter((path) => /lock|temp/.test(path))).toEqual([]);
	}
});
