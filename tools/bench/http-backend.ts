/** A small web server on loopback in front of `git http-backend`, which speaks CGI. It lets anyone push. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";

export interface Backend {
	/** The directory whose repositories are served. */
	readonly root: string;
	readonly git: string;
}

export function httpBackend({ root, git }: Backend): RequestListener {
	return (request, response) => {
		const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
		const env = {
			PATH: process.env.PATH,
			GIT_CONFIG_NOSYSTEM: "1",
			GIT_PROJECT_ROOT: root,
			GIT_HTTP_EXPORT_ALL: "1",
			GIT_PROTOCOL: request.headers["git-protocol"]?.toString(),
			REMOTE_USER: "anyone",
			REQUEST_METHOD: request.method,
			PATH_INFO: decodeURIComponent(pathname),
			QUERY_STRING: search.slice(1),
			CONTENT_TYPE: request.headers["content-type"],
			CONTENT_LENGTH: request.headers["content-length"],
			HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
		};
		const child = spawn(git, ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
		request.pipe(child.stdin).on("error", () => {});
		response.on("close", () => {
			child.stdin.destroy();
			child.stdout.destroy();
		});
		let start = Buffer.alloc(0);
		const readHeaders = (data: Buffer): void => {
			start = Buffer.concat([start, data]);
			const end = start.indexOf("\r\n\r\n");
			if (end < 0) return;
			const lines = start.toString("latin1", 0, end).split("\r\n");
			const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(/: (.*)/, 2)));
			response.writeHead(Number.parseInt(Status, 10), headers).write(start.subarray(end + 4));
			child.stdout.off("data", readHeaders).pipe(response);
		};
		child.stdout.on("data", readHeaders).on("end", () => response.headersSent || response.writeHead(500).end());
	};
}

/** Runs it as a process of its own, so that the caller may block. That process ends with `stop`, or with the caller. */
export async function startHttpBackend(backend: Backend): Promise<{ url: string; stop(): void }> {
	const script = fileURLToPath(import.meta.url);
	const child = spawn(process.execPath, ["--import", "tsx", script, JSON.stringify(backend)], {
		cwd: fileURLToPath(new URL(".", import.meta.url)),
		stdio: ["pipe", "pipe", "inherit"],
	});
	for await (const line of child.stdout) return { url: `${line}`.trim(), stop: () => void child.kill() };
	throw new Error("the HTTP server did not start");
}

async function serve(backend: Backend): Promise<void> {
	const server = createServer(httpBackend(backend));
	await once(server.listen(0, "127.0.0.1"), "listening");
	console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
	process.stdin.on("end", () => process.exit()).resume();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await serve(JSON.parse(process.argv[2] ?? ""));
