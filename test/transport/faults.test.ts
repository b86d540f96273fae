/** A server that breaks off, stalls or lies. */

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { commitsAhead } from "../support/journey.js";
import { inBand, packets } from "../support/packets.js";
import { GIT, repository } from "../support/sandbox.js";
import { alongside, webServer } from "../support/servers.js";

/** It speaks version 0. `script.refs` are its advertisement, and `script.answer` writes what follows the NAK. */
async function scriptedServer(box, script) {
	const { url } = await webServer(box, (request, response) => {
		const kind = request.method === "GET" ? "advertisement" : "result";
		response.setHeader("Content-Type", `application/x-git-upload-pack-${kind}`);
		const [first, ...others] = script.refs;
		const greeting = [
			"# service=git-upload-pack",
			"0000",
			`${first}\0side-band-64k ${script.capabilities ?? ""}`,
			...others,
			"0000",
		];
		if (kind === "advertisement") return response.end(packets(...greeting), "latin1");
		const pieces = [];
		request.on("data", (data) => pieces.push(data));
		request.on("end", () => {
			response.write(packets("NAK"));
			return Buffer.concat(pieces).includes("done") ? script.answer(response) : response.end();
		});
	});
	return `${url}/hub`;
}

const sending = (pack) => (response) => response.end(`${inBand(pack)}0000`, "latin1");
const packOf = (box, input, ...args) => box.run(GIT, ["pack-objects", "--stdout", ...args], { input }).stdout;

test("a fetch that fails moves no ref, and a later one is not fooled by what it left", async () => {
	const box = repository("git clone -q . ../copy; save dir/long $(seq 2000)");
	const [head, tree] = box.git("rev-parse", "HEAD", "HEAD^{tree}").split("\n");
	const whole = packOf(box, "HEAD\n", "--revs");
	const half = inBand(whole.slice(0, 2000));
	const script = { refs: [`${head} refs/heads/main`] };
	const url = await scriptedServer(box, script);
	const copy = { ...box, repo: join(box.home, "copy") };
	const fetch = (env) => call(copy, ["fetch-refs", url, "main:refs/heads/got"], { env });
	for (const [answer, complaint, env] of [
		[(response) => response.write(half, "latin1", () => response.destroy()), "the connection was closed unexpectedly"],
		[(response) => response.end(half, "latin1"), "the remote end hung up unexpectedly"],
		[(response) => response.write(half, "latin1"), "the remote end has stalled", { PLUMB_STALL_TIMEOUT: "1" }],
		[
			(response) => response.write(half, "latin1"),
			"Operation too slow",
			{ GIT_HTTP_LOW_SPEED_LIMIT: "9999", GIT_HTTP_LOW_SPEED_TIME: "1" },
		],
		[(response) => response.end(packets("\x03out of memory")), "remote error: out of memory"],
		[(response) => response.end("<html>"), "bad line length character: <htm"],
		[sending(whole.slice(0, -25)), "early EOF"],
		[sending(`${whole.slice(0, 2000)}XX${whole.slice(2002)}`), "pack"],
		[sending(`${whole.slice(0, -2)}XX`), "pack is corrupted"],
		[sending(packOf(box, `${head}\n${tree}\n`)), "did not send all necessary objects"],
		[sending(packOf(box, "")), "did not send all necessary objects"],
	]) {
		script.answer = answer;
		expect(await fetch(env)).toMatchObject({ status: 128, stderr: expect.stringContaining(complaint) });
		expect(existsSync(join(copy.repo, ".git/refs/heads/got"))).toBe(false);
		expect(readdirSync(join(copy.repo, ".git/objects/pack"))).toEqual([]);
	}
	script.answer = sending(whole);
	expect(await fetch()).toMatchObject({ status: 0 });
	expect(box.sh("cd ../copy; git fsck; git rev-parse got")).toBe(head);
});

