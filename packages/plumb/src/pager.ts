/** Long output goes through a pager when it is meant for a terminal. */

import { isTerminal } from "@gitplumb/cli/node";
import { type Config, type Context, parseBoolean, shellCall } from "@gitplumb/core/internal";
import { endAs, endingOf, passSignalsTo, start } from "./child.js";
import type { Layout } from "./layout.js";

/** The pager as a line of shell, or nothing for none. `name` is the command as the user knows it. */
export function chosenPager(
	{ env, host }: Context,
	config: Config,
	name: string,
	isForced: boolean,
): string | undefined {
	const setting = config.entry(`pager.${name}`)?.value;
	const isOn = setting === undefined ? undefined : parseBoolean(setting);
	if (isOn === false && !isForced) return undefined;
	const hasLess = env.PATH?.split(":").some((directory) => host.files.isExecutable(`${directory}/less`));
	const pager =
		env.GIT_PAGER ??
		((isOn === undefined && setting) || undefined) ??
		config.string("core.pager") ??
		env.PAGER ??
		(hasLess ? "less" : "");
	return pager === "" || pager === "cat" ? undefined : pager;
}

/** Node cannot move its own standard output, so the command runs in a second process that writes to the pager. */
export async function runPaged(
	context: Context,
	layout: Layout,
	pager: string,
	args: readonly string[],
): Promise<never> {
	const env = { COLUMNS: `${process.stdout.columns || 80}`, ...context.env };
	const reader = start(shellCall({ ...context, env: { LESS: "FRX", LV: "-c", ...env } }, pager), [
		"pipe",
		"inherit",
		"inherit",
	]);
	const readerEnding = endingOf(reader);
	const call = {
		program: process.execPath,
		args: ["--", `${layout.bin}/plumb`, ...args],
		cwd: context.cwd,
		env: { ...env, GIT_PAGER_IN_USE: "true" },
	};
	const writer = start(call, ["inherit", reader.stdin, isTerminal(2) ? reader.stdin : "inherit"]);
	// Only the writer keeps the pipe open now, so the pager sees the end when the writer ends.
	reader.stdin?.destroy();
	passSignalsTo(writer);
	const [ending] = await Promise.all([endingOf(writer), readerEnding]);
	return endAs(ending);
}
