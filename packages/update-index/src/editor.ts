/** Changes to the entries of an index that is held in memory. Paths start at the top of the work tree. */

import {
	askMonitor,
	badInput,
	canonicalMode,
	type FileStat,
	type Index,
	type IndexEntry,
	isRegularMode,
	isValidIndexPath,
	Mode,
	newEntry,
	PlumbError,
	type Repository,
	type StagedFile,
	type Steps,
	statDataOf,
	submoduleHead,
	WorkTree,
} from "@gitplumb/core/internal";

/** What an update may do beyond changing an entry that is there. */
export interface Permissions {
	/** Add a path that is not in the index. */
	readonly add?: boolean | undefined;
	/** Remove a path whose file is gone. */
	readonly remove?: boolean | undefined;
	/** Remove the entries that are in the way where a file becomes a directory, or the reverse. */
	readonly replace?: boolean | undefined;
}

export interface FileOptions extends Permissions {
	/** Record the id without storing the blob. */
	readonly infoOnly?: boolean | undefined;
	/** Never remove an entry that is marked skip-worktree. */
	readonly keepSkipped?: boolean | undefined;
}

export interface Marks {
	readonly assumeUnchanged?: boolean;
	readonly skipWorktree?: boolean;
	/** Whether the file counts as unchanged until the file system monitor reports it. */
	readonly monitored?: boolean;
}

export class IndexEditor {
	readonly repo: Repository;
	readonly index: Index;
	private openedWorkTree: WorkTree | undefined;
	private hasAskedMonitor = false;

	constructor(repo: Repository, index: Index) {
		this.repo = repo;
		this.index = index;
	}

	private get workTree(): WorkTree {
		this.openedWorkTree ??= new WorkTree(this.repo, this.index);
		return this.openedWorkTree;
	}

	/** Makes the index agree with what is at `path` now. Returns false if no such path may be in an index. */
	*updateFromFile(path: string, options: FileOptions): Steps<boolean> {
		if (!isValidIndexPath(this.repo, path, 0)) return false;
		try {
			const stat = this.workTree.stat(path);
			if (stat?.kind === "symlink" && !isValidIndexPath(this.repo, path, Mode.symlink)) return false;
			yield* this.reconcile(path, stat, options);
			return true;
		} catch (error) {
			throw error instanceof PlumbError ? error.causing(`Unable to process path ${path}`) : error;
		}
	}

	/** Stages an object under a path, without a look at either. */
	insert(file: StagedFile, permissions: Permissions): void {
		const kind = file.mode & 0o170000;
		const isSpecial = kind === Mode.symlink || kind === Mode.gitlink || kind === Mode.directory;
		const mode =
			file.mode !== Mode.directory && kind === Mode.directory
				? Mode.gitlink
				: canonicalMode(isSpecial ? file.mode : 0o100000 | (file.mode & 0o777));
		if (!isValidIndexPath(this.repo, file.path, mode)) throw badInput(`Invalid path '${file.path}'`);
		this.put(newEntry({ ...file, mode }), permissions);
	}

	setExecutable(path: string, executable: boolean): void {
		const entry = this.index.get(path);
		if (!entry || !isRegularMode(entry.mode))
			throw badInput(`git update-index: cannot chmod ${executable ? "+" : "-"}x '${path}'`);
		this.index.put({ ...entry, mode: executable ? Mode.executable : Mode.file });
	}

	mark(path: string, { monitored, ...flags }: Marks): void {
		const { repo, index } = this;
		const entry = index.get(path);
		if (!entry) throw badInput(`Unable to mark file ${path}`);
		const marked = { ...entry, ...flags };
		index.put(marked);
		if (!monitored) return;
		// The mark speaks of this moment, so the token must too.
		if (!this.hasAskedMonitor) index.monitorMarks = askMonitor(repo, index.monitorMarks);
		this.hasAskedMonitor = true;
		index.monitorMarks?.valid.add(marked);
	}

	/** Brings back the stages of a conflict that was resolved. */
	unresolve(path: string): void {
		const { index } = this;
		const stages = index.resolveUndo.get(path);
		if (!stages || index.stagesOf(path).some(({ stage }) => stage > 0)) return;
		index.remove(path);
		for (const stage of stages) this.put(newEntry(stage), { add: true });
		index.resolveUndo.delete(path);
	}

	private *reconcile(path: string, stat: FileStat | undefined, options: FileOptions): Steps<void> {
		const { index, workTree } = this;
		if (workTree.isBeyondSymlink(path)) throw badInput(`'${path}' is beyond a symbolic link`);
		const entry = index.get(path);
		if (entry?.skipWorktree) {
			if (options.remove && !options.keepSkipped) index.remove(path);
		} else if (!stat || (stat.kind === "directory" && entry && entry.mode !== Mode.gitlink)) {
			if (!options.remove) throw badInput(`${path}: does not exist and --remove not passed`);
			index.remove(path);
		} else if (stat.kind === "directory") this.stageSubmodule(path, stat, options);
		else if (stat.kind === "other") throw badInput(`${path}: unsupported file type`);
		else if (!entry || workTree.appearance(entry, stat) !== "same" || workTree.isRacy(entry)) {
			const id = yield* workTree.blobOf(path, stat, !options.infoOnly);
			const mode = workTree.modeOf(stat, entry ?? index.get(path, 2));
			const isUnchanged = entry?.id === id && workTree.appearance(entry, stat) === "same";
			if (!isUnchanged) index.verified.add(this.put(newEntry({ path, mode, id, stage: 0 }, statDataOf(stat)), options));
		}
	}

	private stageSubmodule(path: string, stat: FileStat, permissions: Permissions): void {
		const entry = this.index.get(path);
		if (this.index.under(path).length > 0) throw badInput(`${path}: is a directory - add individual files instead`);
		const id = submoduleHead(this.repo, path);
		if (id === undefined && !entry) throw badInput(`${path}: is a directory - add files inside instead`);
		if (id !== undefined && id !== entry?.id)
			this.put(newEntry({ path, mode: Mode.gitlink, id, stage: 0 }, statDataOf(stat)), permissions);
	}

	private put(fresh: IndexEntry, { add, replace }: Permissions): IndexEntry {
		const { index } = this;
		const { path, stage } = fresh;
		const refusal = `${path}: cannot add to the index - missing --add option?`;
		if (!index.get(path, stage)) {
			if (!add && (stage > 0 || index.stagesOf(path).length === 0)) throw badInput(refusal);
			const obstacles = index.obstacles(path, stage);
			if (obstacles.length > 0 && !replace)
				throw badInput(`'${path}' appears as both a file and as a directory`).causing(refusal);
			for (const obstacle of obstacles) index.remove(obstacle.path, stage);
		}
		const entry = this.repo.config.boolean("core.ignoreStat") ? { ...fresh, assumeUnchanged: true } : fresh;
		index.put(entry);
		return entry;
	}
}
