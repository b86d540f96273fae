/** Finds changes, and then refines them as gitdiffcore(7) describes: rewrites, renames, pickaxe, order, filter. */

import {
	type Context,
	Gitmodules,
	type Index,
	Mode,
	type ObjectId,
	Pathspec,
	type Repository,
	readIndex,
} from "@gitplumb/core/internal";
import { type Change, type CombinedChange, isStored, reversed } from "./changes/change.js";
import { findRenames, type RenameSettings, type Shortfall } from "./changes/renames.js";
import { filterByStatus, orderBy, pickaxe, startAt } from "./changes/selection.js";
import { compareIndexToWorkTree, compareTreeToIndex, type IndexComparison } from "./changes/staged.js";
import { dirtIn } from "./changes/submodules.js";
import { compareTrees } from "./changes/trees.js";
import { Contents } from "./content/contents.js";
import { type DiffSettings, defaultSettings } from "./options/settings.js";

/** Trees are given by their own ids, and `undefined` is the empty tree. No pathspec means every path. */
export class Differ {
	readonly settings: DiffSettings;
	readonly contents: Contents;
	/** How many files turned out to be only touched. */
	touched = 0;
	private shortfall: Shortfall | undefined;
	private gitmodules: Gitmodules | undefined;

	/** Without a repository it can only `refine` changes between files. */
	constructor(where: Repository | Context, settings: DiffSettings = defaultSettings()) {
		this.settings = settings;
		this.contents = new Contents(where);
	}

	trees(before: ObjectId | undefined, after: ObjectId | undefined, pathspec?: Pathspec): Change[] {
		const { recursive, showTrees, copiesHarder } = this.settings;
		return this.refine(
			compareTrees(this.repo, before, after, pathspec, { recursive, showTrees, includeUnchanged: copiesHarder }),
		);
	}

	/** What is staged. A path with a conflict is one change of status `U`. */
	treeToIndex(tree: ObjectId | undefined, index: Index, pathspec?: Pathspec): Change[] {
		return this.refine(compareTreeToIndex(this.repo, tree, index, "index", this.comparison(index, pathspec)));
	}

	treeToWorkTree(tree: ObjectId | undefined, index: Index, pathspec?: Pathspec, ignoreMissing = false): Change[] {
		const comparison = { ...this.comparison(index, pathspec), ignoreMissing };
		return this.refine(compareTreeToIndex(this.repo, tree, index, "work tree", comparison));
	}

	/** What is not staged. A conflict is a `U`, followed by the change from one `stage` of it unless that is 0. */
	indexToWorkTree(
		index: Index,
		pathspec?: Pathspec,
		conflicts: Pick<IndexComparison, "stage" | "onConflict"> = {},
	): Change[] {
		return this.refine(compareIndexToWorkTree(this.repo, index, { ...this.comparison(index, pathspec), ...conflicts }));
	}

	/** The paths in which a merge's tree differs from those of all its parents. */
	merge(parents: readonly ObjectId[], tree: ObjectId, pathspec?: Pathspec): MergeChanges {
		const { copiesHarder, showTrees, orderFile } = this.settings;
		const sides = parents.map((parent) =>
			this.refine(compareTrees(this.repo, parent, tree, pathspec, { showTrees, includeUnchanged: copiesHarder })),
		);
		const byPath = sides.map((changes) => new Map(changes.map((change) => [change.path, change])));
		const combined = (sides[0] ?? [])
			.filter(({ path }) => byPath.every((changes) => changes.has(path)))
			.map(({ path, after }) => ({ path, after, parents: byPath.map((changes) => changes.get(path) as Change) }));
		return { combined: orderBy(this.contents.context, combined, orderFile), fromFirstParent: sides[0] ?? [] };
	}

	/** For `log --follow`: the change to one file. If it is a rename or copy, `before.path` is the name to go on with. */
	follow(before: ObjectId | undefined, after: ObjectId, path: string): Change[] {
		const plain = compareTrees(this.repo, before, after, new Pathspec(this.repo, [`:(top,literal)${path}`]));
		const isNew = before !== undefined && plain.length === 1 && plain[0]?.status === "A";
		const origin = isNew && this.origin(before, after, path, "copies");
		return origin ? this.select([origin]) : this.refine(plain);
	}

