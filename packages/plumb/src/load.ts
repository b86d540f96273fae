/**
 * Loads a bundle with the bytecode that the build has left beside it, which spares Node most of the compiling.
 * V8 ignores bytecode from another version of itself, and then compiles as usual.
 */

import { fs } from "@gitplumb/core/internal/node";

export function loadBundle<Exports>(path: string): Exports {
	const { Script } = process.getBuiltinModule("node:vm");
	const cache = `${path}.bytecode`;
	// The slashes turn the bundle's first line, its `#!`, into a comment.
	const source = `(function (require, module, __filename, __dirname) { //${fs.readFileSync(path, "utf8")}\n})`;
	const script = new Script(source, {
		filename: path,
		...(fs.existsSync(cache) && { cachedData: fs.readFileSync(cache) }),
	});
	const module = { exports: {} };
	script.runInThisContext()(require, module, path, path.slice(0, path.lastIndexOf("/")));
	return module.exports as Exports;
}
