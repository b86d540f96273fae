/** The `diff.*` variables. Plumbing heeds few of them, so that scripts get the same output from every user. */

import { badEntry, type Config, type ConfigEntry, stringOf } from "@gitplumb/core/internal";
import {
	checkSubmoduleRule,
	type DiffSettings,
	defaultSettings,
	MOVED_MODES_HINT,
	parseAlgorithm,
	parseLineKinds,
	parseMovedMode,
	parseMovedWhitespace,
	parseSubmoduleFormat,
} from "./settings.js";

/** Colour is left off, since it depends on where the output goes. `prefix` is the user's directory, for `diff.relative`. */
export function configuredSettings(config: Config, kind: "plumbing" | "porcelain", prefix = ""): DiffSettings {
	const settings = defaultSettings();
	const parsed = <T>(key: string, parse: (text: string) => T | undefined): T | undefined => {
		const entry = config.entry(key);
		const value = entry && parse(stringOf(entry));
		if (entry && value === undefined) throw badEntry(entry, `unknown value for config '${entry.key}': ${entry.value}`);
		return value;
	};
	const count = (key: string): number | undefined => {
		const value = config.integer(key);
		if (value !== undefined && value < 0)
			throw badEntry(config.entry(key) as ConfigEntry, `'${key}' cannot be negative`);
		return value;
	};
	settings.renameLimit = config.integer("diff.renameLimit") ?? settings.renameLimit;
	settings.indentHeuristic = config.boolean("diff.indentHeuristic") ?? true;
	settings.highlightErrors = parsed("diff.wsErrorHighlight", parseLineKinds) ?? settings.highlightErrors;
	if (kind === "plumbing") return settings;

	const renames = config.booleanOr("diff.renames", "copies", "copy") ?? true;
	settings.renames = typeof renames === "string" ? "copies" : renames && "renames";
	settings.textconv = true;
	settings.submodules = parseSubmoduleFormat(config.string("diff.submodule")) ?? "short";
	settings.abbrev = "auto";
	settings.algorithm = parsed("diff.algorithm", parseAlgorithm) ?? "myers";
	settings.context = count("diff.context") ?? settings.context;
	settings.interHunkContext = count("diff.interHunkContext") ?? 0;
	settings.orderFile = config.path("diff.orderFile");
	settings.relativeTo = config.boolean("diff.relative") ? prefix : "";
	settings.stat.nameWidth = config.integer("diff.statNameWidth") ?? 0;
	settings.stat.graphWidth = config.integer("diff.statGraphWidth") ?? 0;
	settings.ignoreSubmodulesByDefault = checkSubmoduleRule(config.string("diff.ignoreSubmodules") ?? "untracked");
	settings.colorMovedWhitespace = parsed("diff.colorMovedWS", parseMovedWhitespace) ?? "exact";
	const moved = config.entry("diff.colorMoved");
	const mode = moved && parseMovedMode(moved.value ?? "true");
	if (moved && mode === null) throw badEntry(moved, MOVED_MODES_HINT);
	settings.colorMoved = mode ?? undefined;
	if (config.boolean("diff.noPrefix")) settings.oldPrefix = settings.newPrefix = "";
	else if (!config.boolean("diff.mnemonicPrefix")) {
		settings.oldPrefix = config.string("diff.srcPrefix") ?? "a/";
		settings.newPrefix = config.string("diff.dstPrefix") ?? "b/";
	}
	return settings;
}
