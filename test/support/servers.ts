/** Servers on loopback that live in the test's own process. Whatever talks to them must not block it. */

import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect, createServer as createTcpServer } from "node:net";
import { onTestFinished } from "vitest";
import { httpBackend } from "../../tools/bench/http-backend.js";
import { background } from "./process.js";
import { GIT, PRELUDE } from "./sandbox.js";

/** Returns the port. */
export async function listen(server) {
	const sockets = new Set();
	server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
	await once(server.listen(0, "127.0.0.1"), "listening");
	onTestFinished(() => {
		server.close();
		for (const socket of sockets) socket.destroy();
	});
	return server.address().port;
}

/** Serves the sandbox's home. `handle` may answer a request itself, or call `pass` to leave it to `git http-backend`. */
export async function webServer(box, handle = (_request, _response, pass) => pass(), tls = undefined) {
	const backend = httpBackend({ root: box.home, git: GIT });
	const requests = [];
	const listener = (request, response) => {
		requests.push({ method: request.method, url: request.url, ...request.headers });
		return handle(request, response, () => backend(request, response));
	};
	const port = await listen(tls ? createTlsServer(tls, listener) : createServer(listener));
	return { url: `${tls ? "https" : "http"}://127.0.0.1:${port}`, port, requests };
}

export const basic = (user, password) => `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;

/** A `handle` that lets in only this `Authorization`. */
export const guarded =
	(authorization, challenge = 'Basic realm="test"') =>
	(request, response, pass) =>
		request.headers.authorization === authorization
			? pass()
			: response.writeHead(401, { "WWW-Authenticate": challenge }).end();

function splice(client, port) {
	const server = connect(port, "127.0.0.1").on("error", () => client.destroy());
	client
		.on("close", () => server.destroy())
		.pipe(server)
		.pipe(client);
}

/** Whatever it is asked for, it goes to that port on loopback. `seen` has the targets. */
export async function httpProxy(port, authorization = undefined) {
	const seen = [];
	const admits = (request) => request.headers["proxy-authorization"] === authorization && seen.push(request.url);
	const proxy = createServer((request, response) => {
		if (!admits(request)) return response.writeHead(407, { "Proxy-Authenticate": "Basic" }).end();
		const { method, headers } = request;
		const { pathname, search } = new URL(request.url);
		const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
		request.pipe(forward({ host: "127.0.0.1", port, method, headers, path: pathname + search, agent: false }, relay));
	});
	proxy.on("connect", (request, client) => {
		if (!admits(request)) return client.end("HTTP/1.1 407 Who are you\r\n\r\n");
		client.write("HTTP/1.1 200 Connected\r\n\r\n");
		splice(client, port);
	});
	return { address: `127.0.0.1:${await listen(proxy)}`, seen };
}

/** The same in SOCKS 5, without a login. */
export async function socksProxy(port) {
	const seen = [];
	const proxy = createTcpServer(async (client) => {
		await once(client, "data");
		const [request] = await once(client.write(Buffer.of(5, 0)) && client, "data");
		seen.push(request.toString("latin1", 5, 5 + request[4]));
		client.write(Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0));
		splice(client, port);
	});
	return { address: `127.0.0.1:${await listen(proxy)}`, seen };
}

/** Runs a script with the functions of `prelude.sh`, while the servers go on. It has no terminal to ask on. */
export async function alongside(box, script, env = {}) {
	const run = background(box, "sh", ["-ec", `. '${PRELUDE}'\n${script}`], env);
	run.child.stdin.end();
	const status = await run.ended;
	return { status, stdout: run.stdout, stderr: run.stderr };
}