	/** The rename or copy by which `path` came to be, if it was one. */
	origin(before: ObjectId, after: ObjectId, path: string, renames: "renames" | "copies"): Change | undefined {
		const copiesHarder = renames === "copies";
		const all = compareTrees(this.repo, before, after, undefined, { includeUnchanged: copiesHarder });
		const settings: RenameSettings = { ...this.settings, renames, copiesHarder, only: path };
		return findRenames(this.contents, all, settings).find(
			(change) => change.path === path && /[RC]/.test(change.status),
		);
	}

	/** Applies the settings to plain changes. The methods above have done so already. */
	refine(plain: readonly Change[]): Change[] {
		const { settings, contents } = this;
		let changes = plain.filter((change) => change.path.startsWith(settings.relativeTo) && !this.isIgnored(change));
		contents.repo?.objects.expect(() => storedBlobs(plain));
		if (settings.reverse) changes = changes.map(reversed);
		if (settings.skipTouched) {
			const count = changes.length;
			changes = changes.filter((change) => !isOnlyTouched(contents, change));
			this.touched += count - changes.length;
		}
		if (settings.renames || settings.rewrites)
			changes = findRenames(contents, changes, settings, (shortfall) => {
				if (shortfall.neededLimit > (this.shortfall?.neededLimit ?? 0)) this.shortfall = shortfall;
			});
		return this.select(changes);
	}

	/** Tells the user if there were too many files to look for renames among. Call it once, at the end. */
	warnOfRenameLimit(variable = "diff.renameLimit"): void {
		if (!this.shortfall) return;
		const { notify } = this.contents.context;
		notify(
			this.shortfall.skipped === "all"
				? "warning: exhaustive rename detection was skipped due to too many files."
				: "warning: only found copies from modified paths due to too many files.",
		);
		notify(
			`warning: you may want to set your ${variable} variable to at least ${this.shortfall.neededLimit} and retry the command.`,
		);
	}

	private get repo(): Repository {
		return this.contents.repo as Repository;
	}

	private select(changes: Change[]): Change[] {
		const { settings, contents } = this;
		const ordered = orderBy(contents.context, pickaxe(contents, changes, settings), settings.orderFile);
		return filterByStatus(startAt(ordered, settings), settings.filter);
	}

	private comparison(index: Index, pathspec: Pathspec | undefined): IndexComparison {
		this.contents.useIndex(() => index);
		const isReal = (submodule: Repository, change: Change): boolean => !isOnlyTouched(new Contents(submodule), change);
		return {
			pathspec,
			includeUnchanged: this.settings.copiesHarder,
			hideIntentToAdd: this.settings.hideIntentToAdd,
			dirtOf: (path) => {
				const rule = this.submoduleRule(path);
				return rule === "dirty" || rule === "all" ? undefined : dirtIn(this.repo, path, rule === "none", isReal);
			},
		};
	}

	private isIgnored({ path, before, after }: Change): boolean {
		const isSubmodule = (before ?? after)?.mode === Mode.gitlink && (after ?? before)?.mode === Mode.gitlink;
		return isSubmodule && this.submoduleRule(path) === "all";
	}

	private submoduleRule(path: string): string {
		const { ignoreSubmodules, ignoreSubmodulesByDefault } = this.settings;
		this.gitmodules ??= new Gitmodules(this.repo, readIndex(this.repo));
		return ignoreSubmodules ?? this.gitmodules.setting(path, "ignore") ?? ignoreSubmodulesByDefault;
	}
}

export interface MergeChanges {
	readonly combined: readonly CombinedChange[];
	/** `--stat` and its kin describe a merge by these. */
	readonly fromFirstParent: readonly Change[];
}

function isOnlyTouched(contents: Contents, { status, before, after }: Change): boolean {
	if (status !== "M" || !before || !after || before.mode !== after.mode) return false;
	return !(isStored(before) && isStored(after)) && contents.areEqual(before, after);
}

function storedBlobs(changes: readonly Change[]): ObjectId[] {
	return changes
		.flatMap(({ before, after }) => (before?.id === after?.id ? [] : [before, after]))
		.flatMap((side) => (side && isStored(side) && side.mode !== Mode.gitlink ? side.id : []));
}
