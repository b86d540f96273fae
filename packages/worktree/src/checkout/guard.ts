/** The looks at the work tree that come before a checkout: is there anything here that exists nowhere else? */

import {
	type FileStat,
	IgnoreRules,
	type Index,
	type IndexEntry,
	leadingDirectories,
	lowerAscii,
	Mode,
	PlumbError,
	type Repository,
	reasonOf,
	rewording,
	type StagedFile,
	type Steps,
	WorkTree,
} from "@gitplumb/core/internal";
import type { Loss } from "./refusal.js";

/** Whether a file is what its entry recorded. As in Git, one that was touched counts as changed until a refresh. */
export function* isUntouched(workTree: WorkTree, entry: IndexEntry, stat: FileStat): Steps<boolean> {
	// Git's clock ticks in seconds, so within one second it is the content that decides.
	const { ctimeNanos, mtimeNanos } = entry.stat;
	if (workTree.appearance(entry, { ...stat, ctimeNanos, mtimeNanos }) !== "same") return false;
	return !(yield* workTree.isModified(entry, stat));
}

export class Guard {
	private readonly repo: Repository;
	private readonly index: Index;
	private readonly workTree: WorkTree;
	private readonly overwritesIgnored: boolean;
	private readonly directories = new Map<string, FileStat | undefined>();
	private ignoreRules: IgnoreRules | undefined;
	private foldedPaths: Map<string, string> | undefined;

	constructor(repo: Repository, index: Index, overwritesIgnored: boolean) {
		this.repo = repo;
		this.index = index;
		this.workTree = new WorkTree(repo, index);
		this.overwritesIgnored = overwritesIgnored;
	}

	/** A file that is gone holds no changes, and a submodule keeps its own. */
	*hasChanges(entry: IndexEntry): Steps<boolean> {
		const stat = this.look(entry.path);
		if (stat) return entry.mode !== Mode.gitlink && !(yield* isUntouched(this.workTree, entry, stat));
		const blocker = this.firstNonDirectory(entry.path);
		return blocker !== undefined && this.directories.get(blocker)?.kind === "file";
	}

	/** Whether the file is just what a checkout of its entry would write. */
	*isIntact(entry: IndexEntry): Steps<boolean> {
		const stat = this.workTree.stat(entry.path);
		return stat !== undefined && (yield* isUntouched(this.workTree, entry, stat));
	}

	isVacant({ path }: StagedFile): boolean {
		const blocker = this.firstNonDirectory(path);
		return (blocker === undefined ? this.look(path) : this.directories.get(blocker)) === undefined;
	}

	/**
	 * Where nothing is tracked: a file at that path, a directory, or a file in place of one of its directories that
	 * is not among those `leaving`.
	 */
	untrackedAt(
		file: StagedFile,
		kind: "overwritten" | "removed",
		leaving: ReadonlyMap<string, unknown>,
	): Loss | undefined {
		const path = this.firstNonDirectory(file.path) ?? file.path;
		const stat = path === file.path ? this.look(path) : this.directories.get(path);
		if (stat?.kind === "directory") return this.untrackedInside(file);
		const stays = path !== file.path && !leaving.has(path) && this.index.get(path) !== undefined;
		return stat && (stays || this.isPrecious(path)) ? { kind, path } : undefined;
	}

	/** For a path at which a directory has to go. A submodule can move into any directory. */
	untrackedInside({ path, mode }: StagedFile): Loss | undefined {
		if (mode === Mode.gitlink || this.workTree.stat(path)?.kind !== "directory") return undefined;
		return this.holdsWork(path) ? { kind: "full directory", path } : undefined;
	}

	private holdsWork(directory: string): boolean {
		if (this.isExpendable(directory, true)) return false;
		const entries = this.repo.files.list(this.workTree.pathOf(directory)) ?? [];
		return entries.some(({ name, kind }) => {
			const path = `${directory}/${name}`;
			return name === ".git" || (kind === "directory" ? this.holdsWork(path) : this.isPrecious(path));
		});
	}

	/** Tracked files are not asked about here: each has its own row. */
	private isPrecious(path: string): boolean {
		return !this.isTracked(path) && !this.isExpendable(path, false);
	}

	private isExpendable(path: string, isDirectory: boolean): boolean {
		if (!this.overwritesIgnored) return false;
		this.ignoreRules ??= new IgnoreRules(this.repo, this.index);
		return this.ignoreRules.isIgnored(path, isDirectory);
	}

	private isTracked(path: string): boolean {
		if (this.index.stagesOf(path).length > 0) return true;
		if (!this.repo.config.boolean("core.ignoreCase")) return false;
		this.foldedPaths ??= new Map(this.index.entries.map((entry) => [lowerAscii(entry.path), entry.path]));
		const twin = this.foldedPaths.get(lowerAscii(path));
		return twin !== undefined && this.look(twin)?.ino === this.look(path)?.ino;
	}

	private firstNonDirectory(path: string): string | undefined {
		for (const directory of leadingDirectories(path)) {
			if (!this.directories.has(directory)) this.directories.set(directory, this.look(directory));
			if (this.directories.get(directory)?.kind !== "directory") return directory;
		}
		return undefined;
	}

	/** What cannot be examined cannot be vouched for, so a failure here ends the checkout before it begins. */
	private look(path: string): FileStat | undefined {
		return rewording(
			() => this.repo.files.lstat(this.workTree.pathOf(path)),
			(error) => new PlumbError("IO", `cannot stat '${path}': ${reasonOf(error)}`),
		);
	}
}
