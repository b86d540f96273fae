/** The `status.*` variables that decide what is looked for. */

import { badEntry, badInput, type Config, parseBoolean } from "@gitplumb/core/internal";
import type { Question } from "./collect.js";
import type { UntrackedMode } from "./model.js";

function parseUntrackedMode(word: string | null): UntrackedMode | undefined {
	if (word === "normal" || word === "all") return word;
	const isOn = parseBoolean(word);
	return isOn === undefined ? undefined : isOn ? "normal" : "no";
}

/** `option` is the value of `--untracked-files`. */
export function untrackedMode(config: Config, option?: string): UntrackedMode {
	const entry = config.entry("status.showUntrackedFiles");
	const configured = entry ? parseUntrackedMode(entry.value) : "normal";
	if (entry && !configured) throw badEntry(entry, `Invalid untracked files mode '${entry.value}'`);
	const mode = option === undefined ? configured : parseUntrackedMode(option);
	if (!mode) throw badInput(`Invalid untracked files mode '${option}'`);
	return mode;
}

export function renameSettings(config: Config): Question["renames"] {
	const wanted =
		config.booleanOr("status.renames", "copies", "copy") ?? config.booleanOr("diff.renames", "copies", "copy") ?? true;
	const renameLimit = config.integer("status.renameLimit") ?? config.integer("diff.renameLimit");
	return {
		renames: typeof wanted === "string" ? "copies" : wanted && "renames",
		...(renameLimit === undefined ? {} : { renameLimit }),
	};
}