test("a clone takes no ref and no path that would lie outside it, and a failed one removes only what it made", async () => {
	const box = repository(`
		inner=$(git rev-parse HEAD^{tree})
		for name in .. .git; do printf '040000 tree %s\\t%s\\n' $inner $name | git mktree; done >../trees
		git branch evil $(git commit-tree -m evil $(for tree in $(cat ../trees); do git ls-tree $tree; done | git mktree))
		mkdir ../place ../place/existing`);
	const [head, evil] = box.git("rev-parse", "HEAD", "evil").split("\n");
	const names = [
		"refs/heads/../../../../escaped",
		"refs/tags/../../hooks/post-checkout",
		"../escaped",
		"config",
		"refs/heads/a.lock",
	];
	const script = {
		refs: [
			`${head} HEAD`,
			...[...names, "refs/heads/main"].map((name) => `${head} ${name}`),
			`${evil} refs/heads/evil`,
		],
		capabilities: "symref=HEAD:refs/heads/../../../../escaped",
		answer: sending(packOf(box, "HEAD\nevil\n", "--revs")),
	};
	const url = await scriptedServer(box, script);
	const clone = (args) => alongside(box, `cd ../place; plumb clone -q ${url} ${args}`);
	expect(await clone("good")).toMatchObject({ status: 0 });
	expect(
		box.git("-C", "../place/good", "for-each-ref", "--format=%(refname:short)").replace(/origin\/HEAD\n|origin\n/, ""),
	).toBe("main\norigin/evil\norigin/main");
	expect(await clone("-b evil bad")).toMatchObject({ status: 128, stderr: expect.stringContaining("invalid path") });
	script.answer = (response) => response.destroy();
	expect(await clone("existing")).toMatchObject({ status: 128 });
	expect(box.sh("cd ..; find . -name escaped -o -name post-checkout -o -name file | sort; ls -A place/existing")).toBe(
		"./place/good/file\n./repo/file",
	);
});

test("nothing that begins with a dash reaches ssh as an option, and a path stays one word", async () => {
	const box = repository(
		`printf '#!/bin/sh\\nprintf "[%%s]" "$@" >>"$HOME/log"; echo >>"$HOME/log"\\n' >../ssh; chmod +x ../ssh; : >../log`,
	);
	const env = { GIT_SSH: join(box.home, "ssh") };
	const log = () => box.sh("cat ../log; : >../log");
	for (const url of [
		"-oProxyCommand=x:repo",
		"ssh://-oProxyCommand=x/repo",
		"ssh://%2doX/repo",
		"[-oX]:repo",
		"ssh://-u@host/repo",
		"ssh://u@-oX/repo",
		"host:-repo",
		"ssh://[::1]:-p/repo",
	])
		expect(await call(box, ["ls-remote", "--", url], { env }), url).toMatchObject({
			status: 128,
			stderr: expect.stringMatching(/strange .* blocked/),
		});
	expect(log()).toBe("");
	const urls = ["me@host:it's $(a) repo!", "ssh://me@host:2222/~/a%20b", "[host:22]:repo", "ssh://[::1]:22/repo"];
	for (const url of urls) box.run(GIT, ["ls-remote", url], { env });
	const expected = log();
	for (const url of urls)
		expect((await call(box, ["ls-remote", url], { env })).stderr).toContain("Could not read from remote repository");
	expect(log()).toBe(expected);
});

test("an ssh that stalls, or fails after a push, is a failure", async () => {
	const box = repository("git init -q --bare ../hub.git");
	const through = (command, ...args) =>
		call(box, args, {
			env: {
				GIT_SSH_VARIANT: "simple",
				GIT_SSH_COMMAND: `${command} #`,
				...(args[0] === "ls-remote" && { PLUMB_STALL_TIMEOUT: "1" }),
			},
		});
	expect(await through("exec cat", "ls-remote", "host:hub")).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("has stalled"),
	});
	expect(await through('"$ORACLE" receive-pack ../hub.git; exit 1', "send-pack", "host:hub", "main")).toMatchObject({
		status: 1,
		stderr: expect.stringContaining("[new branch]"),
	});
});

test("a fetch of one new commit transfers only its objects, however far the client has gone on", async () => {
	const box = repository(`
		save long $(seq 3000); git clone -q --bare . ../hub.git; save long $(seq 3001); git push -q ../hub.git main; git reset -q --hard HEAD~; rm -r .git/logs
		${commitsAhead(40)}`);
	const { url } = await webServer(box);
	for (const place of [`${url}/hub.git`, "../hub.git"]) {
		for (const version of [0, 2]) {
			box.sh(`git config protocol.version ${version}; git prune --expire=now`);
			const { stderr } = await call(box, ["fetch-pack", "--progress", "--thin", place, "refs/heads/main"]);
			expect(stderr).toMatch(/Total 3 \(delta 1\)/);
		}
	}
});
