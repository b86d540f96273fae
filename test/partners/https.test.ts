/** TLS, with certificates that OpenSSL makes. */

import { execFileSync } from "node:child_process";
import { createHash, X509Certificate } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { repository } from "../support/sandbox.js";
import { alongside, basic, httpProxy, webServer } from "../support/servers.js";

const directory = mkdtempSync(join(tmpdir(), "plumb-tls-"));
const file = (name) => join(directory, name);
const keysOf = (name) => ({ key: readFileSync(file(`${name}.key`)), cert: readFileSync(file(`${name}.pem`)) });

function certify(name, options) {
	const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${options}`;
	execFileSync("openssl", args.split(" "), { cwd: directory, stdio: "pipe" });
}

beforeAll(() => {
	const signed = "-CA authority.pem -CAkey authority.key -addext basicConstraints=CA:FALSE";
	certify("authority", "-nodes");
	certify("server", `-nodes ${signed} -addext subjectAltName=IP:127.0.0.1`);
	certify("client", `-passout pass:phrase ${signed}`);
});
afterAll(() => rmSync(directory, { recursive: true }));

test("a clone and a push, in version 0 and with SHA-256", async () => {
	const box = repository("git clone -q --bare . ../hub.git; git config --global protocol.version 0", {
		GIT_DEFAULT_HASH: "sha256",
	});
	const { url } = await webServer(box, undefined, keysOf("server"));
	const script = `plumb clone -q ${url}/hub.git ../copy; cd ../copy; save file two; plumb push -q; cd ../hub.git; git fsck; git show main:file`;
	expect(await alongside(box, script, { GIT_SSL_CAINFO: file("authority.pem") })).toEqual({
		status: 0,
		stdout: "two\n",
		stderr: "",
	});
});

/** What it complains of, or nothing. */
async function complaint(box, url, ...pairs) {
	const GIT_CONFIG_PARAMETERS = pairs.map((pair) => `'${pair}'`).join(" ");
	const { status, stderr } = await call(box, ["ls-remote", "--exit-code", `${url}/repo/.git`], {
		env: { GIT_CONFIG_PARAMETERS },
	});
	expect(status).toBe(stderr === "" ? 0 : 128);
	return stderr;
}

const TRUST = `http.sslCAInfo=${file("authority.pem")}`;

test("a server is trusted only for its own name, and by an authority that the user trusts", async () => {
	const box = repository();
	const { url, port, requests } = await webServer(box, undefined, keysOf("server"));
	const key = new X509Certificate(keysOf("server").cert).publicKey.export({ type: "spki", format: "der" });
	const misnamed = [`https://localhost:${port}`, TRUST, `http.curloptResolve=localhost:${port}:127.0.0.1`];
	expect(await complaint(box, url)).toContain("SSL certificate problem");
	expect(await complaint(box, ...misnamed)).toContain("SSL certificate problem");
	expect(await complaint(box, url, "http.sslCAInfo=absent")).toContain("cannot read");
	expect(await complaint(box, url, TRUST, "http.pinnedPubkey=sha256//AAAA")).toContain(
		"does not match pinned public key",
	);
	expect(requests).toEqual([]);
	expect(
		await complaint(box, url, TRUST, `http.pinnedPubkey=sha256//${createHash("sha256").update(key).digest("base64")}`),
	).toBe("");
	expect(await complaint(box, url, `http.${url}.sslCAPath=${directory}`)).toBe("");
	expect(await complaint(box, url, "http.sslVerify=false")).toBe("");
});

test("a client certificate, through a proxy's tunnel", async () => {
	const box = repository();
	const { url, port, requests } = await webServer(box, undefined, {
		...keysOf("server"),
		ca: keysOf("authority").cert,
		requestCert: true,
	});
	const proxy = await httpProxy(port, basic("bob", "pw"));
	const identity = [
		TRUST,
		`http.sslCert=${file("client.pem")}`,
		`http.sslKey=${file("client.key")}`,
		"credential.helper=!echo password=phrase; :",
	];
	expect(await complaint(box, url, TRUST)).toContain("unable to access");
	expect(await complaint(box, url, ...identity, `http.proxy=${proxy.address}`)).toContain(
		"CONNECT tunnel failed, response 407",
	);
	expect(await complaint(box, url, ...identity, `http.proxy=bob:pw@${proxy.address}`)).toBe("");
	expect(proxy.seen).toEqual([`127.0.0.1:${port}`]);
	expect(JSON.stringify(requests)).not.toContain("Basic");
});
