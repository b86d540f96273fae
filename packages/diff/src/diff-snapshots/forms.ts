/** The forms of `diff`. What it compares follows from how many trees and blobs its operands name. */

import { badUsage, type OptionValues } from "@gitplumb/cli";
import {
	badInput,
	canonicalMode,
	findObject,
	Mode,
	type ObjectId,
	peel,
	type Repository,
	type Revision,
	readIndex,
	repositoryPath,
	WorkTree,
} from "@gitplumb/core/internal";
import { changeOf, type FileVersion } from "../changes/change.js";
import type { Differ } from "../differ.js";
import type { Operands } from "../operands.js";
import type { DiffPrinter } from "../print/printer.js";
import { mergeBaseTree, treeOf, treePair } from "../snapshots.js";
import { chosenStage, type conflictOptions, printUnstaged } from "../unstaged.js";

export interface Request extends Operands {
	readonly repo: Repository;
	readonly differ: Differ;
	readonly printer: DiffPrinter;
	readonly options: OptionValues<typeof conflictOptions> &
		Readonly<Record<"cached" | "staged" | "merge-base", boolean | undefined>>;
}

export function printComparison(request: Request): void {
	const { repo, differ, printer, options, revisions, pathspec } = request;
	const isCached = options.cached || options.staged;
	const blobs = revisions.filter(({ id }) => peel(repo, id)?.type === "blob");
	const isUnstaged = revisions.length === 0 && !isCached;
	if ((chosenStage(options) !== undefined && !isUnstaged) || (isCached && revisions.length > 1)) throw badUsage();
	if (blobs.length > 0) printBlobs(request, blobs);
	else if (revisions.length > 1) printTrees(request);
	else if (isUnstaged) {
		if (options["merge-base"]) throw badUsage("--merge-base needs a commit");
		repo.requireWorkTree();
		usePrefixes(differ, "i/", "w/");
		printUnstaged(differ, printer, readIndex(repo), pathspec, options);
	} else {
		const head = revisions[0] ?? findObject(repo, "HEAD", { quiet: true });
		const tree =
			head && (options["merge-base"] ? mergeBaseTree(repo, [{ excluded: false, ...head }]) : treeOf(repo, head));
		const index = readIndex(repo);
		usePrefixes(differ, "c/", isCached ? "i/" : "w/");
		printer.print(isCached ? differ.treeToIndex(tree, index, pathspec) : differ.treeToWorkTree(tree, index, pathspec));
	}
}

/** They are unset only under `diff.mnemonicPrefix`. */
function usePrefixes({ settings }: Differ, oldPrefix: string, newPrefix: string): void {
	settings.oldPrefix ??= oldPrefix;
	settings.newPrefix ??= newPrefix;
}

function printTrees({ repo, differ, printer, options, named, revisions, pathspec }: Request): void {
	const [first, second, third] = revisions as [Revision, Revision, Revision?];
	const range = named.find(({ text, revisions }) => revisions.length > 1 && text.includes(".."));
	if (range && named.length > 1) throw badUsage();
	if (range && options["merge-base"]) throw badInput("--merge-base does not work with ranges");
	const compare = (before: ObjectId, after: ObjectId): void => printer.print(differ.trees(before, after, pathspec));
	if (range?.text.includes("...")) {
		// After the two ends come their merge bases.
		if (!third) throw badInput(`${range.text}: no merge base`);
		if (revisions.length > 3) repo.context.notify(`warning: ${range.text}: multiple merge bases, using ${third.id}`);
		compare(treeOf(repo, third), treeOf(repo, first));
	} else if (!third) compare(...treePair(repo, first, second, options["merge-base"] ?? false));
	else {
		const merge = revisions.find(({ excluded }) => !excluded);
		if (!merge || options["merge-base"]) throw badUsage();
		const parents = revisions.filter((revision) => revision !== merge).map((parent) => treeOf(repo, parent));
		printer.printCombined(differ.merge(parents, treeOf(repo, merge), pathspec), options.cc ?? !options.c);
	}
}

/** Two blobs, or one and a file. */
function printBlobs({ repo, differ, printer, revisions, paths }: Request, blobs: Revision[]): void {
	const [path] = paths;
	if (blobs.length !== revisions.length || blobs.length + paths.length !== 2) throw badUsage();
	const file = path === undefined ? undefined : fileVersion(repo, repositoryPath(repo, path));
	const versionOf = ({ id, name = id }: Revision): FileVersion => {
		const found = findObject(repo, name, { quiet: true });
		return {
			path: found?.path ?? file?.path ?? name,
			mode: canonicalMode(found?.mode ?? Mode.file),
			id: peel(repo, id)?.id ?? id,
		};
	};
	const sides = (blobs[1]?.excluded ? blobs.toReversed() : blobs).map(versionOf);
	if (file) {
		usePrefixes(differ, "o/", "w/");
		sides.push(file);
	}
	printer.print(differ.refine([changeOf(sides[0], sides[1])]));
}

function fileVersion(repo: Repository, path: string): FileVersion {
	const workTree = new WorkTree(repo, readIndex(repo));
	const stat = workTree.stat(path);
	if (stat?.kind !== "file" && stat?.kind !== "symlink") throw badInput(`'${path}': not a regular file or symlink`);
	return { path, mode: workTree.modeOf(stat, undefined), id: repo.format.zero, file: workTree.pathOf(path) };
}
