/** Git as the client, and plumb's `upload-pack` as its server. */

import { join } from "node:path";
import { createGunzip } from "node:zlib";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { receivePack } from "@gitplumb/transport/receive-pack";
import { uploadPack } from "@gitplumb/transport/upload-pack";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { commitsAhead } from "../support/journey.js";
import { packets } from "../support/packets.js";
import { repository } from "../support/sandbox.js";
import { alongside, webServer } from "../support/servers.js";

const HISTORY = `
	save long $(seq 300); git tag -am note v1; git checkout -q -b side; save side 1; git checkout -q main
	save long $(seq 301); later; git merge -q --no-edit side; save long $(seq 302)
	git config uploadpack.allowFilter true; git config uploadpack.allowAnySHA1InWant true`;

sameAsGit(
	"Git clones, deepens and fetches in both versions, with SHA-256",
	`${HISTORY}
	t rev-parse HEAD
	clone() { git clone -q --no-checkout -u "$SUBJECT upload-pack" -c "remote.origin.uploadpack=$SUBJECT upload-pack" "$@"; }
	holds() { look git -C "$1" cat-file --batch-all-objects --batch-check; look cat "$1/.git/shallow"; }
	fetch() { version=$1; shift; git -C ../shallow -c protocol.version=$version fetch -q "$@"; holds ../shallow; }
	clone -c protocol.version=0 --depth 2 "file://$PWD" ../shallow; holds ../shallow
	fetch 2 --deepen 1; fetch 0 --shallow-exclude v1
	save long $(seq 303); git tag -am note v2
	fetch 0; fetch 2 --unshallow; look git -C ../shallow fsck
	clone --filter=blob:none "file://$PWD" ../partial; look git -C ../partial cat-file -s v1:long; holds ../partial`,
	{ GIT_DEFAULT_HASH: "sha256" },
);

test("Git clones, fetches and pushes through a web server made of the two functions", async () => {
	const box = repository(`${HISTORY}; git clone -q --bare . ../hub.git`);
	const { url } = await webServer(box, async (request, response) => {
		const service = /git-[a-z]+-pack/.exec(request.url)[0];
		const advertiseOnly = request.method === "GET";
		const version = request.headers["git-protocol"] === "version=2" ? 2 : 0;
		response.setHeader("Content-Type", `application/x-${service}-${advertiseOnly ? "advertisement" : "result"}`);
		if (advertiseOnly) response.write(`${packets(`# service=${service}\n`)}0000`);
		const input = request.headers["content-encoding"] ? request.pipe(createGunzip()) : request;
		const repo = openRepository(nodeHost(), join(box.home, "hub.git"), { env: box.env });
		const serve = service === "git-upload-pack" ? uploadPack : receivePack;
		await serve(repo, { input, write: (data) => response.write(data) }, { version, advertiseOnly, stateless: true });
		response.end();
	});
	const { status, stderr } = await alongside(
		box,
		`for version in 0 2; do
			git clone -q --depth 2 -c protocol.version=$version ${url}/hub.git ../copy$version; cd ../copy$version
			${commitsAhead(20)}
			cd ../repo; save news $version; git push -q ${url}/hub.git main
			git -C ../copy$version fetch -q; git -C ../copy$version fetch -q --unshallow; git -C ../copy$version fsck
			test "$(git -C ../copy$version rev-list origin/main)" = "$(git rev-list main)"
		done`,
	);
	expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("what is advertised is what Git advertises", async () => {
	const box = repository(`
		git tag -am note v1; git tag -am again v2 v1 2>/dev/null; git symbolic-ref refs/heads/alias refs/heads/main
		git branch secret/a; git branch secret/b; git update-ref refs/namespaces/n/refs/heads/inner HEAD
		git config transfer.hideRefs refs/heads/secret; git config --add transfer.hideRefs '!refs/heads/secret/b'
		git init -q --bare ../empty.git`);
	const plain = (text) =>
		text.replace(/(^|\n)....(.*)\0.*?(symref=\S+|$).*/m, "$1$2 $3").replace(/^0+ capabilities.*\n/, "");
	const listing = (...args) => packets("command=ls-refs", "0001", ...args, "0000");
	for (const env of [{}, { GIT_NAMESPACE: "n" }]) {
		for (const [args, input] of [
			[["upload-pack", "--advertise-refs", "."]],
			[["receive-pack", "--advertise-refs", "../repo/"]],
			[["upload-pack", "--stateless-rpc", "."], listing("peel", "symrefs")],
			[["upload-pack", "--stateless-rpc", "."], listing("ref-prefix refs/heads/s", "ref-prefix HEAD")],
			[["upload-pack", "--stateless-rpc", "../empty"], listing("symrefs", "unborn")],
		]) {
			const options = { input, env: { ...env, GIT_PROTOCOL: input ? "version=2" : "" } };
			const [ours, theirs] = [await call(box, args, options), box.run(box.env.ORACLE, args, options)];
			const lines = ({ stdout }) => plain(stdout).replaceAll(/^....(?=[\da-f]{40})/gm, "");
			expect(lines(ours), args.join(" ")).toEqual(lines(theirs));
		}
	}
});

test("a request that makes no sense, or asks for too much, is refused by name", async () => {
	const box = repository(
		"git checkout -q -b hidden; save secret 1; git checkout -q main; git config uploadpack.hideRefs refs/heads/hidden",
	);
	const [head, hidden] = box.git("rev-parse", "HEAD", "hidden").split("\n");
	const fetch = (...args) => packets("command=fetch", "0001", ...args, "done", "0000");
	for (const [version, input, complaint] of [
		[0, packets(`want ${hidden}`, "0000", "done"), `not our ref ${hidden}`],
		[0, packets("want nothing", "0000"), "expected an object id"],
		[0, "zzzz", "bad line length character"],
		[0, packets(`want ${head}`), "hung up unexpectedly"],
		[2, fetch(`want ${"1".repeat(40)}`), "not our ref"],
		[2, fetch(`want ${head}`, "filter blob:none"), "unexpected line: 'filter blob:none'"],
		[2, fetch(`want ${head}`, "deepen -1"), "Invalid deepen"],
		[2, fetch(`want ${head}`, "deepen-not hidden"), "deepen-not is not a ref"],
		[2, packets("command=erase", "0000"), "invalid command 'erase'"],
		[2, packets("command=fetch", "object-format=sha256", "0000"), "mismatched object format"],
	]) {
		const { status, stdout, stderr } = await call(box, ["upload-pack", "."], {
			input,
			env: { GIT_PROTOCOL: `version=${version}` },
		});
		expect({ status, stderr }).toEqual({ status: 128, stderr: expect.stringContaining(complaint) });
		expect(stdout).not.toContain("PACK");
	}
});
