/** Whether a command colours its output. */

import { type Config, type Context, parseColorWhen } from "@gitplumb/core/internal";
import { badOption } from "./errors.js";
import type { Option } from "./options.js";
import type { Output } from "./output.js";

export type ColorWhen = "always" | "never" | "auto";

/** `--color[=<when>]` and `--no-color`. */
export const colorOption: Option<ColorWhen> = {
	help: "use colours: always, never or auto",
	hint: "when",
	takes: "optional value",
	read({ value = "always", negated }) {
		if (!/^(always|never|auto)$/i.test(value)) throw badOption('option `color\' expects "always", "auto", or "never"');
		return negated ? "never" : parseColorWhen(value);
	},
};

/** The option decides, then the command's own variable such as `color.grep`, then `color.ui`. */
export function usesColor(
	{ config, context }: { readonly config: Config; readonly context: Context },
	output: Output,
	option: ColorWhen | undefined,
	key = "color.ui",
): boolean {
	const when = option ?? parseColorWhen((config.entry(key) ?? config.entry("color.ui"))?.value ?? null);
	if (when !== "auto") return when === "always";
	if ((context.env.TERM ?? "dumb") === "dumb" || !output.isTerminal) return false;
	return context.env.GIT_PAGER_IN_USE !== "true" || config.boolean("color.pager") !== false;
}
