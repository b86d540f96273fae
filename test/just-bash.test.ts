/** The everyday paths under just-bash, the shell that a browser can run. */

import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
	Bash,
	bytesOutput,
	defineCommand,
	latin1FromBytes,
	MountableFs,
	ReadWriteFs,
	unsafeBytesFromLatin1,
} from "just-bash";
import { expect, test } from "vitest";
import { call } from "./support/in-process.js";
import { GIT, ROOT, repository } from "./support/sandbox.js";

const SCRIPTS = join(ROOT, "packages/porcelain/scripts");

const DAY = [
	["write a 1; write 'dir/b c' 2; write é 3", "add", "."],
	["", "commit", "-m", "it's $(text)"],
	["write a 2", "diff"],
	["", "commit", "-am", "second"],
	["", "switch", "-c", "topic"],
	["", "mv", "a", "moved"],
	["", "rm", "dir/b c"],
	["", "commit", "--amend", "-m", "amended"],
	["", "tag", "-a", "-m", "note", "v1"],
	["", "checkout", "main"],
	["", "branch", "-v"],
	["", "branch", "-d", "topic"],
	["", "branch", "-D", "topic"],
	["write a changed; write junk 1", "restore", "a"],
	["", "clean", "-f"],
	["", "reset", "--hard", "HEAD~"],
	["", "commit", "-m", "nothing"],
	["", "log", "--all", "--graph", "--oneline"],
	["", "show", "v1"],
	["", "cherry-pick", "-x", "v1"],
	["", "revert", "--no-edit", "HEAD"],
	["", "rebase", "--signoff", "--onto", "v1", "HEAD~"],
	["", "merge", "v1"],
	["git checkout -qb side; save file side; save new 1; git checkout -q main; save file main", "merge", "side"],
	["", "merge", "--abort"],
	["", "merge", "-X", "theirs", "--log", "side"],
];

async function underJustBash(box, [name, ...args]) {
	const plumb = defineCommand("plumb", async (words, { cwd, exportedEnv, stdin }) => {
		const input = Buffer.from(latin1FromBytes(stdin), "latin1");
		const { status, stdout, stderr } = await call({ repo: cwd, env: exportedEnv }, words, { input });
		return { ...bytesOutput(unsafeBytesFromLatin1(stdout)), stderr, exitCode: status };
	});
	const mounts = [box.home, SCRIPTS].map((root) => ({ mountPoint: root, filesystem: new ReadWriteFs({ root }) }));
	const env = {
		...box.env,
		PATH: "/usr/bin:/bin",
		PLUMB_NO_TRAPS: "1",
		PLUMB_LIB: `${SCRIPTS}/lib`,
		PLUMB_SCRATCH: mkdtempSync(join(box.home, "scratch-")),
	};
	const bash = new Bash({ fs: new MountableFs({ mounts }), cwd: box.repo, env, customCommands: [plumb] });
	const words = args.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
	const result = await bash.exec(`set -- ${words}\n${readFileSync(join(SCRIPTS, `${name}.sh`), "utf8")}`, {
		rawScript: true,
	});
	await call(box, ["hold-index", "drop", `${env.PLUMB_SCRATCH}/index-receipt`]);
	return result;
}

test("a day's work gives what it gives with Git", async () => {
	const [theirs, ours] = [repository(), repository()];
	for (const [setup, ...args] of DAY) {
		for (const box of [theirs, ours]) box.sh(setup);
		const expected = theirs.run(GIT, args);
		const { exitCode, stdout, stderr } = await underJustBash(ours, args);
		expect({ exitCode, stdout }, `${args.join(" ")}: ${stderr}`).toEqual({
			exitCode: expected.status,
			stdout: expected.stdout.replace('"git ', '"plumb '),
		});
		const state = "git ls-files -s; git for-each-ref; git status -sb; git reflog";
		expect(ours.sh(state), args.join(" ")).toBe(theirs.sh(state));
	}
});
