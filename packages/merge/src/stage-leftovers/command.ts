/**
 * A checkout that is killed leaves some files at their new version, and an index that may not know it. They look like
 * the user's own changes, which nothing may overwrite. But a file that holds just what the checkout was to put there
 * is nobody's work, so it can be told apart, and taken back. That content is worked out again from the commits:
 * AUTO_MERGE would be no proof, since a `stash pop` may have set it meanwhile.
 */

import { type Command, defineCommand, flag, integer, list, text } from "@gitplumb/cli";
import {
	type Index,
	lockIndex,
	Mode,
	newEntry,
	type ObjectId,
	type Repository,
	readCommit,
	readIndex,
	type Steps,
	WorkTree,
	writeIndex,
} from "@gitplumb/core/internal";
import { compareTrees, type FileVersion } from "@gitplumb/diff/internal";
import { pickOnto } from "../sequence/picks.js";
import { Progress } from "../sequence/progress.js";
import { requireHead } from "../sequence/state.js";
import { commitNamed } from "../sequence/todo.js";
import { treeToMerge } from "../tree/names.js";
import { type MergeSettings, mergeSettings } from "../tree/settings.js";

/** What a path holds in HEAD, and then in the trees that were aimed at. Nothing stands for no file. */
type Versions = (FileVersion | undefined)[];

export const command: Command = defineCommand({
	name: "stage-leftovers",
	summary: "Stage the files that a killed checkout of one of these trees has changed, and list them with NULs",
	usage: ["[<options>] [<tree-ish>...]"],
	internal: true,
	options: {
		"next-picks": flag("count the trees that the next steps of the rebase lead to"),
		pick: text("commit", "count the tree that picking this commit leads to"),
		revert: flag("or reverting it"),
		mainline: integer("n", "the parent that its change is measured from"),
		"strategy-option": list("option", "pass this to their merges", { short: "X" }),
		unwritten: flag("count files that are missing or empty too, as is the default"),
	},
	async run({ repo, options, operands, stdout, perform }) {
		const { tree } = readCommit(repo, requireHead(repo));
		const versions = new Map<string, Versions>();
		for (const name of operands) noteVersions(repo, versions, tree, treeToMerge(repo, name));
		const settings = mergeSettings(repo, options["strategy-option"]);
		if (options["next-picks"]) await perform(notePicks(repo, versions, tree, settings));
		if (options.pick !== undefined) {
			const merge = await perform(pickOnto(repo, commitNamed(repo, options.pick), tree, settings, options));
			noteVersions(repo, versions, tree, merge.tree);
		}
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			const paths = await perform(stageLeftovers(repo, index, versions, options.unwritten !== false));
			if (index.changed) writeIndex(repo, index, lock);
			for (const path of paths) stdout.write(`${path}\0`);
		} finally {
			lock.discard();
		}
	},
});

function noteVersions(repo: Repository, versions: Map<string, Versions>, from: ObjectId, to: ObjectId): void {
	for (const { path, before, after } of compareTrees(repo, from, to))
		versions.set(path, [...(versions.get(path) ?? [before]), after]);
}

function* notePicks(
	repo: Repository,
	versions: Map<string, Versions>,
	start: ObjectId,
	settings: MergeSettings,
): Steps<void> {
	let ours = start;
	for (const { verb, commit } of new Progress(repo).steps()) {
		if (verb === "drop") continue;
		if (commit === undefined || verb === "merge") return;
		const { tree, clean } = yield* pickOnto(repo, commit, ours, settings);
		noteVersions(repo, versions, ours, tree);
		if (!clean) return;
		ours = tree;
	}
}

function* stageLeftovers(
	repo: Repository,
	index: Index,
	versions: Map<string, Versions>,
	countsUnwritten: boolean,
): Steps<string[]> {
	const workTree = new WorkTree(repo, index);
	const leftovers: string[] = [];
	const untracked: FileVersion[] = [];
	for (const [path, known] of versions) {
		const isKnown = (id: ObjectId | undefined): boolean => known.some((version) => version?.id === id);
		const [entry] = index.stagesOf(path);
		const isUnmerged = (entry?.stage ?? 0) > 0;
		if (!isUnmerged && !isKnown(entry?.id)) continue;
		const stat = workTree.stat(path);
		const isOnDisk = stat !== undefined && stat.kind !== "directory";
		const id = isOnDisk ? yield* workTree.blobOf(path, stat, false) : undefined;
		const hasNoFile = entry?.skipWorktree || entry?.mode === Mode.gitlink;
		if (!hasNoFile && !isKnown(id) && !(countsUnwritten && (!isOnDisk || stat.size === 0))) continue;

		const [original] = known;
		const isUntouched =
			entry?.id === original?.id && entry?.mode === original?.mode && (hasNoFile || id === original?.id);
		if (isUntouched && !isUnmerged) continue;
		leftovers.push(path);
		if (!entry && isOnDisk) untracked.push(known.find((version) => version !== undefined) as FileVersion);
		yield;
	}
	const entries = untracked.map((version) => newEntry({ ...version, stage: 0 }));
	const obstacles = entries.flatMap(({ path }) => index.obstacles(path, 0).map((entry) => entry.path));
	if (entries.length > 0) index.exchange(obstacles, entries);
	return leftovers;
}
