/** The commands and scripts that the playground runs, from their sources. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Installation } from "../../packages/playground/src/shell/machine.js";
import { type CommandSource, commands, ROOT } from "../workspace.js";

function scripts(): Installation["scripts"] {
	const directory = join(ROOT, "packages/porcelain/scripts");
	const names = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".sh"));
	return Object.fromEntries(
		names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(directory, name), "utf8")]),
	);
}

/** For a playground in Node, as the pages and the tests have it. */
export async function loadInstallation(): Promise<Installation> {
	const registry = commands().map(async ({ name, file }) => {
		const { command } = await import(file);
		return [name, () => command];
	});
	return { commands: Object.fromEntries(await Promise.all(registry)), scripts: scripts() };
}

/** The first lessons need only the nine and these kits. */
const FIRST_KITS = ["repo", "learn"];

/** The same as the text of a module, for a bundler. The first part imports the rest by `restPath`. */
export function installationSource(part: "first" | "rest", restPath: string): string {
	const isFirst = ({ name, owner }: CommandSource): boolean => name === owner.name || FIRST_KITS.includes(owner.name);
	const chosen = commands().filter((command) => isFirst(command) === (part === "first"));
	const imports = chosen.map(({ file }, i) => `import { command as command${i} } from ${JSON.stringify(file)};\n`);
	const registry = chosen.map(({ name }, i) => `"${name}": () => command${i}`);
	const rest = `rest: () => import("${restPath}").then(({ installation }) => installation)`;
	const more = part === "first" ? `scripts: {}, ${rest}` : `scripts: ${JSON.stringify(scripts())}`;
	return `${imports.join("")}export const installation = { commands: {${registry.join(", ")}}, ${more} };`;
}
