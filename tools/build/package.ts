/** Builds the package in the current directory: a library as ESM, CommonJS and types, and one bundle per binary. */

import { copyFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "tsup";
import { commandsOf, entriesOf, hasBundle, type Package, packages, ROOT } from "../workspace.js";
import { bundle, shared } from "./bundle.js";
import { binaryEntry } from "./entries.js";

async function buildLibrary(owner: Package): Promise<void> {
	const entry = entriesOf(owner);
	if (Object.keys(entry).length === 0) return;
	// One run of tsc has written the types of all packages, which is many times quicker than a run for each.
	const declarationOf = (source: string): string =>
		source.replace(join(ROOT, "packages"), join(ROOT, ".types")).replace(/ts$/, "d.ts");
	const declarations = Object.fromEntries(Object.entries(entry).map(([name, source]) => [name, declarationOf(source)]));
	// Shared chunks give all entry points the same classes, so that `instanceof` holds across them.
	await build({
		...shared,
		entry,
		format: ["esm", "cjs"],
		splitting: true,
		treeshake: true,
		shims: owner.name === "core",
		dts: { entry: declarations, compilerOptions: { paths: {} } },
	});
}

const current = packages().find(({ name }) => name === basename(process.cwd()));
if (!current) throw new Error("run this in one of the packages");
rmSync(join(current.directory, "dist"), { recursive: true, force: true });
copyFileSync(join(ROOT, "LICENSE"), join(current.directory, "LICENSE"));
await buildLibrary(current);
const binaries = commandsOf(current)
	.filter(hasBundle)
	.map((command) => [`plumb-${command.name}`, binaryEntry(command)]);
if (binaries.length > 0) await bundle(join(current.directory, "dist/bin"), Object.fromEntries(binaries));
if (current.name === "plumb") await (await import("./dispatcher.js")).buildDispatcher();
