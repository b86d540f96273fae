/** How to merge: what the config says, and then the options that follow `-X`. */

import { badEntry, badInput, type Config, PlumbError, parseBoolean, type Repository } from "@gitplumb/core/internal";
import { FULL_SCORE, type LineOptions, parseAlgorithm, parseScore, WHITESPACE_MODES } from "@gitplumb/diff/internal";
import type { ConflictStyle } from "../text/merge.js";

export interface MergeSettings extends Required<Pick<LineOptions, "algorithm" | "whitespace">> {
	readonly style: ConflictStyle;
	readonly favor: "ours" | "theirs" | undefined;
	readonly renormalize: boolean;
	readonly renames: boolean;
	readonly renameScore: number;
	readonly renameLimit: number;
	/** What becomes of a new file in a directory that the other side has renamed: it stays, moves, or moves as a conflict. */
	readonly directoryRenames: boolean | "conflict";
	/** One side's root is this directory of the other. If it is empty, the directory is guessed. */
	readonly subtree?: string;
}

const RENAME_LIMIT = 7000;

export function isConflictStyle(name: string): name is ConflictStyle {
	return name === "merge" || name === "diff3" || name === "zdiff3";
}

export function configuredStyle(config: Config): ConflictStyle {
	const entry = config.entry("merge.conflictStyle");
	const name = config.string("merge.conflictStyle") ?? "merge";
	if (isConflictStyle(name)) return name;
	throw badEntry(entry as NonNullable<typeof entry>, `unknown style '${name}' given for 'merge.conflictstyle'`);
}

/** As in Git, plumbing does not go by `diff.algorithm`. */
export function mergeSettings(
	{ config }: Repository,
	strategyOptions: readonly string[] = [],
	level: "porcelain" | "plumbing" = "porcelain",
): MergeSettings {
	const renames = config.entry("merge.renames") ? "merge.renames" : "diff.renames";
	const limit = config.integer("merge.renameLimit") ?? config.integer("diff.renameLimit") ?? 0;
	const algorithmName = (level === "porcelain" ? config.string("diff.algorithm") : undefined) ?? "histogram";
	const algorithm = parseAlgorithm(algorithmName);
	if (!algorithm) throw new PlumbError("BAD_CONFIG", `unknown value for config 'diff.algorithm': ${algorithmName}`);
	const moves = config.entry("merge.directoryRenames")?.value;
	const settings: MergeSettings = {
		algorithm,
		whitespace: "exact",
		style: configuredStyle(config),
		favor: undefined,
		renormalize: config.boolean("merge.renormalize") ?? false,
		renames: config.booleanOr(renames, "copy", "copies") !== false,
		renameScore: FULL_SCORE / 2,
		renameLimit: limit > 0 ? limit : RENAME_LIMIT,
		directoryRenames: (moves === undefined ? undefined : parseBoolean(moves)) ?? "conflict",
	};
	for (const word of strategyOptions) Object.assign(settings, effectOf(word, settings));
	return settings;
}

function effectOf(word: string, { whitespace }: MergeSettings): Partial<MergeSettings> {
	if (word === "ours" || word === "theirs") return { favor: word };
	if (word === "patience" || word === "histogram") return { algorithm: word };
	if (word === "renormalize" || word === "no-renormalize") return { renormalize: word === "renormalize" };
	if (word === "no-renames") return { renames: false };
	const ignored = WHITESPACE_MODES.findIndex((mode) => word === `ignore-${mode}`);
	if (ignored > 0)
		return { whitespace: WHITESPACE_MODES[Math.max(ignored, WHITESPACE_MODES.indexOf(whitespace))] ?? whitespace };
	const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
	const algorithm = name === "diff-algorithm" && parseAlgorithm(value ?? "");
	if (algorithm) return { algorithm };
	const renameScore = (name === "find-renames" || word.startsWith("rename-threshold=")) && parseScore(value ?? "");
	if (renameScore) return { renames: true, renameScore };
	if (name === "subtree") return { subtree: value ?? "" };
	throw badInput(`unknown strategy option: -X${word}`);
}
