/** Serves the playground's files from memory, compressed as a web host would. */

import { createServer, type Server } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

export function serverOf(files: ReadonlyMap<string, Uint8Array>): Server {
	return createServer(({ url = "", headers }, response) => {
		const name = url.replace(/^\/|\?.*/gs, "") || "index.html";
		const body = files.get(name);
		if (!body) return response.writeHead(404).end();
		const compresses = /\bgzip\b/.test(`${headers["accept-encoding"]}`);
		response.setHeader("content-type", `${TYPES[extname(name)]}; charset=utf-8`);
		if (compresses) response.setHeader("content-encoding", "gzip");
		return response.end(compresses ? gzipSync(body) : body);
	});
}
