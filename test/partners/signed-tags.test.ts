/** Tags that `tag` signs with the real gpg and ssh-keygen. */

import { expect, onTestFinished, test } from "vitest";
import { repository } from "../support/sandbox.js";

const KEYS = {
	OpenPGP: {
		setup: "gpg -q --batch --passphrase '' --quick-generate-key 'Test <test@example.com>' ed25519 sign never",
		key: "test@example.com",
	},
	SSH: {
		setup: `ssh-keygen -q -t ed25519 -N '' -f ../key; echo "test@example.com $(cat ../key.pub)" >../allowed
			git config gpg.format ssh; git config user.signingKey "$HOME/key"; git config gpg.ssh.allowedSignersFile ~/allowed`,
		key: "../key",
	},
};

test.each(Object.keys(KEYS))("Git accepts the tags that plumb signs with %s", (kind) => {
	const box = repository(KEYS[kind].setup);
	onTestFinished(() => box.run("gpgconf", ["--kill", "all"], { cwd: "/" }));
	box.sh(`plumb tag -u ${KEYS[kind].key} -m chosen v1; git config tag.gpgSign true; plumb tag -m always v2`);
	expect(box.git("tag", "-v", "--format=%(subject)", "v1", "v2")).toBe("chosen\nalways");
	expect(box.plumb("tag", "-v", "v1")).toMatchObject({ status: 0, stdout: `${box.git("tag", "-v", "v1")}\n` });
	expect(box.plumb("tag", "-u", "nobody", "-m", "x", "v3").status).toBe(128);
	expect(box.git("tag")).toBe("v1\nv2");

	box.git("commit", "-q", "--allow-empty", "-S", "-m", "signed");
	const format = "--format=%(signature:grade)%(contents:body)%(if)%(contents:signature)%(then)signed%(end)";
	expect(box.plumb("for-each-ref", format).stdout).toBe("G\nsigned\nsigned\n");
});
