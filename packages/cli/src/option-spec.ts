/**
 * A shell script's options, as `rev-parse --parseopt` takes them:
 *
 *     <usage lines>
 *     --
 *     <letter>,<name><flags><hint>   <help>          flags: = value, ? optional value, * hidden, ! no --no-
 */

import { badInput, trim } from "@gitplumb/core/internal";
import type { UsageItem } from "./usage.js";

export function parseOptionSpec(lines: readonly string[]): { usage: string[]; items: UsageItem[] } {
	const usageEnd = lines.indexOf("--");
	if (usageEnd < 0) throw badInput("premature end of input");
	if (usageEnd === 0) throw badInput("no usage string given before the `--' separator");
	return {
		usage: lines.slice(0, usageEnd),
		items: lines
			.slice(usageEnd + 1)
			.filter((line) => line !== "")
			.map(parseItem),
	};
}

function parseItem(line: string): UsageItem {
	const [, names, flags = "", hint, help = ""] = /^(?=\S)([^\s*=?!]*)([*=?!]*)(\S*)\s+(.*)$/s.exec(line) ?? [];
	if (names === undefined) return trim(line);
	if (names === "") throw badInput("missing opt-spec before option flags");
	const hasShort = names.length === 1 || names[1] === ",";
	return {
		short: hasShort ? names[0] : undefined,
		long: (hasShort ? names.slice(2) : names) || undefined,
		takes: flags.includes("?") ? "optional value" : flags.includes("=") ? "value" : "nothing",
		negatable: !flags.includes("!"),
		hidden: flags.includes("*"),
		hint,
		help,
	};
}
