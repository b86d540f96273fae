/** `ls-remote`, `fetch-pack`, `send-pack` and `credential`, each call made with Git in one repository and with plumb in its twin. */

import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { GIT, repository } from "../support/sandbox.js";
import { listen } from "../support/servers.js";

/** A step is a command line, or one and its input. Git 2.39 exits with 255 for a rejected push, where 2.55 has 1. */
async function expectSame(setup, steps, { env = {}, after = "", streams = ["stdout"] } = {}) {
	const [ours, theirs] = [repository(setup, env), repository(setup, env)];
	for (const step of steps) {
		const [line, input] = [step].flat();
		const seen = (box, result) => [
			result.status === 255 ? 1 : result.status,
			...streams.map((name) => result[name].replaceAll(box.home, "~")),
		];
		const args = line.split(" ");
		expect(seen(ours, await call(ours, args, { input })), line).toEqual(seen(theirs, theirs.run(GIT, args, { input })));
	}
	expect(ours.sh(after)).toBe(theirs.sh(after));
}

const HUB = "git tag -am note v1.10; git tag v1.9; git branch topic/a; save file two; git clone -q --bare . ../hub.git";

test("ls-remote", () =>
	expectSame(
		`${HUB}; git remote add origin short:hub; git config url.../.insteadOf short:; git init -q --bare ../empty.git`,
		[
			"",
			" --symref origin HEAD a",
			" --tags --refs --sort=-v:refname ../hub.git",
			" --heads -q",
			" --sort=objectname . v1.*",
			" --get-url",
			" --exit-code . none",
			" ../empty",
			" ../none",
		].map((args) => `ls-remote${args}`),
		{ streams: ["stdout", "stderr"] },
	));

test("fetch-pack and send-pack, with SHA-256", () =>
	expectSame(
		`${HUB}; rm -rf .git; git init -q; save own 1; git branch other`,
		[
			"fetch-pack --depth=1 ../hub.git refs/heads/main",
			"fetch-pack --depth=2147483647 --include-tag ../hub.git refs/heads/main",
			["fetch-pack --stdin ../hub.git HEAD", "refs/heads/topic/a\n"],
			"fetch-pack ../hub.git refs/heads/none",
			"fetch-pack --all ../hub.git",
			"send-pack ../hub.git",
			"send-pack --dry-run --force ../hub.git main",
			"send-pack --atomic ../hub.git main other",
			["send-pack --stdin --thin ../hub.git other", ":refs/heads/topic/a\n"],
			"send-pack ../hub.git none",
			"send-pack --force --all ../hub.git",
		],
		{
			env: { GIT_DEFAULT_HASH: "sha256" },
			after:
				"git cat-file --batch-all-objects --batch-check; test ! -e .git/shallow; cd ../hub.git; git for-each-ref; git fsck",
		},
	));

test("git://, with every byte of the answer in a piece of its own", async () => {
	const box = repository();
	const serve = async (socket) => {
		const daemon = spawn(
			GIT,
			["daemon", "--inetd", "--log-destination=none", "--export-all", `--base-path=${box.home}`],
			{ env: box.env },
		);
		socket
			.setNoDelay()
			.pipe(daemon.stdin)
			.on("error", () => {});
		for await (const data of daemon.stdout)
			for (const byte of data) await new Promise((sent) => socket.write(Buffer.of(byte), () => setImmediate(sent)));
		socket.end();
	};
	const url = `git://127.0.0.1:${await listen(createServer(serve))}`;
	const copy = { ...box, repo: `${box.home}/copy` };
	box.git("init", "-q", copy.repo);
	const head = box.git("rev-parse", "HEAD");
	expect(await call(copy, ["fetch-pack", `${url}/repo`, "HEAD"])).toEqual({
		status: 0,
		stdout: `${head} HEAD\n`,
		stderr: "",
	});
	expect(box.git("-C", copy.repo, "show", `${head}:file`)).toBe("one");
	expect((await call(copy, ["ls-remote", `${url}/none`])).stderr).toContain("fatal: remote error: access denied");
});

test("credential", () => {
	const place = "protocol=https\nhost=example.com\npath=a/b.git\n";
	return expectSame(
		`git config credential.helper store; git config credential.https://example.com/a.useHttpPath true
		git config 'credential.https://*.example.org.username' ann; git config 'credential.https://*.example.org.helper' '!echo password=fixed; :'`,
		[
			["credential approve", `${place}username=b@b\npassword=p/w é\n`],
			["credential approve", "url=https://eve:old@example.com:8443/x\n"],
			["credential fill", `${place}\nignored`],
			["credential fill", "url=https://example.com/a/other.git\n"],
			["credential fill", "url=https://example.com:8443\r\n"],
			["credential fill", "url=https://www.example.org/x\n"],
			["credential reject", "url=https://example.com:8443\n"],
			["credential fill", "protocol=https\n"],
			["credential fill", "url=https://example.com%0ahost=other\n"],
			["credential fill", "nonsense\n"],
			"credential other",
		],
		{ env: { GIT_TERMINAL_PROMPT: "0" }, after: "cat ../.git-credentials; ls -l ../.git-credentials | cut -c1-10" },
	);
});
