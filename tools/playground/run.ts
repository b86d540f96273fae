/** `npm run playground`: builds the page, and serves it to this machine alone. */

import { mkdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { cac } from "cac";
import { buildPlayground } from "./build.js";
import { serverOf } from "./server.js";

const USUAL_PORT = 8417;

const { options } = cac("npm run playground --")
	.option("--port <port>", `the port: ${USUAL_PORT}, or any free one if that is taken`)
	.option("--out <directory>", "write the page's files there, and serve nothing")
	.help()
	.parse();
if (options.help) process.exit(0);
const port: unknown = options.port ?? USUAL_PORT;
if (typeof port !== "number" || !Number.isInteger(port) || port < 0 || port > 65535) {
	console.error(`'${port}' is not a port: give a number up to 65535`);
	process.exit(1);
}
const files = await buildPlayground();

if (options.out !== undefined) {
	const directory = resolve(process.env.INIT_CWD ?? ".", `${options.out}`);
	mkdirSync(directory, { recursive: true });
	for (const [name, content] of files) writeFileSync(join(directory, name), content);
	console.log(`The playground is in ${directory}. Any web server can serve it.`);
	process.exit(0);
}

const server = serverOf(files);
server.on("error", (error: NodeJS.ErrnoException) => {
	if (error.code === "EADDRINUSE" && options.port === undefined) return server.listen(0, "127.0.0.1");
	console.error(`cannot serve the playground: ${error.message}`);
	return process.exit(1);
});
server.on("listening", () => {
	console.log(
		`The playground is at http://localhost:${(server.address() as AddressInfo).port}/ until you press Ctrl-C.`,
	);
});
server.listen(port, "127.0.0.1");
