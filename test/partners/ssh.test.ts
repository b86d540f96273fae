/** OpenSSH's client and server, on loopback. */

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { JOURNEY } from "../support/journey.js";
import { BIN, GIT, repository } from "../support/sandbox.js";

const env = { BASE: `lab:${realpathSync(tmpdir())}`, GIT_SSH_COMMAND: "" };

async function freePort() {
	const server = createServer().listen(0, "127.0.0.1");
	await once(server, "listening");
	const { port } = server.address();
	await once(server.close(), "close");
	return port;
}

beforeAll(async () => {
	const home = mkdtempSync(join(tmpdir(), "plumb-sshd-"));
	const write = (name, ...lines) => writeFileSync(join(home, name), `${lines.join("\n")}\n`);
	for (const name of ["host", "user"])
		execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", join(home, name)]);
	// Started by root, sshd insists on the empty directory in which it drops its privileges.
	if (process.getuid() === 0) mkdirSync("/run/sshd", { recursive: true });
	const port = await freePort();
	write(
		"sshd_config",
		`ListenAddress 127.0.0.1:${port}\nHostKey ${home}/host\nAuthorizedKeysFile ${home}/user.pub\nPidFile none`,
		"StrictModes no\nPasswordAuthentication no\nKbdInteractiveAuthentication no\nPermitUserRC no\nAcceptEnv GIT_PROTOCOL",
		`SetEnv HOME=${home} GIT_CONFIG_NOSYSTEM=1 "PATH=${BIN}:${dirname(GIT)}:${process.env.PATH}"`,
	);
	write("known_hosts", `[127.0.0.1]:${port} ${readFileSync(join(home, "host.pub"), "utf8")}`);
	write(
		"ssh_config",
		`HostName 127.0.0.1\nPort ${port}\nIdentityFile ${home}/user\nIdentitiesOnly yes\nIdentityAgent none`,
		`UserKnownHostsFile ${home}/known_hosts\nBatchMode yes\nKexAlgorithms curve25519-sha256`,
	);
	env.GIT_SSH_COMMAND = `ssh -F '${home}/ssh_config'`;
	const sshd = spawn("/usr/sbin/sshd", ["-D", "-e", "-f", join(home, "sshd_config")]);
	await new Promise((resolve, reject) => {
		let said = "";
		sshd.stderr.on("data", (data) => {
			said += data;
			if (said.includes("listening")) resolve();
		});
		sshd.on("error", reject).on("exit", () => reject(new Error(said)));
	});
	return () => {
		sshd.kill();
		rmSync(home, { recursive: true });
	};
});

sameAsGit("clone, pull and push over SSH", JOURNEY, env);

test("Git and plumb as clients of plumb's servers, in version 0 and with SHA-256", () => {
	const box = repository("git clone -q --bare . '../the hub.git'", { ...env, GIT_DEFAULT_HASH: "sha256" });
	const there = box.sh(`
		git config --global core.sshCommand "$GIT_SSH_COMMAND"; unset GIT_SSH_COMMAND; git config --global protocol.version 0
		for client in git plumb; do
			$client clone -q -u plumb-upload-pack "ssh://lab$HOME/the hub.git" ../$client; cd ../$client
			save $client 1; $client push -q --receive-pack=plumb-receive-pack
		done
		cd '../the hub.git'; git fsck; git log --format=%s`);
	expect(there).toBe("save plumb\nsave git\nsave file");
	expect(box.plumb("ls-remote", `lab:${box.home}/none`)).toMatchObject({
		status: 128,
		stderr: expect.stringMatching(
			/does not appear to be a git repository\nfatal: Could not read from remote repository/,
		),
	});
});
