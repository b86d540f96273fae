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
import { Answerer } from ${quoted(ROOT, "packages/plumb/src/server/answer.ts")};
const deputy = (settings) => new Answerer({ ...settings, catalog });
const catalog = catalogOf(layoutAround(__dirname), {${registry.join("\n")}});
module.exports = { catalog, deputy, manualPage, overviewPage, dispatch: (launch) => dispatchWith(catalog, launch) };
`;
}

const QUICK = `rev-parse commit-facts hold-index list-unstaged stage-files write-tree stripspace state-file commit-tree
	update-ref commit-summary hook hash-object cat-file`.split(/\s+/);

/** See `quick.ts`. These imports are static, so that the bundler can leave out whatever they do not use. */
export function quickEntry(commands: readonly CommandSource[]): string {
	const chosen = commands.filter(({ name }) => QUICK.includes(name));
	return `${chosen.map(({ file }, i) => `import { command as command${i} } from ${quoted(file)};`).join("\n")}
import { layoutAround } from ${quoted(ROOT, "packages/plumb/src/layout.ts")};
import { dispatchQuickly } from ${quoted(ROOT, "packages/plumb/src/quick.ts")};
const commands = [${chosen.map((_, i) => `command${i}`).join(", ")}];
module.exports = { dispatch: (launch) => dispatchQuickly(layoutAround(__dirname), commands, launch) };
`;
}

/** `--explain` only starts a child and reports on it, which needs no command. */
export function explainEntry(): string {
	return `import { exitWith } from "@gitplumb/cli/node";
import { explainLaunch } from ${quoted(ROOT, "packages/plumb/src/explain.ts")};
import { layoutAround } from ${quoted(ROOT, "packages/plumb/src/layout.ts")};
module.exports = { dispatch: (launch) => explainLaunch(layoutAround(__dirname), launch, launch.explain).catch(exitWith) };
`;
}
