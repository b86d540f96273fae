/**
 * The dispatcher: `plumb [<options>] <command> [<arguments>]`. A plumbing command runs in this same process,
 * from its own small bundle. Only scripts, aliases, the pager and help need the large one.
 */

import type { Command } from "@gitplumb/cli";
import { exitWith, isTerminal, type Launch, thisLaunch } from "@gitplumb/cli/node";
import { fs, nodeFiles } from "@gitplumb/core/internal/node";
import { applyGlobalOptions, refuseUsage } from "./global-options.js";
import { isCommandName, layoutAround } from "./layout.js";

/** What a command's binary exports when it is loaded and not run. */
interface Binary {
	readonly command: Command;
	start(launch: Launch): Promise<never>;
}

/** `prefix` is the command's name where the binary's own name gives it, as `plumb-commit` does. */
export function main(prefix: readonly string[] = []): void {
	try {
		const started = thisLaunch();
		const launch = applyGlobalOptions({ ...started, args: [...prefix, ...started.args] }, nodeFiles);
		const [name = "", ...args] = launch.args;
		const { bin, lib, scripts } = layoutAround(__dirname);
		const isPlumbing =
			isCommandName(name) && fs.existsSync(`${bin}/plumb-${name}`) && !fs.existsSync(`${scripts}/${name}.sh`);
		const binary: Binary | undefined = isPlumbing ? require(`${bin}/plumb-${name}`) : undefined;
		if (binary && !((binary.command.paged || launch.paginate) && isTerminal(1))) void binary.start({ ...launch, args });
		else require(`${lib}/dispatch.cjs`).dispatch(launch);
	} catch (error) {
		refuseUsage(error);
		exitWith(error);
	}
}
