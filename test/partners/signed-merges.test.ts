/** Merges of what the real ssh-keygen has signed. */

import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";

test("merge checks the signatures of commits, and keeps that of a tag", () => {
	const box = repository(`ssh-keygen -q -t ed25519 -N '' -f ../key; : >../allowed
		git config gpg.format ssh; git config user.signingKey "$HOME/key"; git config gpg.ssh.allowedSignersFile ~/allowed
		git checkout -qb topic; save new 1; git commit -q --allow-empty -S -m signed; git tag -s -m note v1; git checkout -q main`);
	const verify = (name) => box.plumb("merge", "--verify-signatures", "--no-ff", name);
	expect(verify("topic~")).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("does not have a GPG signature"),
	});
	expect(verify("topic")).toMatchObject({ status: 128, stderr: expect.stringContaining("untrusted") });

	box.sh('echo "test@example.com $(cat ../key.pub)" >../allowed');
	expect(verify("v1")).toMatchObject({ status: 0, stdout: expect.stringContaining("has a good GPG signature") });
	const merge = box.git("cat-file", "commit", "HEAD");
	expect(merge).toContain("\nmergetag object ");
	box.sh("git reset -q --hard HEAD~; git merge -q --no-ff v1");
	expect(merge).toBe(box.git("cat-file", "commit", "HEAD"));
});
