/** Assembles an installed plumb in the dispatcher's `dist`: every binary, the scripts, manual pages and completions. */

import { copyFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { completionFor, SHELLS } from "../../packages/plumb/src/catalog/completions.js";
import { builtPlumb, commands, DIST, hasBundle, ROOT } from "../workspace.js";
import { bundle, SHEBANG } from "./bundle.js";
import { saveBytecode } from "./bytecode.js";
import { dispatcherEntry, explainEntry, libraryEntry, quickEntry } from "./entries.js";

export async function buildDispatcher(): Promise<void> {
	await bundle(join(DIST, "bin"), { plumb: dispatcherEntry() });
	await bundle(join(DIST, "lib"), {
		"dispatch.cjs": libraryEntry(commands()),
		"quick.cjs": quickEntry(commands()),
		"explain.cjs": explainEntry(),
	});
	copyFileSync(join(ROOT, "packages/plumb/src/server/client.sh"), join(DIST, "lib/client.sh"));
	mkdirSync(join(DIST, "lib/commands"));
	for (const { name, owner } of commands().filter(hasBundle))
		copyFileSync(join(owner.directory, `dist/bin/plumb-${name}`), join(DIST, `lib/commands/${name}.cjs`));
	cpSync(join(ROOT, "packages/porcelain/scripts"), join(DIST, "porcelain"), { recursive: true });

	const { catalog, manualPage, overviewPage } = builtPlumb();
	const pages = catalog.pages();
	for (const { name } of pages.filter(({ kind }) => kind !== "own")) {
		writeFileSync(join(DIST, `bin/plumb-${name}`), `${SHEBANG}\nrequire("./plumb").main(["${name}"]);\n`, {
			mode: 0o755,
		});
	}
	saveBytecode();

	// `man` looks for pages in a folder of this name beside each folder on the PATH.
	for (const folder of ["man/man1", "completions"]) mkdirSync(join(DIST, folder), { recursive: true });
	writeFileSync(join(DIST, "man/man1/plumb.1"), overviewPage(pages));
	for (const page of pages) writeFileSync(join(DIST, `man/man1/plumb-${page.name}.1`), manualPage(page));
	for (const shell of SHELLS)
		writeFileSync(
			join(DIST, "completions", shell === "zsh" ? "_plumb" : `plumb.${shell}`),
			completionFor(shell, pages),
		);
}
