/** Compares HEAD, the index and the work tree. Each tracked file is looked at once. */

import {
	badInput,
	compareText,
	findUntracked,
	finish,
	Gitmodules,
	IgnoreRules,
	type Index,
	type IndexEntry,
	isSparseDirectory,
	Mode,
	type ObjectId,
	openSubmodule,
	Pathspec,
	peelTo,
	type Repository,
	readCommit,
	readIndex,
	refreshIndex,
	submoduleHead,
	WorkTree,
} from "@gitplumb/core/internal";
import { type Change, Differ, type DiffSettings, defaultSettings } from "@gitplumb/diff/internal";
import type { IgnoredMode, PathState, State, SubmoduleDirt, UntrackedMode } from "./model.js";

export interface Question {
	readonly pathspec: Pathspec;
	/** The commit to compare the index with. */
	readonly base: ObjectId | undefined;
	readonly untracked: UntrackedMode;
	readonly ignored: IgnoredMode;
	readonly renames: Partial<Pick<DiffSettings, "renames" | "renameScore" | "renameLimit">>;
	/** `none`, `untracked`, `dirty` or `all`, in place of each submodule's own setting. */
	readonly ignoreSubmodules?: string | undefined;
	/** Is called once the index knows the present look of its files, while it is still fit to be written. */
	readonly onRefreshed?: (() => void) | undefined;
}

export function collectState(repo: Repository, index: Index, question: Question): State {
	const { pathspec, base, ignoreSubmodules } = question;
	if (question.ignored === "matching" && question.untracked === "no")
		throw badInput("Unsupported combination of ignored and untracked-files arguments");
	const only = (entry: IndexEntry): boolean => pathspec.matches(entry.path, entry.mode === Mode.gitlink);
	let others: Pick<State, "untracked" | "ignored"> | undefined;
	const meanwhile = (): void => {
		// The search would open the directories of a sparse index.
		if (!index.entries.some(isSparseDirectory)) others = untrackedPaths(repo, index, question);
	};
	const stale = finish(refreshIndex(repo, index, { only, meanwhile, ignoreSubmodules: true, skipUnreachable: true }));
	question.onRefreshed?.();
	const sparse = sparseness(repo, index);

	const workTree = new WorkTree(repo, index);
	const states = new Map<string, PathState>();
	const stateOf = (path: string): PathState => states.get(path) ?? (states.set(path, { path }).get(path) as PathState);
	const unstaged: Change[] = [];
	for (const { path, state } of stale) {
		const entry = index.get(path);
		if (state !== "unmerged" && entry) unstaged.push(fileChange(repo, workTree, entry));
	}
	let modules: Gitmodules | undefined;
	for (const entry of index.entries) {
		if ((entry.stage === 0 && entry.mode !== Mode.gitlink) || !only(entry)) continue;
		const { path } = entry;
		if (entry.stage > 0) stateOf(path).conflict = { stages: index.stagesOf(path), mode: modeAt(repo, workTree, entry) };
		if (entry.mode !== Mode.gitlink || entry.skipWorktree || entry.assumeUnchanged || entry.stage % 2 === 1) continue;
		modules ??= new Gitmodules(repo, index);
		const rule = ignoreSubmodules ?? modules.setting(path, "ignore") ?? repo.config.string("diff.ignoreSubmodules");
		const change = fileChange(repo, workTree, entry);
		const isPresent = change.after?.mode === Mode.gitlink;
		if (rule === "all" && (isPresent || !change.after)) continue;
		const seesUntracked = rule === "none" || (rule !== "untracked" && question.untracked !== "no");
		const dirt = isPresent && rule !== "dirty" ? submoduleDirt(repo, path, seesUntracked, "as configured") : undefined;
		const newCommits = isPresent && (submoduleHead(repo, path) ?? entry.id) !== entry.id;
		if (isPresent && !newCommits && !dirt?.modified && !dirt?.untracked && !entry.intentToAdd) continue;
		if (isPresent) stateOf(path).submodule = { modified: false, untracked: false, ...dirt, newCommits };
		if (entry.stage === 0) unstaged.push(change);
	}

	// A staged submodule is shown whatever its settings say, since it is about to be committed.
	const settings = { ...defaultSettings(), ...question.renames, ignoreSubmodules: ignoreSubmodules ?? "none" };
	const differ = new Differ(repo, settings);
	for (const change of differ.treeToIndex(base && readCommit(repo, base).tree, index, pathspec))
		if (change.status !== "U") stateOf(change.path).staged = change;
	for (const change of differ.refine(unstaged.sort((a, b) => compareText(a.path, b.path))))
		stateOf(change.path).unstaged = change;
	const paths = [...states.values()].sort((a, b) => compareText(a.path, b.path));
	return { base, paths, sparse, ...(others ?? untrackedPaths(repo, index, question)) };
}

