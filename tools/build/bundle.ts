/** Self-contained CommonJS bundles, which Node starts sooner than modules spread over many files. */

import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Options } from "tsup";
import { ROOT } from "../workspace.js";

export const shared: Options = {
	config: false,
	silent: true,
	target: "node20",
	tsconfig: join(ROOT, "tsconfig.json"),
	removeNodeProtocol: false,
};

/** Without `--`, Node would take an argument such as `--env-file` for itself. */
export const SHEBANG = "#!/usr/bin/env -S node --";

/** `sources` has the text of an entry point for each file to make. A name without an extension is a binary. */
export async function bundle(directory: string, sources: Readonly<Record<string, string>>): Promise<void> {
	const staging = join(directory, "entries");
	mkdirSync(staging, { recursive: true });
	const entry: Record<string, string> = {};
	for (const [name, text] of Object.entries(sources)) {
		entry[name] = join(staging, `${name}.ts`);
		writeFileSync(join(staging, `${name}.ts`), text);
	}
	await build({
		...shared,
		entry,
		outDir: directory,
		format: "cjs",
		outExtension: () => ({ js: ".out" }),
		splitting: false,
		noExternal: [/^(?!node:)/],
		// Node reads a smaller file sooner. Names stay, so that a bug's stack trace can be read.
		minifyWhitespace: true,
		minifySyntax: true,
		define: { "import.meta.url": "__filename" },
		banner: { js: SHEBANG },
		esbuildOptions: (options) => void Object.assign(options, { logOverride: { "commonjs-variable-in-esm": "silent" } }),
	});
	rmSync(staging, { recursive: true });
	for (const name of Object.keys(sources)) {
		renameSync(join(directory, `${name}.out`), join(directory, name));
		chmodSync(join(directory, name), name.includes(".") ? 0o644 : 0o755);
	}
	writeFileSync(join(directory, "package.json"), '{ "type": "commonjs" }\n');
}
