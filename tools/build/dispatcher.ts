/** Assembles an installed plumb in the dispatcher's `dist`: every binary, the scripts, manual pages and completions. */

import { copyFileSync, cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { completionFor, SHELLS } from "../../packages/plumb/src/catalog/completions.js";
import { builtPlumb, commands, DIST, ROOT } from "../workspace.js";
import { bundle, SHEBANG } from "./bundle.js";
import { dispatcherEntry, libraryEntry } from "./entries.js";

export async function buildDispatcher(): Promise<void> {
	await bundle(join(DIST, "bin"), { plumb: dispatcherEntry() });
	await bundle(join(DIST, "lib"), { "dispatch.cjs": libraryEntry(commands()) });
	copyFileSync(join(ROOT, "packages/plumb/src/server/client.sh"), join(DIST, "lib/client.sh"));
	for (const { name, owner } of commands())
		copyFileSync(join(owner.directory, `dist/bin/plumb-${name}`), join(DIST, `bin/plumb-${name}`));

	cpSync(join(ROOT, "packages/porcelain/scripts"), join(DIST, "porcelain"), { recursive: true });
	for (const name of readdirSync(join(DIST, "porcelain"))
		.filter((file) => file.endsWith(".sh"))
		.map((file) => basename(file, ".sh"))) {
		writeFileSync(join(DIST, `bin/plumb-${name}`), `${SHEBANG}\nrequire("./plumb").main(["${name}"]);\n`, {
			mode: 0o755,
		});
	}

	const { catalog, manualPage, overviewPage } = builtPlumb();
	const pages = catalog.pages();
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
