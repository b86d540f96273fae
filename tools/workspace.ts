/** The packages of this workspace and the commands that they hold, as their manifests tell. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Catalog } from "../packages/plumb/src/catalog/catalog.js";
import type * as Manual from "../packages/plumb/src/catalog/manual.js";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

export const DIST: string = join(ROOT, "packages/plumb/dist");

export interface Manifest {
	readonly name: string;
	readonly description: string;
	readonly private?: boolean;
	readonly bin?: Readonly<Record<string, string>>;
	readonly exports?: Readonly<Record<string, unknown>>;
	readonly dependencies?: Readonly<Record<string, string>>;
}

export interface Package {
	/** Without the scope. */
	readonly name: string;
	readonly directory: string;
	readonly manifest: Manifest;
}

export interface CommandSource {
	readonly name: string;
	readonly owner: Package;
	/** The module that exports its declaration. */
	readonly file: string;
}

/** Those that can be published. */
export function packages(): Package[] {
	const all = readdirSync(join(ROOT, "packages")).map((name): Package => {
		const directory = join(ROOT, "packages", name);
		return { name, directory, manifest: JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) };
	});
	return all.filter(({ manifest }) => !manifest.private);
}

/** A package that is one command has `src/command.ts`. A kit has `src/<name>/command.ts` for each. */
export function commandsOf(owner: Package): CommandSource[] {
	const source = join(owner.directory, "src");
	if (!existsSync(source)) return [];
	const candidates = [
		{ name: owner.name, folder: source },
		...readdirSync(source).map((name) => ({ name, folder: join(source, name) })),
	];
	const commands = candidates.map(({ name, folder }) => ({ name, owner, file: join(folder, "command.ts") }));
	return owner.name === "cli" ? [] : commands.filter(({ file }) => existsSync(file));
}

export function commands(): CommandSource[] {
	return packages()
		.flatMap(commandsOf)
		.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Those with a binary start from a bundle of their own, and so do the unlisted ones that print for `log` and its like. */
export function hasBundle({ name, owner }: CommandSource): boolean {
	return `plumb-${name}` in (owner.manifest.bin ?? {}) || ["show-log", "show-objects", "diff-snapshots"].includes(name);
}

/** The source of each of a package's entry points, by the name of its file in `dist`. */
export function entriesOf({ directory, manifest }: Package): Record<string, string> {
	const names = Object.keys(manifest.exports ?? {})
		.filter((path) => path !== "./package.json")
		.map((path) => path.slice(2).replace("/", "-") || "index");
	const sourceOf = (name: string): string =>
		[`src/${name}.ts`, `src/${name}/index.ts`].map((file) => join(directory, file)).find(existsSync) as string;
	return Object.fromEntries(names.map((name) => [name, sourceOf(name)]));
}

/** The built dispatcher's library, which can describe every command. */
export function builtPlumb(): { catalog: Catalog } & typeof Manual {
	return createRequire(import.meta.url)(join(DIST, "lib/dispatch.cjs"));
}
