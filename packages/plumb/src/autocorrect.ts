/** `help.autoCorrect`: running the command that a typing mistake most likely meant. */

import { isTerminal } from "@gitplumb/cli/node";
import { type Config, type Context, parseBoolean, shellCall } from "@gitplumb/core/internal";
import { similarNames } from "./suggest.js";

const KEY = "help.autoCorrect";
const ASK = `printf "Run '%s' instead [y/N]? " "$1" >&2; read -r answer; case $answer in [yY]*) exit 0; esac; exit 1; :`;

/** Returns once the user has been told, and has had the chance to object. */
export function correctionOf(
	context: Context,
	config: Config,
	typed: string,
	names: readonly string[],
): string | undefined {
	const entry = config.entry(KEY);
	const setting = entry ? (entry.value ?? "on") : "show";
	if (setting === "show" || setting === "never" || parseBoolean(setting) === false) return undefined;
	// Two slips would turn a command of Git's that plumb lacks into another, as `rerere` into `revert`.
	const [meant, rival] = similarNames(typed, names, 1);
	if (meant === undefined || rival !== undefined || meant.startsWith(typed)) return undefined;
	if (setting === "prompt" && !(isTerminal(0) && isTerminal(2))) return undefined;
	const tenths = /^(prompt|immediate|true|yes|on)$/i.test(setting) ? 1 : (config.integer(KEY) as number);
	context.notify(`WARNING: You called a plumb command named '${typed}', which does not exist.`);
	if (setting === "prompt")
		return context.host.programs.run(shellCall(context, ASK, [meant]), { input: "inherit", stderr: "inherit" })
			.status === 0
			? meant
			: undefined;
	const when = tenths > 1 ? ` in ${(tenths / 10).toFixed(1)} seconds` : "";
	context.notify(`Continuing${when}, assuming that you meant '${meant}'.`);
	if (tenths > 1) context.host.system.sleep(100 * tenths);
	return meant;
}
