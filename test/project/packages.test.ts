/** The packages as a user gets them: packed, and installed outside the checkout. */

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { expect, test } from "vitest";
import { builtPlumb, commandsOf, packages } from "../../tools/workspace.js";
import { ROOT, repository } from "../support/sandbox.js";

/** npm needs the user's own settings to reach the registry, but none that the running `npm test` has added. */
function npm(cwd, ...args) {
	const env = Object.fromEntries(
		Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|ca|cache|userconfig))/.test(name)),
	);
	const { status, stdout, stderr } = spawnSync("npm", [...args, "--no-audit", "--no-fund", "--prefer-offline"], {
		cwd,
		// A clone builds from the cache of this checkout, which has just been built from the same sources.
		env: { ...env, TURBO_CACHE_DIR: join(ROOT, ".turbo/cache") },
		encoding: "utf8",
	});
	expect(status, stdout + stderr).toBe(0);
}

function project() {
	const box = repository();
	writeFileSync(join(box.home, "package.json"), "{}");
	box.env.PATH = `${box.home}/node_modules/.bin:${process.env.PATH}`;
	const pack = (...directories) => {
		npm(ROOT, "pack", "--pack-destination", box.home, ...directories);
		return readdirSync(box.home)
			.filter((name) => name.endsWith(".tgz"))
			.map((name) => join(box.home, name));
	};
	return { box, pack };
}

test("publint and attw accept every package", async () => {
	const tarballs = project().pack(...packages().map(({ directory }) => directory));
	expect(tarballs).toHaveLength(packages().length);
	for (const path of tarballs) {
		const data = new Uint8Array(readFileSync(path));
		expect((await publint({ pack: { tarball: data.buffer }, level: "warning" })).messages, path).toEqual([]);
		const analysis = await checkPackage(createPackageFromTarballData(data));
		expect(analysis.problems ?? [], path).toEqual([]);
		expect(Boolean(analysis.types), path).toBe(!/plumb-(plumb|porcelain)-/.test(path));
	}
});

test("the manifests name every command", () => {
	const { catalog } = builtPlumb();
	const listed = catalog
		.pages()
		.filter(({ kind }) => kind !== "own")
		.map(({ name }) => `plumb-${name}`);
	const binaries = (manifest) => Object.keys(manifest.bin ?? {}).sort();
	expect(binaries(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")))).toEqual(["plumb", ...listed]);
	for (const owner of packages()) {
		const own = commandsOf(owner).map(({ name }) => `plumb-${name}`);
		expect(binaries(owner.manifest)).toEqual(
			owner.name === "plumb" ? ["plumb", ...listed] : listed.filter((name) => own.includes(name)),
		);
	}
});

test("one tool installs with the core alone, as a binary, from ESM and CommonJS, with types", () => {
	const { box, pack } = project();
	npm(box.home, "install", ...pack("./packages/core", "./packages/write-tree"));
	const imports = [
		["openRepository", "core"],
		["nodeHost", "core/node"],
		["writeTree", "write-tree"],
	];
	const esm = imports.map(([name, from]) => `import { ${name} } from "@gitplumb/${from}";`).join("\n");
	const use = "writeTree(openRepository(nodeHost()))";
	writeFileSync(join(box.home, "use.mjs"), `${esm}\nconsole.log(${use});`);
	writeFileSync(
		join(box.home, "use.cjs"),
		`${esm.replace(/import (.*) from (.*);/g, "const $1 = require($2);")}\nconsole.log(${use});`,
	);
	expect(box.sh("plumb-write-tree; node ../use.mjs; node ../use.cjs").split("\n")).toEqual(
		Array(3).fill(box.git("write-tree")),
	);

	const typed = `${esm}\nexport const id: string = ${use};\n// @ts-expect-error\nopenRepository(nodeHost()).objects;`;
	for (const name of ["use.mts", "use.cts"]) writeFileSync(join(box.home, name), typed);
	expect(
		box.run(
			join(ROOT, "node_modules/.bin/tsc"),
			["--strict", "--noEmit", "--module", "node16", "--lib", "es2022", "use.mts", "use.cts"],
			{ cwd: box.home },
		),
	).toMatchObject({ status: 0, stdout: "" });
});

const USE = "echo two >file; plumb commit -qam two; plumb-cat-file -p HEAD:file";

test("a git URL, and the tarball of the root, give a working plumb", { timeout: 900_000 }, () => {
	const { box, pack } = project();
	const source = join(box.home, "source");
	box.sh(`mkdir ../source; cd '${ROOT}'; git -c safe.directory='*' ls-files -z -co --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C ~/source
		cd ~/source; git init -q; git add .; git commit -qm plumb`);
	npm(box.home, "install", `git+file://${source}`);
	expect(box.sh(USE)).toBe("two");

	npm(box.home, "uninstall", "gitplumb");
	npm(box.home, "install", ...pack("--ignore-scripts", "."));
	expect(box.sh(USE.replaceAll("two", "three"))).toBe("three");
});

test("the tour of `npm start` makes a commit", () => {
	const { status, stdout } = repository().run(join(ROOT, "node_modules/.bin/tsx"), [join(ROOT, "tools/tour.ts")]);
	expect(status).toBe(0);
	expect(stdout).toMatch(/\$ plumb cat-file -p main:hello.txt\nhello\n.*export PATH=/s);
});
