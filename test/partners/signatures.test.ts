/** Signatures made and checked with the real gpg and ssh-keygen. Git accepts plumb's, and plumb accepts Git's. */

import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { verifyCommit } from "@gitplumb/history/verify-commit";
import { describe, expect, onTestFinished, test } from "vitest";
import { repository } from "../support/sandbox.js";

const KEYS = {
	OpenPGP: "gpg -q --batch --passphrase '' --quick-generate-key 'Test <test@example.com>' ed25519 sign never",
	SSH: `ssh-keygen -q -t ed25519 -N '' -f ~/key; echo "test@example.com $(cat ~/key.pub)" >~/allowed
		git config gpg.format ssh; git config user.signingKey '~/key'; git config gpg.ssh.allowedSignersFile ~/allowed`,
};

describe.each(Object.keys(KEYS))("%s", (kind) => {
	function signer() {
		const box = repository(KEYS[kind]);
		onTestFinished(() => box.run("gpgconf", ["--kill", "all"], { cwd: "/" }));
		return box;
	}

	test("Git accepts a commit that plumb signs", () => {
		const box = signer();
		const id = box.sh("plumb commit-tree -S -p HEAD -m signed 'HEAD^{tree}'");
		expect(box.git("log", "-1", "--format=%G? %s", id)).toBe("G signed");
		const verdict = verifyCommit(openRepository(nodeHost(), box.repo, { env: box.env }), id);
		expect(verdict).toMatchObject({ valid: true, signer: expect.stringContaining("test@example.com") });
	});

	test("plumb accepts what Git signs, and nothing that was altered or is unsigned", () => {
		const box = signer();
		box.sh("git commit -q --allow-empty -S -m signed; git tag -s -m signed v1; git tag -a -m plain v2");
		const altered = (type, name) =>
			box.sh(`git cat-file ${type} ${name} | sed s/^signed/forged/ | git hash-object -w -t ${type} --stdin`);
		expect(box.plumb("verify-commit", "-v", "HEAD")).toMatchObject({
			status: 0,
			stdout: `${box.git("verify-commit", "-v", "HEAD")}\n`,
			stderr: expect.stringContaining("Good"),
		});
		expect(box.plumb("verify-tag", "v1").status).toBe(0);
		const bad = [
			["verify-commit", altered("commit", "HEAD")],
			["verify-tag", altered("tag", "v1")],
			["verify-commit", "HEAD", "HEAD~"],
			["verify-tag", "v2"],
			["verify-tag", "HEAD"],
		];
		expect(bad.map((args) => box.plumb(...args).status)).toEqual([1, 1, 1, 1, 1]);
	});

	test("a key that does not exist makes no commit", () => {
		expect(signer().plumb("commit-tree", "-Snobody", "-m", "x", "HEAD^{tree}")).toMatchObject({
			status: 1,
			stdout: "",
			stderr: expect.stringContaining("nobody"),
		});
	});
});
