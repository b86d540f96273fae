/** Logins, redirects and proxies, with `git http-backend` as the server. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { repository } from "../support/sandbox.js";
import { basic, guarded, httpProxy, socksProxy, webServer } from "../support/servers.js";

const SECRET = "s3cr:t/@ pw";
const LOGIN = `bob:${encodeURIComponent(SECRET)}@`;
const HELPER = `!f() { echo "$1" $(grep -v '\\[\\]=[as]') >>../helper.log; test $1 != get || printf 'username=bob\\npassword=%s\\n' "$PASSWORD"; }; f`;

function settings(...pairs) {
	const variables = pairs.flatMap(([key, value], i) => [
		[`GIT_CONFIG_KEY_${i}`, key],
		[`GIT_CONFIG_VALUE_${i}`, value],
	]);
	return { GIT_TERMINAL_PROMPT: "0", GIT_CONFIG_COUNT: `${pairs.length}`, ...Object.fromEntries(variables) };
}

const list = (box, url, env = settings()) => call(box, ["ls-remote", "--branches", `${url}/repo/.git`], { env });
const LISTED = { status: 0, stdout: expect.stringMatching(/^\w{40}\trefs\/heads\/main\n$/) };
const failure = (text) => ({ status: 128, stdout: "", stderr: expect.stringContaining(text) });
const withLogin = (url, login = LOGIN) => url.replace("//", `//${login}`);

test("a helper is asked once the server asks, and hears how it went", async () => {
	const box = repository();
	const { url, port, requests } = await webServer(box, guarded(basic("bob", SECRET)));
	const env = settings(
		["credential.helper", "!exit 1"],
		["credential.helper", ""],
		[`credential.${url}.helper`, HELPER],
	);
	expect(await list(box, url, { ...env, PASSWORD: SECRET })).toMatchObject(LISTED);
	expect(requests.map(({ authorization }) => Boolean(authorization))).toEqual([false, true, true]);
	expect(await list(box, url, { ...env, PASSWORD: "wrong" })).toEqual(
		failure(`fatal: Authentication failed for '${url}/repo/.git/'`),
	);
	const [place, challenge] = [`protocol=http host=127.0.0.1:${port}`, 'wwwauth[]=Basic realm="test"'];
	expect(readFileSync(join(box.home, "helper.log"), "utf8").split("\n")).toEqual([
		`get ${place} ${challenge}`,
		`store ${place} username=bob password=${SECRET}`,
		`get ${place} ${challenge}`,
		`erase ${place} username=bob password=wrong ${challenge}`,
		"",
	]);
});

test("a login can come from the URL, askpass, the store, .netrc, a header or a cookie", async () => {
	const box = repository();
	const { url } = await webServer(box, guarded(basic("bob", SECRET)));
	const askpass = join(box.home, "askpass");
	writeFileSync(
		askpass,
		`#!/bin/sh\ncase $1 in "Username for '${url}': ") echo bob ;; "Password for '${withLogin(url, "bob@")}': ") echo '${SECRET}'; esac`,
		{ mode: 0o755 },
	);
	expect(await list(box, url)).toEqual(failure(`could not read Username for '${url}': terminal prompts disabled`));
	expect(await list(box, withLogin(url))).toMatchObject(LISTED);
	expect(
		await list(box, url, settings(["core.askPass", askpass], ["credential.helper", "store --file ~/logins"])),
	).toMatchObject(LISTED);
	expect(await list(box, url, settings(["credential.helper", "store --file ~/logins"]))).toMatchObject(LISTED);
	expect(await list(box, url, settings(["http.extraHeader", `Authorization: ${basic("bob", SECRET)}`]))).toMatchObject(
		LISTED,
	);
	writeFileSync(
		join(box.home, ".netrc"),
		`machine other login x password y\r\nmachine 127.0.0.1\r\n login bob password "${SECRET}"\r\n`,
	);
	expect(await list(box, url)).toMatchObject(LISTED);

	const bearer = await webServer(box, guarded("Bearer token", "Bearer"));
	const helper = "!f() { printf 'capability[]=authtype\\nauthtype=Bearer\\ncredential=token\\n'; }; f";
	expect(await list(box, bearer.url, settings(["credential.helper", helper]))).toMatchObject(LISTED);
	expect(await list(box, withLogin(bearer.url))).toEqual(failure("cannot log in by Bearer"));
	expect(JSON.stringify(bearer.requests)).not.toContain("Basic");

	const open = await webServer(box);
	writeFileSync(
		join(box.home, "cookies"),
		"127.0.0.1\tFALSE\t/\tFALSE\t0\to\tmine\n127.0.0.1\tFALSE\t/\tTRUE\t0\ttls\tno\nother\tFALSE\t/\tFALSE\t0\tx\tno\n",
	);
	await list(box, open.url, settings(["http.cookieFile", "~/cookies"]));
	expect(open.requests.map(({ cookie }) => cookie)).toEqual(["o=mine", "o=mine"]);
});

test("no credential follows a redirect to another server", async () => {
	const box = repository();
	const [open, closed] = [await webServer(box), await webServer(box, guarded(basic("bob", SECRET)))];
	let target = "";
	const first = await webServer(box, (request, response) =>
		guarded(basic("bob", SECRET))(request, response, () =>
			response.writeHead(302, { Location: target + request.url }).end(),
		),
	);
	const env = settings(
		["http.extraHeader", "Private-Token: hush"],
		[`http.${open.url}.extraHeader`, "Own: yes"],
		[`credential.${first.url}.helper`, HELPER],
	);
	target = open.url;
	expect(await list(box, withLogin(first.url), env)).toEqual({
		...LISTED,
		stderr: `warning: redirecting to ${open.url}/repo/.git/\n`,
	});
	target = closed.url;
	expect(await list(box, first.url, { ...env, PASSWORD: SECRET })).toEqual(
		failure(`could not read Username for '${closed.url}'`),
	);
	expect(first.requests.at(-1)).toMatchObject({ "private-token": "hush", authorization: basic("bob", SECRET) });
	expect(open.requests.map(({ method, own }) => [method, own])).toEqual([
		["GET", "yes"],
		["POST", "yes"],
	]);
	expect(JSON.stringify([open.requests, closed.requests])).not.toMatch(/hush|Basic/);

	expect(await list(box, withLogin(first.url), settings(["http.followRedirects", "false"]))).toEqual(
		failure("returned error: 302"),
	);
	target = `file://${box.home}`;
	expect(await list(box, withLogin(first.url))).toEqual(failure("the protocol 'file', which is not allowed"));
	target = first.url;
	expect(await list(box, withLogin(first.url))).toEqual(failure("Maximum (20) redirects"));
});

test("a login is looked up for the host that it is sent to, however odd the URL", async () => {
	const box = repository();
	const { url, requests } = await webServer(box, guarded(basic("bob", SECRET)));
	const env = { ...settings(["credential.http://trusted.invalid.helper", HELPER]), PASSWORD: SECRET };
	for (const login of ["bob@trusted.invalid@", "trusted.invalid@", "bob@trusted.invalid%2f@"])
		expect(await list(box, withLogin(url, login), env)).toEqual(failure(`could not read Password for '${url}'`));
	expect(JSON.stringify(requests)).not.toContain("Basic");
});

test("no credential appears in a message", async () => {
	const box = repository();
	const quoting = await webServer(box, (request, response) =>
		guarded(basic("bob", "hush"))(request, response, () =>
			response
				.writeHead(403, { "Content-Type": "text/plain" })
				.end(`not you: ${request.headers.authorization}, hush\x1b[2J`),
		),
	);
	const open = await webServer(box);
	for (const [url, env, complaint] of [
		[withLogin(quoting.url, "bob:hush@"), {}, "remote: not you: Basic <redacted>, <redacted>\\033[2J\n"],
		[withLogin(quoting.url, "hush@"), {}, "could not read Password"],
		[withLogin(quoting.url, "hush:hush@"), {}, "Authentication failed"],
		[withLogin(`${open.url}/none`, "hush:hush@"), {}, "not found"],
		[withLogin(open.url, "bob:hush/hush@"), {}, "URL rejected"],
		[withLogin(open.url, "bob:hush%0ahost=x@"), {}, "cannot be parsed"],
		[open.url, settings(["http.extraHeader", "hush\r\nhush"]), "http.extraHeader"],
		[open.url, { http_proxy: `gopher://bob:hush@127.0.0.1:${open.port}` }, "proxy of type 'gopher'"],
	]) {
		const result = await list(box, url, { ...settings(), ...env });
		expect(result).toEqual(failure(complaint));
		expect(result.stderr).not.toContain("hush");
	}
});

test("proxies", async () => {
	const box = repository();
	const { url, port } = await webServer(box);
	const [proxy, socks] = [await httpProxy(port, basic("bob", SECRET)), await socksProxy(port)];
	expect(await list(box, url, { http_proxy: proxy.address })).toEqual(failure("407"));
	expect(await list(box, url, { http_proxy: proxy.address, no_proxy: "other, 127.0.0.0/8" })).toMatchObject(LISTED);
	expect(await list(box, url, { ...settings(["http.proxy", ""]), http_proxy: proxy.address })).toMatchObject(LISTED);
	expect(proxy.seen).toEqual([]);
	expect(await list(box, url, settings(["http.proxy", `http://${LOGIN}${proxy.address}`]))).toMatchObject(LISTED);
	expect(proxy.seen).toEqual([
		`${url}/repo/.git/info/refs?service=git-upload-pack`,
		`${url}/repo/.git/git-upload-pack`,
	]);
	expect(await list(box, url, { ALL_PROXY: `socks5h://${socks.address}` })).toMatchObject(LISTED);
	expect(socks.seen).toEqual(["127.0.0.1"]);
});

test("a large push is streamed, to a server that wants a login only then", async () => {
	const box = repository(
		"git clone -q --bare . ../hub.git; head -c 300000 /dev/urandom >large; git add large; git commit -qm large",
	);
	const { url, requests } = await webServer(box, (request, response, pass) =>
		request.method === "GET" ? pass() : guarded(basic("bob", SECRET))(request, response, pass),
	);
	const env = settings(["http.postBuffer", "70000"]);
	expect(await call(box, ["send-pack", `${withLogin(url)}/hub.git`, "main"], { env })).toMatchObject({ status: 0 });
	expect(requests.map((request) => request["content-length"] ?? request["transfer-encoding"])).toEqual([
		undefined,
		"4",
		"4",
		"chunked",
	]);
	expect(box.git("-C", "../hub.git", "rev-parse", "main:large")).toBe(box.git("rev-parse", "main:large"));
});

test("a server that knows only version 0, and one that asks for patience", async () => {
	const box = repository();
	let busy = 1;
	const { url, requests } = await webServer(box, (request, response, pass) => {
		delete request.headers["git-protocol"];
		return busy-- > 0 ? response.writeHead(429, { "Retry-After": "0" }).end() : pass();
	});
	expect(await list(box, url, settings(["http.maxRetries", "1"]))).toMatchObject(LISTED);
	expect(requests.map((request) => request["git-protocol"])).toEqual(["version=2", "version=2"]);
});