export function headCommit(repo: Repository): ObjectId | undefined {
	const { id } = repo.refs.resolve("HEAD");
	const commit = id && peelTo(repo, id, "commit");
	if (id && !commit) throw badInput("bad object HEAD");
	return commit;
}

/** What a submodule's own status would show. Untracked files in one further down count as untracked, not as modified. */
export function submoduleDirt(
	repo: Repository,
	path: string,
	seesUntracked: boolean,
	strictness: "as configured" | "everything",
): SubmoduleDirt | undefined {
	const submodule = openSubmodule(repo, path);
	if (!submodule) return undefined;
	try {
		const isHidden =
			strictness === "as configured" &&
			/^(no|false|off|0)$/i.test(submodule.config.entry("status.showUntrackedFiles")?.value ?? "yes");
		const { paths, untracked } = collectState(submodule, readIndex(submodule), {
			pathspec: new Pathspec(submodule, [], ""),
			base: headCommit(submodule),
			untracked: seesUntracked && !isHidden ? "normal" : "no",
			ignored: "no",
			renames: {},
			ignoreSubmodules: strictness === "everything" ? "none" : undefined,
		});
		const isOnlyUntracked = ({ staged, submodule: inner }: PathState): boolean =>
			!staged && inner !== undefined && !inner.modified && !inner.newCommits;
		return {
			modified: !paths.every(isOnlyUntracked),
			untracked: untracked.length > 0 || paths.some((state) => state.submodule?.untracked),
		};
	} finally {
		submodule.close();
	}
}

/** The mode of what stands at an entry's path, or 0 if nothing does that could be staged there. */
function modeAt(repo: Repository, workTree: WorkTree, entry: IndexEntry): number {
	const stat = workTree.stat(entry.path);
	if (!stat || (stat.kind === "directory" && entry.mode !== Mode.gitlink && !submoduleHead(repo, entry.path))) return 0;
	return stat.kind === "other" ? Mode.file : workTree.modeOf(stat, entry);
}

/** For an entry whose file is known to differ. */
function fileChange(repo: Repository, workTree: WorkTree, entry: IndexEntry): Change {
	const { path } = entry;
	const mode = modeAt(repo, workTree, entry);
	const before = { path, mode: entry.mode, id: entry.id };
	if (mode === 0) return { status: "D", path, before, after: undefined };
	const after = { path, mode, id: repo.format.zero, file: workTree.pathOf(path) };
	if (entry.intentToAdd) return { status: "A", path, before: undefined, after };
	return { status: mode >> 12 === entry.mode >> 12 ? "M" : "T", path, before, after };
}

function untrackedPaths(
	repo: Repository,
	index: Index,
	{ pathspec, untracked, ignored }: Question,
): Pick<State, "untracked" | "ignored"> {
	if (untracked === "no") return { untracked: [], ignored: [] };
	return findUntracked(repo, index, {
		pathspec,
		rules: new IgnoreRules(repo, index),
		directories: untracked === "normal" ? "filled" : undefined,
		ignored: ignored === "no" ? undefined : ignored === "matching" ? "matching" : "summed up",
	});
}

function sparseness({ config }: Repository, { entries }: Index): State["sparse"] {
	if (!config.boolean("core.sparseCheckout") || entries.length === 0) return undefined;
	if (entries.some(isSparseDirectory)) return { percent: undefined };
	const skipped = entries.filter(({ skipWorktree }) => skipWorktree).length;
	return { percent: 100 - Math.floor((100 * skipped) / entries.length) };
}
