/** What a name means: a command of plumb's, a script, a program `plumb-<name>` on the PATH, or an alias. */

import { manualOf } from "@gitplumb/cli";
import { exitSaying, exitWith, isTerminal, runBinary } from "@gitplumb/cli/node";
import {
	type Context,
	encodeText,
	PlumbError,
	type ProgramCall,
	programCall,
	resolvePath,
	shellCall,
} from "@gitplumb/core/internal";
import { createNodeHost, fs, nodeFiles } from "@gitplumb/core/internal/node";
import { aliasFor, aliasNames, configOf, splitAlias } from "./alias.js";
import { correctionOf } from "./autocorrect.js";
import { Catalog, type Registry } from "./catalog/catalog.js";
import { become, withPlumbOnPath } from "./child.js";
import { applyGlobalOptions, type Dispatch, refuseUsage } from "./global-options.js";
import type { Layout } from "./layout.js";
import { ownCommands } from "./own/commands.js";
import { chosenPager, runPaged } from "./pager.js";
import { runPorcelain, runUserScript } from "./server/shell.js";
import { unknownCommandMessage } from "./suggest.js";
import { USAGE } from "./usage.js";

export { manualPage, overviewPage } from "./catalog/manual.js";
export { layoutAround } from "./layout.js";

export function catalogOf(layout: Layout, registry: Registry): Catalog {
	const catalog = new Catalog(layout, registry, nodeFiles);
	catalog.runRecorded = async (...args): Promise<number> => (await import("./explain.js")).runRecorded(...args);
	for (const command of ownCommands(catalog, (launch) => runUserScript(catalog, launch)))
		catalog.own.set(command.name, command);
	return catalog;
}

export async function dispatchWith(catalog: Catalog, launch: Dispatch): Promise<never> {
	try {
		return await route(catalog, launch, []);
	} catch (error) {
		refuseUsage(error);
		return exitWith(error);
	}
}

/** `aliases` are those that have been expanded on the way here. */
async function route(catalog: Catalog, launch: Dispatch, aliases: readonly string[]): Promise<never> {
	const [name, ...args] = launch.args;
	if (name === undefined) return exitSaying(`${USAGE}\nSee 'plumb help' for the commands.\n`, 1);
	// The code that explains is evaluated only in a run that asks for it.
	if (launch.explain) return (await import("./explain.js")).explainLaunch(catalog.layout, launch, launch.explain);
	const recording = launch.env.PLUMB_EXPLAIN_LOG ? await import("./explain.js") : undefined;
	const notify = (line: string): void => void fs.writeSync(2, encodeText(`${line}\n`));
	const context: Context = {
		host: createNodeHost(),
		cwd: launch.cwd,
		env: withPlumbOnPath(launch.env, catalog.layout),
		notify,
	};
	const command = catalog.own.get(name) ?? catalog.plumbing(name);
	if ((command?.paged || launch.paginate) && isTerminal(1)) {
		// A script's paging command goes by the script's name, as in `pager.log`.
		const known = (command?.internal && launch.env.PLUMB_PORCELAIN) || name;
		const pager = chosenPager(context, configOf(context).config, known, launch.paginate ?? false);
		if (pager !== undefined) return runPaged(context, catalog.layout, pager, launch.args);
	}
	// The shell ends this process, and what there is to tell of it are its calls.
	if (command && name === "sh" && recording)
		return runBinary(command, { ...recording.recordLaunch("script", { ...launch, env: context.env }), args });
	if (command) return runBinary(command, { ...launch, args, env: context.env }, recording?.runRecorded);
	if (catalog.scriptPath(name) !== undefined) {
		const page = args[0] === "--help" && catalog.page(name);
		if (!page) return runPorcelain(catalog, name, { ...(recording?.recordLaunch("script", launch) ?? launch), args });
		fs.writeSync(1, manualOf(page));
		return process.exit(0);
	}
	const program = findProgram(context, `plumb-${name}`);
	const handOver = (call: ProgramCall): Promise<never> =>
		become({ ...call, env: recording?.recordLaunch("program", { ...launch, env: call.env }).env ?? call.env });
	return program === undefined
		? followAlias(catalog, context, launch, aliases, handOver)
		: handOver(programCall(context, program, args));
}

function findProgram({ env, host, cwd }: Context, file: string): string | undefined {
	const paths = file.includes("/")
		? []
		: (env.PATH?.split(":") ?? []).map((directory) => `${resolvePath(cwd, directory || ".")}/${file}`);
	return paths.find((path) => host.files.isExecutable(path) && host.files.stat(path)?.kind === "file");
}

function followAlias(
	catalog: Catalog,
	context: Context,
	launch: Dispatch,
	aliases: readonly string[],
	handOver: (call: ProgramCall) => Promise<never>,
): Promise<never> {
	const [name = "", ...args] = launch.args;
	const { config, context: atTop } = configOf(context);
	const alias = aliasFor(config, name);
	if (alias === undefined) {
		const known = [...catalog.pages().map((page) => page.name), ...aliasNames(config)];
		const meant = aliases.length > 0 ? undefined : correctionOf(context, config, name, known);
		if (meant !== undefined) return route(catalog, { ...launch, args: [meant, ...args] }, aliases);
		const failed = aliases.length > 0 ? `expansion of alias '${aliases.at(-1)}' failed; ` : "";
		return exitSaying(
			failed + unknownCommandMessage(name, config.string("help.autoCorrect") === "never" ? [] : known),
			1,
		);
	}
	if (args.length === 1 && args[0] === "-h") context.notify(`'${name}' is aliased to '${alias}'`);
	if (alias.startsWith("!")) return handOver(shellCall(atTop, alias.slice(1), args));
	if (aliases.includes(name))
		throw new PlumbError("BAD_CONFIG", `alias loop detected: expansion of '${aliases[0]}' does not terminate`);
	const expanded = applyGlobalOptions({ ...launch, args: [...splitAlias(name, alias), ...args] }, context.host.files);
	return route(catalog, expanded, [...aliases, name]);
}
