/** The playground as a few static files, which any web server can serve. */

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { ROOT } from "../workspace.js";
import { installationSource } from "./installation.js";

const PAGE = join(ROOT, "packages/playground/src/page");

/** just-bash imports these for commands that the playground leaves out, and the transports for the network. */
const withoutNode: Plugin = {
	name: "without-node",
	setup(bundler): void {
		const filter = /^(node:zlib|turndown)$|\/node-network\.js$|^@gitplumb\/core\/internal\/node$/;
		bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "absent" }));
		bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "module.exports = {};" }));
	},
};

const REST = "generated:rest";

const generated: Plugin = {
	name: "generated",
	setup(bundler): void {
		const entry = `import "@xterm/xterm/css/xterm.css"; import "./style.css"; import { start } from "./main.ts";
			import { installation } from "generated:first"; start(installation);`;
		bundler.onResolve({ filter: /^generated:/ }, ({ path }) => ({
			path: path.replace(/.*:/, ""),
			namespace: "generated",
		}));
		bundler.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => ({
			contents: path === "first" || path === "rest" ? installationSource(path, REST) : entry,
			resolveDir: PAGE,
		}));
	},
};

/** Returns each file's content by its name. */
export async function buildPlayground(): Promise<Map<string, Uint8Array>> {
	const { outputFiles } = await build({
		entryPoints: { playground: "generated:entry" },
		outdir: PAGE,
		write: false,
		tsconfig: join(ROOT, "tsconfig.json"),
		bundle: true,
		splitting: true,
		minify: true,
		format: "esm",
		target: "es2023",
		plugins: [withoutNode, generated],
		logLevel: "error",
	});
	const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
	return files.set("index.html", readFileSync(join(PAGE, "index.html")));
}
