import { type Context, environmentFlag } from "../context.js";
import type { Config } from "./config.js";

/** Gives a hint, unless `advice.<topic>` or `GIT_ADVICE` turns it off. */
export function advise(context: Context, config: Config, topic: string, lines: readonly string[]): void {
	const wanted = config.boolean(`advice.${topic}`);
	if (wanted === false || !environmentFlag(context.env, "GIT_ADVICE", true)) return;
	const optOut = wanted ? [] : [`Disable this message with "plumb config set advice.${topic} false"`];
	for (const line of [...lines, ...optOut]) context.notify(`hint: ${line}`.trimEnd());
}
