/** The hazards of the command server. Each script has to give the same result with and without it. */

import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Duplex } from "node:stream";
import { describe, expect, test } from "vitest";
import { Channel } from "../packages/plumb/src/server/channel.js";
import { background, until } from "./support/process.js";
import { PLUMB, repository } from "./support/sandbox.js";

const HAZARDS = {
	"plumb at both ends of a pipe, and in background jobs": `
		plumb ls-tree -r HEAD | plumb update-index --index-info; plumb cat-file blob :large | plumb hash-object --stdin
		for n in 1 2 3 4; do plumb cat-file blob :large | cksum >../job$n & done; wait; cat ../job?`,
	"binary and large output, and a reader that is slow": String.raw`
		id=$(printf 'a\000\377\\c%%s\047\n\n' | plumb hash-object -w --stdin); plumb cat-file blob $id | od -c
		plumb cat-file blob :large | { plumb rev-parse HEAD; cksum; }`,
	"a request that arrives in many pieces": String.raw`
		export LARGE="$(seq 15000 | tr '\n' ' ')"; plumb rev-parse --sq-quote $(seq 20000 | sed 's/$/é€/') '' | cksum; plumb rev-parse HEAD`,
	"a loop whose input the calls must not eat":
		'printf "HEAD\\n:file\\n" | while read -r name; do plumb cat-file -t "$name"; done',
	"an environment, directory and umask that change": String.raw`
		GIT_AUTHOR_NAME="it's \"\$x\" é" plumb var GIT_AUTHOR_IDENT; plumb var GIT_AUTHOR_IDENT
		export GIT_EDITOR="$(printf 'two\nexport A=b \351\\')"; plumb var GIT_EDITOR; GIT_EDITOR=other; plumb var GIT_EDITOR
		(mkdir -p sub && cd sub && plumb rev-parse --show-prefix); plumb -C sub -c a.b=c config a.b
		(umask 077; plumb update-ref refs/private HEAD); plumb update-ref refs/public HEAD; stat -c %a .git/refs/private .git/refs/public`,
	"a repository that another process changes":
		'plumb rev-parse HEAD; "$ORACLE" commit -q --allow-empty -m more; "$ORACLE" gc -q; "$ORACLE" config a.b c; plumb cat-file -p HEAD; plumb config a.b',
	"statuses, and both outputs in their order":
		"plumb rev-parse -q --verify none; echo $?; plumb update-index --add .git/x 2>&1; plumb cat-file --oops 2>/dev/null; echo $?; (set -e; plumb rev-parse -q --verify none || echo survived)",
	"a conversation, and output without end": `
		mkfifo ../ask ../answer; plumb cat-file --batch-check <../ask >../answer &
		exec 3>../ask 4<../answer; echo HEAD >&3; read -r line <&4; echo "$line"; plumb rev-parse HEAD; exec 3>&-; wait
		yes HEAD | plumb cat-file --batch | head -n1; plumb log -p | head -n1`,
	"files that only the caller has":
		"echo text | plumb hash-object /dev/stdin; mkfifo ../fifo; plumb cat-file blob :file >../fifo & plumb hash-object ../fifo",
	"a named pipe for --output":
		"mkfifo ../fifo; plumb diff-tree --root --output=../fifo HEAD & sleep 0.2; plumb rev-parse HEAD; cat ../fifo",
	"porcelain that calls porcelain":
		"echo 2 >file; plumb add file && plumb commit -m inner | plumb hash-object --stdin; plumb log -1 --format=%s",
	"a script that takes the descriptors":
		"exec 9>../lock; flock 9; plumb rev-parse HEAD; exec 8>../taken; plumb rev-parse HEAD; exec 7<&-; plumb rev-parse HEAD; cat ../taken",
	"a script that writes to descriptor 7": `
		if test -S /dev/fd/7; then printf xxxxxxxx >&7; fi
		for n in 1 2 3 4 5 6; do (for i in $(seq 4); do plumb rev-parse --sq-quote $n $i; done >../job$n) & done; wait; cat ../job?`,
	"a caller that dies with the token":
		"if test -S /dev/fd/7; then (printf w >&7; read -r token <&7); fi; plumb rev-parse HEAD; plumb cat-file -t HEAD",
	"a hook, which has its caller's streams and not the sockets": String.raw`
		printf '#!/bin/sh\necho said; test -S /dev/fd/7 || test -S /dev/fd/8 || plumb rev-parse HEAD\n' >.git/hooks/post-commit; chmod +x .git/hooks/post-commit
		plumb hook run post-commit 2>../heard; echo quiet; cat ../heard; echo HEAD | xargs plumb cat-file -t`,
};

