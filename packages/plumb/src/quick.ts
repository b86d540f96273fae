/**
 * The large bundle takes a quarter of a commit's time to load. So `commit`, `sh -c`, `log` and their like start from a
 * smaller one, with only the commands that a commit needs. The large one is loaded when a call asks for another.
 */

import type { Command } from "@gitplumb/cli";
import { exitWith, type Launch } from "@gitplumb/cli/node";
import { nodeFiles } from "@gitplumb/core/internal/node";
import { Catalog } from "./catalog/catalog.js";
import type { Layout } from "./layout.js";
import { loadBundle } from "./load.js";
import type { Deputy } from "./server/answer.js";
import { runPorcelain, runUserScript } from "./server/shell.js";

export async function dispatchQuickly(layout: Layout, commands: readonly Command[], launch: Launch): Promise<never> {
	const registry = Object.fromEntries(commands.map((command) => [command.name, (): Command => command]));
	const catalog = new Catalog(layout, registry, nodeFiles);
	const deputy: Deputy = (settings) => loadBundle<{ deputy: Deputy }>(`${layout.lib}/dispatch.cjs`).deputy(settings);
	const [name = "", ...args] = launch.args;
	try {
		if (name === "sh") return await runUserScript(catalog, { ...launch, args }, deputy);
		return await runPorcelain(catalog, name, { ...launch, args }, deputy);
	} catch (error) {
		return exitWith(error);
	}
}
