/** Builds the package in the current directory: a library as ESM, CommonJS and types, and one bundle per binary. */

import { chmodSync, copyFileSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Options } from "tsup";
import { commands, commandsOf, entriesOf, type Package, packages, ROOT } from "../workspace.js";

const shared: Options = {
	config: false,
	silent: true,
	target: "node20",
	tsconfig: join(ROOT, "tsconfig.json"),
	removeNodeProtocol: false,
};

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

/** A binary runs its command, unless the dispatcher has loaded it and does so itself. */
function entryFor(file: string): string {
	return `import { runBinary } from "@gitplumb/cli/node";
import { command } from ${JSON.stringify(file)};
if (require.main === module) runBinary(command);
else module.exports = { command, start: (launch) => runBinary(command, launch) };
`;
}

async function buildBinaries(owner: Package): Promise<void> {
	const staging = join(owner.directory, "dist/entries");
	const bin = join(owner.directory, "dist/bin");
	const entry: Record<string, string> = owner.name === "plumb" ? { plumb: join(owner.directory, "src/main.ts") } : {};
	mkdirSync(staging, { recursive: true });
	for (const { name, file } of commandsOf(owner)) {
		entry[`plumb-${name}`] = join(staging, `${name}.ts`);
		writeFileSync(join(staging, `${name}.ts`), entryFor(file));
	}
	if (Object.keys(entry).length > 0) {
		await build({
			...shared,
			entry,
			outDir: bin,
			format: "cjs",
			splitting: false,
			noExternal: [/^(?!node:)/],
			// Node reads a smaller file sooner. Names stay, so that a bug's stack trace can be read.
			minifyWhitespace: true,
			minifySyntax: true,
			define: { "import.meta.url": "__filename" },
			// Without `--`, Node would take an argument such as `--env-file` for itself.
			banner: { js: "#!/usr/bin/env -S node --" },
			esbuildOptions: (options) =>
				void Object.assign(options, { logOverride: { "commonjs-variable-in-esm": "silent" } }),
		});
		for (const file of readdirSync(bin)) {
			chmodSync(join(bin, file), 0o755);
			renameSync(join(bin, file), join(bin, basename(file, ".cjs")));
		}
		writeFileSync(join(bin, "package.json"), '{ "type": "commonjs" }\n');
	}
	rmSync(staging, { recursive: true });
}

/** The dispatcher's folder gets every other package's binaries too. */
function gatherBinaries(dispatcher: Package): void {
	for (const { name, owner } of commands().filter((command) => command.owner.name !== dispatcher.name)) {
		copyFileSync(join(owner.directory, `dist/bin/plumb-${name}`), join(dispatcher.directory, `dist/bin/plumb-${name}`));
	}
}

const current = packages().find(({ name }) => name === basename(process.cwd()));
if (!current) throw new Error("run this in one of the packages");
rmSync(join(current.directory, "dist"), { recursive: true, force: true });
copyFileSync(join(ROOT, "LICENSE"), join(current.directory, "LICENSE"));
await buildLibrary(current);
await buildBinaries(current);
if (current.name === "plumb") gatherBinaries(current);
