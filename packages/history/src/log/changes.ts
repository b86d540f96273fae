/** Which changes a log shows under a commit. */

import { badInput, type ObjectId, type Pathspec } from "@gitplumb/core/internal";
import type { Change, Differ } from "@gitplumb/diff/internal";
import type { LogCall } from "./options.js";

export type MergeDisplay = "off" | "first-parent" | "separate" | "combined" | "dense-combined";

const DISPLAYS: ReadonlyMap<string, MergeDisplay> = new Map([
	["off", "off"],
	["none", "off"],
	["1", "first-parent"],
	["first-parent", "first-parent"],
	["dd", "first-parent"],
	["separate", "separate"],
	["c", "combined"],
	["combined", "combined"],
	["cc", "dense-combined"],
	["dense-combined", "dense-combined"],
]);

export interface MergeChoice {
	readonly display: MergeDisplay;
	/** Whether the option asks for a patch of every commit, of merges only, or for none by itself. */
	readonly impliesPatch: "all" | "merges" | undefined;
}

export function mergeChoiceOf({ repo, given, options }: LogCall, fallback: MergeDisplay): MergeChoice {
	const use = given
		.filter((argument) => argument.kind === "option")
		.findLast(({ option }) => /^(diff-merges|m|c|cc|dd)$/.test(option.name));
	const usual = repo.config.string("log.diffMerges") ?? "separate";
	if (!DISPLAYS.has(usual) && !/^(on|m|r|remerge)$/.test(usual))
		throw badInput(`invalid value for 'log.diffMerges': '${usual}'`);
	if (!use) return { display: options["first-parent"] ? "first-parent" : fallback, impliesPatch: undefined };
	const { name } = use.option;
	const typed = use.negated ? "off" : (use.value ?? name);
	const word = typed === "on" || typed === "m" ? usual : typed;
	const display = DISPLAYS.get(/^(on|m)$/.test(word) ? "separate" : word);
	if (word === "remerge" || word === "r") throw badInput("--diff-merges=remerge is not supported by plumb");
	if (!display) throw badInput(`invalid value for '--diff-merges': '${word}'`);
	return {
		display: display === "separate" && options["first-parent"] ? "first-parent" : display,
		impliesPatch: name === "m" || display === "off" ? undefined : name === "diff-merges" ? "merges" : "all",
	};
}

/** The one path of `--follow`, if the pathspec is fit for that. */
export function followedPath({ items }: Pathspec, isRequired: boolean): string | undefined {
	const [item, second] = items;
	const magic = ["glob", "icase", "exclude", "attr"].filter((word) => item?.magic.has(word)).join("', '");
	if (isRequired && (!item || second)) throw badInput("--follow requires exactly one pathspec");
	if (isRequired && magic) throw badInput(`pathspec magic not supported by --follow: '${magic}'`);
	return second || magic ? undefined : item?.path;
}

/** The changes to some paths, or to one file under whichever name it had at the time. */
export class ChangeFinder {
	readonly differ: Differ;
	readonly paths: Pathspec | undefined;
	private followed: string | undefined;

	constructor(differ: Differ, paths: Pathspec | undefined, followed: string | undefined) {
		this.differ = differ;
		this.paths = paths;
		this.followed = followed;
	}

	between(before: ObjectId | undefined, after: ObjectId): Change[] {
		if (this.followed === undefined) return this.differ.trees(before, after, this.paths);
		const changes = this.differ.follow(before, after, this.followed);
		const origin = changes.find(({ status }) => status === "R" || status === "C");
		this.followed = origin?.before?.path ?? this.followed;
		return changes;
	}
}
