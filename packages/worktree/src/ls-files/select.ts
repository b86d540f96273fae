/** Which paths are listed, in which order and under which letter. */

import {
	askMonitor,
	badInput,
	compareEntries,
	compareText,
	type FileStat,
	findObject,
	findUntracked,
	finish,
	Gitmodules,
	IgnoreRules,
	type Index,
	type IndexEntry,
	isFileError,
	leadingDirectories,
	Mode,
	newEntry,
	openSubmodule,
	type Pathspec,
	peelTo,
	type Repository,
	readIndex,
	WorkTree,
	walkTree,
} from "@gitplumb/core/internal";
import type { Chosen } from "./options.js";

export interface Listed {
	readonly tag: string;
	readonly path: string;
	/** An untracked path has none. */
	readonly entry?: IndexEntry;
}

export function* select(repo: Repository, index: Index, pathspec: Pathspec, chosen: Chosen): Iterable<Listed> {
	const { deleted, modified, others, killed, ignored, unmerged } = chosen;
	const rules = new IgnoreRules(repo, index, {
		standard: chosen["exclude-standard"] ?? false,
		patterns: chosen.exclude,
		files: chosen["exclude-from"],
		perDirectory: chosen["exclude-per-directory"],
	});
	const vouched = chosen.f ? askMonitor(repo, index.monitorMarks)?.valid : undefined;
	if (!chosen.sparse) index.expand();
	if (chosen["with-tree"] !== undefined) overlayTree(repo, index, chosen["with-tree"]);
	if (others || killed) yield* selectUntracked(repo, index, pathspec, rules, chosen);

	const workTree = deleted || modified ? new WorkTree(repo, index) : undefined;
	const listsIndex =
		chosen.cached || chosen.stage || unmerged || !(workTree || others || killed || chosen["resolve-undo"]);
	const tagged = (tag: string, entry: IndexEntry): Listed => ({
		tag: (chosen.v && entry.assumeUnchanged) || vouched?.has(entry) ? tag.toLowerCase() : tag,
		path: entry.path,
		entry,
	});
	for (const entry of chosen["recurse-submodules"] ? withSubmodules(repo, index, "") : index.entries) {
		const isSubmodule = entry.mode === Mode.gitlink;
		if (!pathspec.matches(entry.path, isSubmodule) || (ignored && !rules.isIgnored(entry.path, isSubmodule))) continue;
		if (listsIndex && (entry.stage > 0 || !unmerged))
			yield tagged(entry.stage > 0 ? "M" : entry.skipWorktree ? "S" : "H", entry);
		if (!workTree || entry.skipWorktree) continue;
		const stat = lookAt(repo, workTree, entry.path);
		if (deleted && !stat) yield tagged("R", entry);
		if (modified && (!stat || (!entry.assumeUnchanged && finish(workTree.isModified(entry, stat)))))
			yield tagged("C", entry);
	}
	const resolved = chosen["resolve-undo"] ? [...index.resolveUndo].sort(([a], [b]) => compareText(a, b)) : [];
	for (const [path, stages] of resolved)
		if (pathspec.matches(path)) yield* stages.map((file) => ({ tag: "U", path, entry: newEntry(file) }));
}

/** A file that cannot be looked at counts as gone. */
function lookAt({ files, context }: Repository, workTree: WorkTree, path: string): FileStat | undefined {
	try {
		return files.lstat(workTree.pathOf(path));
	} catch (error) {
		if (!isFileError(error)) throw error;
		context.notify(`error: cannot lstat '${path}': ${error.reason}`);
		return undefined;
	}
}

function* selectUntracked(
	repo: Repository,
	index: Index,
	pathspec: Pathspec,
	rules: IgnoreRules,
	chosen: Chosen,
): Iterable<Listed> {
	const directories = !chosen.directory ? undefined : chosen["empty-directory"] === false ? "filled" : "all";
	const ignored = !chosen.ignored ? undefined : directories === "filled" ? "summed up" : "both";
	const found = findUntracked(repo, index, { pathspec, rules, directories, ignored, displacing: true });
	const paths = ignored ? found.ignored : found.untracked;
	const isTracked = (path: string): boolean => index.stagesOf(path.replace(/\/$/, "")).length > 0;
	const isInTheWay = (path: string): boolean =>
		[...leadingDirectories(path)].some(isTracked) || (!path.endsWith("/") && index.under(path).length > 0);
	if (chosen.others)
		yield* paths.filter((path) => !path.endsWith("/") || !isTracked(path)).map((path) => ({ tag: "?", path }));
	if (chosen.killed) yield* paths.filter(isInTheWay).map((path) => ({ tag: "K", path }));
}

/** The tree's files join at stage 1 where the index has no settled entry. Conflicts move out of their way. */
function overlayTree(repo: Repository, index: Index, treeish: string): void {
	const id = findObject(repo, treeish, { prefer: "treeish" })?.id;
	if (id === undefined) throw badInput(`tree-ish ${treeish} not found.`);
	const tree = peelTo(repo, id, "tree");
	if (tree === undefined) throw badInput(`bad tree-ish ${treeish}`);
	const lost = [...walkTree(repo, tree)]
		.filter(({ path, mode }) => mode !== Mode.directory && !index.get(path))
		.map((file) => newEntry({ ...file, stage: 1 }));
	const own = index.entries.map((entry) => (entry.stage > 0 ? { ...entry, stage: 3 } : entry));
	index.entries = [...own, ...lost].sort(compareEntries);
}

function* withSubmodules(repo: Repository, index: Index, base: string): Iterable<IndexEntry> {
	const modules = new Gitmodules(repo, index);
	for (const entry of index.entries) {
		if (entry.mode !== Mode.gitlink || !modules.isActive(entry.path)) {
			yield base === "" ? entry : { ...entry, path: base + entry.path };
			continue;
		}
		const submodule = openSubmodule(repo, entry.path);
		if (!submodule) continue;
		const inner = readIndex(submodule);
		inner.expand();
		yield* withSubmodules(submodule, inner, `${base}${entry.path}/`);
		submodule.close();
	}
}
