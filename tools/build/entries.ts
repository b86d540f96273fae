/** The few lines with which each bundle starts. They are generated, since they differ only in a path. */

import { join } from "node:path";
import { type CommandSource, ROOT } from "../workspace.js";

const quoted = (...parts: string[]): string => JSON.stringify(join(...parts));

/** A binary runs its command, unless the dispatcher has loaded it and does so itself. */
export function binaryEntry({ file }: CommandSource): string {
	return `import { runBinary } from "@gitplumb/cli/node";
import { command } from ${quoted(file)};
if (require.main === module) runBinary(command);
else module.exports = { command, start: (launch) => runBinary(command, launch) };
`;
}

export function dispatcherEntry(): string {
	return `import { main } from ${quoted(ROOT, "packages/plumb/src/main.ts")};
if (require.main === module) main();
else module.exports = { main };
`;
}

/** Every command in one bundle, so that the calls of a script share one copy of the core. */
export function libraryEntry(commands: readonly CommandSource[]): string {
	const registry = commands.map(({ name, file }) => `"${name}": () => require(${quoted(file)}).command,`);
	return `import { catalogOf, dispatchWith, layoutAround, manualPage, overviewPage } from ${quoted(ROOT, "packages/plumb/src/dispatch.ts")};
const catalog = catalogOf(layoutAround(__dirname), {${registry.join("\n")}});
module.exports = { catalog, manualPage, overviewPage, dispatch: (launch) => dispatchWith(catalog, launch) };
`;
}
