/**
 * The dispatcher: `plumb [<options>] <command> [<arguments>]`. A plumbing command runs in this same process,
 * from its own small bundle. Only scripts, aliases, the pager, help and `--explain` need the large one.
 */

import type { Command } from "@gitplumb/cli";
import { exitWith, isTerminal, type Launch, thisLaunch } from "@gitplumb/cli/node";
import { fs, nodeFiles } from "@gitplumb/core/internal/node";
import { withPlumbOnPath } from "./child.js";
import { applyGlobalOptions, type Dispatch, refuseUsage } from "./global-options.js";
import { isCommandName, layoutAround } from "./layout.js";
import { loadBundle } from "./load.js";

/** What a command's binary exports when it is loaded and not run. */
interface Binary {
	readonly command: Command;
	start(launch: Launch): Promise<never>;
}

/** `prefix` is the command's name where the binary's own name gives it, as `plumb-commit` does. */
export function main(prefix: readonly string[] = []): void {
	try {
		const started = thisLaunch();
		run(applyGlobalOptions({ ...started, args: [...prefix, ...started.args] }, nodeFiles));
	} catch (error) {
		refuseUsage(error);
		exitWith(error);
	}
}

function run(launch: Dispatch): void {
	const [name = "", ...args] = launch.args;
	const layout = layoutAround(__dirname);
	const { lib } = layout;
	const path = `${lib}/commands/${name}.cjs`;
	const isExplained = launch.explain || launch.env.PLUMB_EXPLAIN_LOG;
	const binary = !isExplained && isCommandName(name) && fs.existsSync(path) ? loadBundle<Binary>(path) : undefined;
	if (binary && !((binary.command.paged || launch.paginate) && isTerminal(1)))
		void binary.start({ ...launch, args, env: withPlumbOnPath(launch.env, layout) });
	else {
		const small = launch.explain ? "explain" : !isExplained && isQuick(launch) && "quick";
		const chosen = small && fs.existsSync(`${lib}/${small}.cjs`) ? small : "dispatch";
		const bundle = loadBundle<{ dispatch(launch: Dispatch): void }>(`${lib}/${chosen}.cjs`);
		bundle.dispatch({ ...launch, resume: run });
	}
}

/** Whether `quick.ts` can do it. */
function isQuick({ args: [name, first, second], paginate }: Dispatch): boolean {
	if (paginate) return false;
	if (name !== "sh") return /^(commit|log|show|diff)$/.test(name ?? "") && first !== "--help";
	return /^[^-]/.test((/^-[eux]*c$/.test(first ?? "") ? second : first) ?? "");
}