function outcome(script, env) {
	const box = repository('save large "$(seq 30000)"', env);
	const { status, stdout, stderr } = box.plumb("sh", "-c", script);
	return { status, stdout, stderr };
}

describe.each(Object.entries(HAZARDS))("%s", (_, script) => {
	test("gives the same as processes do", () => {
		const expected = outcome(script, { PLUMB_SERVER: "0" });
		expect(expected).toMatchObject({ status: 0, stdout: expect.stringMatching(/./), stderr: "" });
		expect(outcome(script, { PLUMB_SERVER: "1" })).toEqual(expected);
	});
});

test("served calls start no process", () => {
	const box = repository("", { PLUMB_SERVER: "1" });
	box.sh(`write ../count.cjs 'require("fs").appendFileSync(process.env.HOME + "/starts", ".")'`);
	const script =
		"plumb rev-parse HEAD; echo x | plumb hash-object -w --stdin; plumb cat-file -p HEAD; echo 2 >file; plumb commit -am two; plumb log";
	expect(
		box.run(PLUMB, ["sh", "-ec", script], { env: { NODE_OPTIONS: `--require ${box.home}/count.cjs` } }).status,
	).toBe(0);
	expect(box.sh("cat ../starts")).toBe(".");
});

test("a script from a file or standard input gets its arguments and gives its status", () => {
	const box = repository(`write script 'echo "$0 $1"; plumb cat-file -t HEAD; exit 7'`);
	expect(box.plumb("sh", "script", "a b")).toMatchObject({ status: 7, stdout: "script a b\ncommit\n" });
	expect(box.run(PLUMB, ["sh"], { input: "plumb cat-file -t HEAD\n" })).toMatchObject({
		status: 0,
		stdout: "commit\n",
	});
	expect(box.plumb("sh", "missing")).toMatchObject({ status: 128, stderr: expect.stringContaining("missing") });
});

test.each(["0", "1"])(
	"Ctrl-C during a call leaves no lock and no scratch files, with PLUMB_SERVER=%s",
	async (setting) => {
		const box = repository("truncate -s 8G huge; mkdir ../scratch");
		const run = background(box, PLUMB, ["sh", "-c", "plumb update-index --add huge; echo went on"], {
			PLUMB_SERVER: setting,
			TMPDIR: join(box.home, "scratch"),
		});
		await until(() => existsSync(join(box.repo, ".git/index.lock")));
		process.kill(-run.child.pid, "SIGINT");
		expect([await run.ended, run.stdout]).toEqual(["SIGINT", ""]);
		expect(box.sh("git ls-files; find .git -name '*.lock'")).toBe("file");
		expect(readdirSync(join(box.home, "scratch"))).toEqual([]);
	},
);

test("a background job goes on after the shell has ended", async () => {
	const box = repository();
	box.plumb("sh", "-c", "{ sleep 0.5; plumb cat-file -t HEAD >../late; mv ../late ../done; } >/dev/null 2>&1 &");
	await until(() => existsSync(join(box.home, "done")));
	expect(box.sh("cat ../done")).toBe("commit");
});

test.each([
	["its handle", (socket) => socket],
	["a stream without one", (socket) => Duplex.from({ readable: socket, writable: socket })],
])("a channel on %s keeps the order of more than a socket holds", async (_, wrap) => {
	const child = spawn("sh", ["-c", "cat <&3 >&3"], { stdio: ["ignore", "ignore", "inherit", "pipe"] });
	const heard = [];
	const channel = new Channel(wrap(child.stdio[3]), (bytes) => heard.push(Buffer.from(bytes)));
	const pieces = [1, 3_000_000, 2, 70_000, 3].map((size, i) => Buffer.alloc(size, `${i}abcdef`));
	for (const piece of pieces) channel.send(piece);
	channel.end();
	channel.send(Buffer.from("too late"));
	await channel.closed;
	expect(Buffer.concat(heard).equals(Buffer.concat(pieces))).toBe(true);
});
