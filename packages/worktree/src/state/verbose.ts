/** The diffs that `--verbose` adds to the long format. */

import type { Output } from "@gitplumb/cli";
import { type Index, type Repository, readCommit } from "@gitplumb/core/internal";
import { configuredSettings, Differ, DiffPrinter, type DiffSettings } from "@gitplumb/diff/internal";
import type { Question } from "./collect.js";
import type { State } from "./model.js";
import type { Page } from "./page.js";

export interface VerboseOptions {
	/** At 2, what is not staged follows what is. */
	readonly level: number;
	readonly isCommittable: boolean;
	readonly isTemplate: boolean;
	readonly renames: Question["renames"];
}

export function printDiffs(
	repo: Repository,
	index: Index,
	state: State,
	page: Page,
	stdout: Output,
	options: VerboseOptions,
): void {
	const { level, isTemplate } = options;
	const differFor = (prefixes: Partial<DiffSettings>): Differ =>
		new Differ(repo, {
			...configuredSettings(repo.config, "porcelain"),
			...options.renames,
			formats: new Set(["patch"]),
			color: page.style.isColored,
			...prefixes,
		});
	const isHeaded = level > 1 && options.isCommittable;
	if (isHeaded && isTemplate) page.blank();
	if (isHeaded) page.line("Changes to be committed:");
	const staged = differFor(
		isHeaded || repo.config.boolean("diff.mnemonicPrefix") ? { oldPrefix: "c/", newPrefix: "i/" } : {},
	);
	new DiffPrinter(staged, stdout).print(staged.treeToIndex(state.base && readCommit(repo, state.base).tree, index));
	if (level < 2 || !state.paths.some(({ unstaged }) => unstaged)) return;
	page.line("-".repeat(50));
	page.line("Changes not staged for commit:");
	const unstaged = differFor({ oldPrefix: "i/", newPrefix: "w/" });
	new DiffPrinter(unstaged, stdout).print(unstaged.indexToWorkTree(index));
}
